// What the page does: searching, links, picking, copying and the keyboard.

/** What ICPC allows. */
const MOST_PAGES = 25;
/** A search's address is this and its words. Any other is that of an item, a method or a chapter. */
const QUERY_PREFIX = "#q=";

const searchBox = /** @type {HTMLInputElement} */ (element("search"));
const fastBox = /** @type {HTMLInputElement} */ (element("fast-form"));
const teamBox = /** @type {HTMLInputElement} */ (element("team-name"));
const chapterBox = /** @type {HTMLSelectElement} */ (element("chapter-list"));

/** @param {(topic: Topic) => boolean} test @returns {number[]} */
const topicsWhere = (test) => data.topics.flatMap((topic, place) => (test(topic) ? [place] : []));
const essentials = topicsWhere((topic) => topic.isEssential);
let picked = new Set(topicsWhere((topic) => topic.isPicked));
/** A page that was exported with other items keeps its choices apart. */
const storageKey = [document.title, ...[...picked].map((topic) => data.topics[topic].anchor)].join(" ");

/** @param {Element} part @returns {number} */
const topicAround = (part) => Number(/** @type {HTMLElement} */ (part.closest("article")).dataset.topic);

/** A browser may refuse a local file its storage, and the choices then last until it is closed.
 * @param {() => void} use @returns {void} */
function ifStorageWorks(use) {
  try {
    use();
  } catch {
    element("status").textContent = "This browser will not keep your choices";
  }
}

/** @returns {void} */
function restoreChoices() {
  const stored = JSON.parse(localStorage.getItem(storageKey) ?? "null");
  if (stored === null) return;
  picked = new Set(topicsWhere((topic) => stored.anchors.includes(topic.anchor)));
  [fastBox.checked, teamBox.value] = [stored.isFast, stored.team];
}

/** @returns {void} */
function onChoice() {
  const anchors = [...picked].map((topic) => data.topics[topic].anchor);
  ifStorageWorks(() => localStorage.setItem(storageKey, JSON.stringify({ anchors, isFast: fastBox.checked, team: teamBox.value })));
  showChoices();
}

/** With nothing picked, the notebook has the essentials. @returns {void} */
function showChoices() {
  const pages = pagesFor(picked.size > 0 ? [...picked] : essentials);
  const count = `${pages.length} ${pages.length === 1 ? "page" : "pages"}`;
  const excess = pages.length > MOST_PAGES ? `, over ICPC's ${MOST_PAGES}` : "";
  const size = (codeOfAll([...picked], fastBox.checked).length / 1024).toFixed(1);
  element("page-count").textContent = picked.size > 0 ? `${picked.size} picked: ${size} KiB, ${count}${excess}` : `None picked. The essentials: ${count}`;
  element("page-count").classList.toggle("excess", excess !== "");
  element("copy-picked").toggleAttribute("disabled", picked.size === 0);
  element("notebook").replaceChildren(...sheetsOf(pages, teamBox.value || document.title));
  document.body.classList.toggle("is-fast", fastBox.checked);
  markCards();
}

/** @returns {void} */
function markCards() {
  for (const box of document.querySelectorAll("article input")) {
    /** @type {HTMLInputElement} */ (box).checked = picked.has(topicAround(box));
  }
  document.querySelectorAll("details.code[open]").forEach(showCode);
}

/** @param {Element} details @returns {void} */
function showCode(details) {
  /** @type {Element} */ (details.lastElementChild).textContent = codeOf(topicAround(details), fastBox.checked);
}

/** A topic's card without its methods, which are results of their own. @param {number} topic @returns {Element} */
function resultFor(topic) {
  const card = document.createElement("article");
  const parts = [...element(data.topics[topic].anchor).childNodes];
  card.dataset.topic = `${topic}`;
  card.append(...parts.filter((part) => !(part instanceof Element && part.matches(".methods"))).map((part) => part.cloneNode(true)));
  return card;
}

/** @returns {void} */
function search() {
  const isSearch = wordsIn(searchBox.value).length > 0;
  const found = isSearch ? ranked(searchBox.value) : [];
  element("results").replaceChildren(...found.map(resultFor));
  element("results").hidden = !isSearch;
  element("chapters").hidden = isSearch;
  element("status").textContent = isSearch ? `${found.length || "Nothing"} found` : "";
  markCards();
}

/** One search is one step back, however many keys it took. @returns {void} */
function onQuery() {
  const address = QUERY_PREFIX + encodeURIComponent(searchBox.value);
  history[location.hash.startsWith(QUERY_PREFIX) ? "replaceState" : "pushState"](null, "", address);
  search();
  window.scrollTo(0, 0);
}

/** @returns {void} */
function followAddress() {
  const [isQuery, parameters] = [location.hash.startsWith(QUERY_PREFIX), new URLSearchParams(`to=${location.hash.slice(1)}`)];
  const text = parameters.get("to") ?? "";
  searchBox.value = isQuery ? text.slice(QUERY_PREFIX.length - 1) : "";
  search();
  const place = isQuery ? null : document.getElementById(text);
  place?.closest("details")?.setAttribute("open", "");
  place?.scrollIntoView();
}

/** For a page that may not use `navigator.clipboard`. @param {string} text @returns {boolean} */
function copyBySelection(text) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const area = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  element("top").append(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  focused.focus({ preventScroll: true });
  return isCopied;
}

/** @param {string} text @param {string} name @returns {Promise<void>} */
async function copy(text, name) {
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    isCopied = copyBySelection(text);
  }
  element("status").textContent = isCopied ? `Copied ${name}` : "The browser refused to copy";
}

/** @returns {HTMLButtonElement[]} */
function visibleButtons() {
  const shown = element(element("results").hidden ? "chapters" : "results");
  return [...shown.querySelectorAll("button")].filter((it) => !it.closest("details:not([open])"));
}

/** Scrolls no further than it must. @param {HTMLElement | undefined} target @returns {void} */
function moveTo(target) {
  target?.focus({ preventScroll: true });
  target?.closest("article > header")?.scrollIntoView({ block: "nearest" });
}

/** @param {KeyboardEvent} event @returns {void} */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.target === teamBox) return;
  const [isInSearch, buttons] = [event.target === searchBox, visibleButtons()];
  const place = buttons.findIndex((button) => button === event.target);
  if (event.key === "/" && !isInSearch) {
    moveTo(searchBox);
    searchBox.select();
  } else if (event.key === "Escape") {
    const hadQuery = searchBox.value !== "";
    searchBox.value = "";
    if (hadQuery) onQuery();
    moveTo(searchBox);
  } else if (event.key === "Enter" && isInSearch && searchBox.value !== "") {
    element("results").querySelector("article")?.querySelector("button")?.click();
  } else if (event.key === "ArrowDown" && isInSearch) {
    moveTo(buttons.find((button) => button.getBoundingClientRect().top >= element("top").offsetHeight));
  } else if (event.key === "ArrowDown" && place >= 0) {
    moveTo(buttons[place + 1]);
  } else if (event.key === "ArrowUp" && place >= 0) {
    moveTo(buttons[place - 1] ?? searchBox);
  } else if (event.key === "p" && place >= 0) {
    buttons[place].parentElement?.querySelector("input")?.click();
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {MouseEvent} event @returns {void} */
function onClickInCard(event) {
  const target = /** @type {Element} */ (event.target);
  if (target instanceof HTMLButtonElement) {
    copy(codeOf(topicAround(target), fastBox.checked), data.topics[topicAround(target)].name);
  } else if (target instanceof HTMLInputElement) {
    picked[target.checked ? "add" : "delete"](topicAround(target));
    onChoice();
  } else if (target.matches("details.code > summary")) {
    showCode(/** @type {Element} */ (target.parentElement));
  }
}

/** @param {number[]} topics @returns {void} */
function pickOnly(topics) {
  picked = new Set(topics);
  onChoice();
}

searchBox.addEventListener("input", onQuery);
fastBox.addEventListener("change", onChoice);
teamBox.addEventListener("input", onChoice);
chapterBox.addEventListener("change", () => {
  location.hash = chapterBox.value;
  chapterBox.value = "";
});
element("copy-picked").addEventListener("click", () => copy(codeOfAll([...picked], fastBox.checked), `${picked.size} picked`));
element("pick-essentials").addEventListener("click", () => pickOnly([...picked, ...essentials]));
element("pick-none").addEventListener("click", () => pickOnly([]));
element("print-notebook").addEventListener("click", () => window.print());
document.querySelector("main")?.addEventListener("click", onClickInCard);
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", followAddress);
ifStorageWorks(restoreChoices);
showChoices();
followAddress();
searchBox.focus({ preventScroll: true });
