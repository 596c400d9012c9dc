// @ts-check
"use strict";

/** @typedef {[text: string, weight: number]} Term */

// These, and the scoring below, are those of `bundler list`.
const WHOLE = 4;
const START = 2;
const INSIDE = 1;
const SHORTEST_INSIDE = 4;

/** @param {string} id @returns {HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{ terms: Term[][], snippets: string[] }} */
const data = JSON.parse(element("data").textContent ?? "");
const searchBox = /** @type {HTMLInputElement} */ (element("search"));

/** @param {string} text @returns {string[]} */
function wordsIn(text) {
  const words = text.toLowerCase().replace(/[_'-]/g, "").split(/[\s:,.;()]/);
  return words.filter((word) => word !== "");
}

/** @param {Term[]} terms @param {string} word @returns {number} */
function scoreOfWord(terms, word) {
  const scores = terms.map(([term, weight]) => {
    if (term === word) return WHOLE * weight;
    if (term.startsWith(word)) return START * weight;
    return [...word].length >= SHORTEST_INSIDE && term.includes(word) ? INSIDE * weight : 0;
  });
  return Math.max(...scores);
}

/** @param {Term[]} terms @param {string[]} words @returns {number} */
function score(terms, words) {
  const apart = words.map((word) => scoreOfWord(terms, word));
  const together = scoreOfWord(terms, words.join("")) * words.length;
  return together + (apart.includes(0) ? 0 : apart.reduce((sum, each) => sum + each));
}

/** A topic's card without its methods, which are results of their own.
 * @param {number} id @returns {Element} */
function resultFor(id) {
  const card = document.createElement("article");
  const parts = [...element(`topic-${id}`).childNodes].filter((part) => part.nodeName !== "DETAILS");
  card.append(...parts.map((part) => part.cloneNode(true)));
  return card;
}

/** @returns {void} */
function search() {
  const words = wordsIn(searchBox.value);
  const isSearch = words.length > 0;
  const scored = isSearch ? data.terms.map((terms, id) => ({ id, score: score(terms, words) })) : [];
  const found = scored.filter((topic) => topic.score > 0).sort((a, b) => b.score - a.score);
  element("results").replaceChildren(...found.map((topic) => resultFor(topic.id)));
  element("results").hidden = !isSearch;
  element("chapters").hidden = isSearch;
  element("status").textContent = isSearch ? `${found.length || "Nothing"} found` : "";
}

/** @returns {void} */
function clearSearch() {
  searchBox.value = "";
  search();
}

/** For a page that may not use `navigator.clipboard`. @param {string} text @returns {boolean} */
function copyBySelection(text) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const area = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  element("top").append(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  focused.focus();
  return isCopied;
}

/** @param {HTMLButtonElement} button @returns {Promise<void>} */
async function copy(button) {
  const text = data.snippets[Number(button.dataset.snippet)];
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    isCopied = copyBySelection(text);
  }
  const name = button.previousElementSibling?.textContent;
  element("status").textContent = isCopied ? `Copied ${name}` : "The browser refused to copy";
  button.textContent = isCopied ? "Copied" : "Failed";
  setTimeout(() => (button.textContent = "Copy"), 1500);
}

/** @returns {HTMLButtonElement[]} */
function visibleButtons() {
  const shown = element(element("results").hidden ? "chapters" : "results");
  return [...shown.querySelectorAll("button")].filter((it) => !it.closest("details:not([open])"));
}

/** @param {KeyboardEvent} event @returns {void} */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const isInSearch = event.target === searchBox;
  const buttons = visibleButtons();
  const place = buttons.findIndex((button) => button === event.target);
  if (event.key === "/" && !isInSearch) {
    searchBox.focus();
    searchBox.select();
  } else if (event.key === "Escape") {
    clearSearch();
    searchBox.focus();
  } else if (event.key === "Enter" && isInSearch && searchBox.value !== "") {
    element("results").querySelector("article")?.querySelector("button")?.click();
  } else if (event.key === "ArrowDown" && (isInSearch || place >= 0)) {
    buttons[place + 1]?.focus();
  } else if (event.key === "ArrowUp" && place >= 0) {
    (buttons[place - 1] ?? searchBox).focus();
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {MouseEvent} event @returns {void} */
function onClick(event) {
  const target = /** @type {Element} */ (event.target);
  const button = target.closest("button");
  const place = target.closest("a[href^='#']")?.getAttribute("href")?.slice(1);
  if (button) copy(button);
  if (place) {
    // The link leads into the chapters, which a search hides.
    clearSearch();
    element(place).closest("details")?.setAttribute("open", "");
  }
}

searchBox.addEventListener("input", () => {
  search();
  window.scrollTo(0, 0);
});
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick);
search();
