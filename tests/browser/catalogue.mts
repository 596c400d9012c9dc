// Uses the exported catalogue in Chromium as a contestant would. `.ci/catalogue` runs it.
//
// Arguments: the page, and the flags that it was exported with. BUNDLER names the binary.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

const [file, ...flags] = process.argv.slice(2);

const run = (program: string, ...words: string[]): string =>
  execFileSync(program, words, { encoding: "utf8", maxBuffer: 1 << 26 });
const bundler = (...words: string[]): string => run(process.env.BUNDLER!, ...words, ...flags);
const clipboard = (page: Page): Promise<string> => page.evaluate("navigator.clipboard.readText()");

async function ranksAsListDoes(page: Page): Promise<void> {
  for (const query of ["ncr", "fft", "eof", "square root", "Mod_Pow", "union find"]) {
    await page.fill("#search", query);
    const shown = await page.locator("#results .signature").allTextContents();
    const listed = bundler("list", query).split("\n").filter((line) => /^\S/.test(line));
    assert.deepEqual(shown, listed, query);
  }
}

async function copiesFromTheKeyboard(page: Page): Promise<void> {
  const copied: string[] = [];
  for (const [query, keys, item] of [
    ["ncr", ["Enter"], "ModInt::choose"],
    ["modinv", ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"], "inv_mod"],
  ] as const) {
    await page.keyboard.press("Escape");
    await page.keyboard.type(query);
    for (const key of keys) await page.keyboard.press(key);
    await page.getByText(`Copied ${item}`).waitFor();
    copied.push(await clipboard(page));
    assert.equal(copied.at(-1), bundler("snippet", item));
  }
  await page.keyboard.press("Escape");
  assert.ok(await page.locator("#chapters").isVisible());
  await page.getByRole("button", { name: "Copy Dsu", exact: true }).click();
  await page.getByText("Copied Dsu").waitFor();
  const answers = "ModInt::<13>::choose(5, 2), inv_mod(2, 7).unwrap(), Dsu::new().text()";
  const main = `fn main() { print!("{} {} {}", ${answers}) }`;
  writeFileSync("copied.rs", [...copied, await clipboard(page), main].join(""));
  run("rustc", "-Dwarnings", "--edition=2021", "copied.rs");
  assert.equal(run("./copied"), "10 4 </script>\n{{data}}");
}

async function keepsDocsAsText(page: Page): Promise<void> {
  await page.fill("#search", "union find");
  assert.match(await page.locator("#results").innerText(), /<img src=x onerror=alert\(1\)>/);
  assert.equal(await page.locator("img").count(), 0);
}

async function suitsDarkAndPhones(page: Page): Promise<void> {
  const background = (): Promise<string> => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await background(), light);
  await page.setViewportSize({ width: 360, height: 740 });
  for (const query of ["", "matrix"]) {
    await page.fill("#search", query);
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
  }
}

async function printsEachPieceOnce(page: Page): Promise<void> {
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.evaluate("getComputedStyle(notebook).columnCount"), "2");
  const printed = await page.locator("body").innerText();
  for (const piece of ["pub fn cipolla(", "pub struct ModInt<", "fn cancelling_high(", "pub struct Dsu"]) {
    assert.equal(printed.split(piece).length - 1, 1, piece);
  }
  assert.equal(await page.locator(".contents a").count(), await page.locator("#notebook pre").count());
}

const browser = await chromium.launch({
  executablePath: run("which", "chromium").trim(),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
const page = await context.newPage();
const surprises: string[] = [];
page.on("pageerror", (error) => surprises.push(error.message));
page.on("dialog", (dialog) => surprises.push(dialog.message()));
page.on("request", (request) => request.isNavigationRequest() || surprises.push(request.url()));
await page.goto(pathToFileURL(file).href);
for (const check of [ranksAsListDoes, copiesFromTheKeyboard, keepsDocsAsText, suitsDarkAndPhones, printsEachPieceOnce]) {
  await check(page);
  console.log(`the catalogue ${check.name}`);
}
assert.deepEqual(surprises, []);
await browser.close();
