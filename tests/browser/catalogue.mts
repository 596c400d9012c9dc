// Uses the exported catalogue in Chromium as a contestant would. `.ci/catalogue` runs it.
//
// Arguments: the page, and the flags that it was exported with. BUNDLER names the binary.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

const [file, ...flags] = process.argv.slice(2);

const run = (program: string, ...words: string[]): string =>
  execFileSync(program, words, { encoding: "utf8", maxBuffer: 1 << 26 });
const bundler = (...words: string[]): string => run(process.env.BUNDLER!, ...words, ...flags);
const clipboard = (page: Page): Promise<string> => page.evaluate("navigator.clipboard.readText()");

async function ranksAsListDoes(page: Page): Promise<void> {
  const phrases = readFileSync("tuning.txt", "utf8").split("\n").filter((line) => /^\w/.test(line));
  const queries = phrases.slice(0, 24).map((line) => line.split(" = ")[0]);
  for (const query of [...queries, "ncr", "Matrix::det", "Möbius", "Mod_Pow", "union find"]) {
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
    assert.equal(copied.at(-1), bundler("snippet", "--plain", item));
  }
  await page.getByRole("switch").check();
  await page.getByRole("button", { name: "Copy inv_mod", exact: true }).first().click();
  assert.equal(await clipboard(page), bundler("snippet", "inv_mod"));
  await page.keyboard.press("Escape");
  assert.ok(await page.locator("#chapters").isVisible());
  await page.getByRole("button", { name: "Copy Dsu", exact: true }).click();
  await page.getByText("Copied Dsu").waitFor();
  const answers = "ModInt::<13>::choose(5, 2), inv_mod(2, 7).unwrap(), Dsu::new().text()";
  const main = `fn main() { print!("{} {} {}", ${answers}) }`;
  assert.equal(outputOf([...copied, await clipboard(page), main].join("")), "10 4 </script>\n{{data}}");
}

function outputOf(program: string): string {
  writeFileSync("copied.rs", program);
  run("rustc", "-Dwarnings", "--edition=2021", "copied.rs");
  return run("./copied");
}

async function pickedText(page: Page, names: string[]): Promise<string> {
  await page.evaluate("document.getElementById('pick-none').click()");
  for (const name of names) {
    await page.fill("#search", name);
    await page.locator("#results").getByLabel(`Pick ${name}`, { exact: true }).check();
  }
  await page.click("#copy-picked");
  await page.getByText(`Copied ${names.length} picked`).waitFor();
  return clipboard(page);
}

async function copiesSeveralThatShareTheirTypes(page: Page): Promise<void> {
  const main = `fn main() {
    let a = Matrix::<ModInt<7>>::read(&mut Scanner::new(&b"2 3"[..]), 1, 2);
    Printer::stdout().line((convolve(&a[0], &a[0]), Dsu::new().text().len(), define_one!().get()));
  }`;
  for (const isFast of [false, true]) {
    await page.getByRole("switch").setChecked(isFast);
    const text = await pickedText(page, ["convolve", "ModInt", "Matrix", "Scanner", "Printer", "Dsu", "define_one"]);
    assert.equal(text.split("pub struct ModInt<").length, 2);
    assert.equal(text.includes("unsafe"), isFast);
    assert.equal(outputOf(text + main), "4 5 2 18 1\n");
  }
}

/** Seeded sets of topics, each in a module of one file. */
async function composesAnyTopics(page: Page): Promise<void> {
  const count: number = await page.evaluate("data.libraries[0].count");
  let seed = 1;
  const drawn = (): number => (seed = (seed * 48271) % 2147483647) % count;
  for (const isFast of [false, true]) {
    const modules: string[] = [];
    for (let i = 0; i < 20; i++) {
      const topics = Array.from({ length: 2 + (i % 4) }, drawn);
      modules.push(`mod set_${i} {\n${await page.evaluate(`codeOfAll([${topics}], ${isFast})`)}}\n`);
    }
    writeFileSync("sets.rs", modules.join(""));
    run("rustc", "-Dwarnings", "--edition=2021", "--crate-type=lib", "--emit=metadata", "sets.rs");
  }
}

async function keepsItsPlaceInLinksAndHistory(page: Page): Promise<void> {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(file).href}#Matrix::det`);
  const method = page.locator("[id='Matrix::det']");
  const top = (await method.boundingBox())!.y;
  assert.ok(top > 40 && top < 200, `${top}`);
  assert.match(await method.innerText(), /O\(n³\)[^]*a\.det\(\)/);
  await page.locator("#search").pressSequentially("a+b crt");
  await page.reload();
  await page.locator("#results h3 a").first().click();
  await page.locator("#chapters").waitFor();
  assert.ok(page.url().endsWith("#crt"), page.url());
  await page.goBack();
  await page.locator("#results").waitFor();
  assert.equal(await page.inputValue("#search"), "a+b crt");
}

async function scrollsNoFurtherThanItMust(page: Page): Promise<void> {
  await page.fill("#search", "prime");
  const scrolled = (): Promise<number> => page.evaluate("scrollY");
  const focusedTop = (): Promise<number> => page.evaluate("document.activeElement.getBoundingClientRect().top + scrollY");
  await page.keyboard.press("ArrowDown");
  assert.equal(await scrolled(), 0);
  for (let i = 0; i < 8; i++) {
    const [before, place] = [await scrolled(), await focusedTop()];
    await page.keyboard.press("ArrowDown");
    assert.ok((await scrolled()) - before <= (await focusedTop()) - place + 1);
  }
  const before = await scrolled();
  await page.keyboard.press("/");
  assert.ok(before > 0 && (await scrolled()) === before);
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
  await page.selectOption("#chapter-list", "reals");
  await page.locator("#chapters").waitFor();
  assert.ok(Math.abs((await page.locator("#chapter-reals").boundingBox())!.y) < 200);
}

/** Of the PDF that Chromium prints. */
async function printedPages(page: Page, format: string): Promise<string[]> {
  await page.pdf({ path: "notebook.pdf", format });
  const pages = run("pdftotext", "-layout", "notebook.pdf", "-").split("\f").slice(0, -1);
  assert.match(await page.locator("#page-count").innerText(), new RegExp(`\\b${pages.length} page`));
  // A letter of the font is 0.6 of its size wide, so a page that was shrunk to fit would show here.
  const [, left, right] = run("pdftotext", "-bbox", "notebook.pdf", "-").match(/xMin="([\d.]+)".*xMax="([\d.]+)".*>CONTENTS</)!;
  assert.ok((Number(right) - Number(left)) / "CONTENTS".length >= 0.595 * 8, `${left} to ${right}`);
  return pages;
}

async function printsTheEssentialsOnEitherPaper(page: Page): Promise<void> {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByText("Notebook", { exact: true }).click();
  await page.click("#pick-none");
  await page.click("#pick-essentials");
  await page.fill("#team-name", "Team <b>Prime</b>");
  for (const format of ["A4", "Letter"]) {
    const pages = await printedPages(page, format);
    assert.ok(pages.length <= 25, `${pages.length} pages`);
    pages.forEach((text, i) => assert.match(text, new RegExp(`Team <b>Prime</b> +page ${i + 1} of`)));
    const entries = [...pages[0].matchAll(/(\w+)(?::[^.\n]*)? \.+ (\d+)/g)];
    assert.ok(entries.length > 30);
    for (const [, module, number] of entries) assert.ok(pages[Number(number) - 1].includes(module), module);
    for (const piece of ["pub fn crt(", "pub struct ModInt<", "fn binary_power<"]) {
      assert.equal(pages.join("").split(piece).length, 2, piece);
    }
    assert.ok(!/unsafe|::\{\}/.test(pages.join("")));
    console.log(`the essentials take ${pages.length} pages of ${format}`);
  }
}

async function printsWhatTheCommandLinePicks(page: Page): Promise<void> {
  writeFileSync("picked.html", bundler("export", "html", "exgcd", "Dsu"));
  await page.goto(pathToFileURL("picked.html").href);
  const [only, ...others] = await printedPages(page, "A4");
  assert.ok(others.length === 0 && only.includes("pub fn exgcd(") && only.includes("pub struct Dsu") && !only.includes("crt"));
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
for (const check of [
  ranksAsListDoes,
  copiesFromTheKeyboard,
  copiesSeveralThatShareTheirTypes,
  composesAnyTopics,
  keepsDocsAsText,
  keepsItsPlaceInLinksAndHistory,
  scrollsNoFurtherThanItMust,
  suitsDarkAndPhones,
  printsTheEssentialsOnEitherPaper,
  printsWhatTheCommandLinePicks,
]) {
  await check(page);
  console.log(`the catalogue ${check.name}`);
}
assert.deepEqual(surprises, []);
await browser.close();
