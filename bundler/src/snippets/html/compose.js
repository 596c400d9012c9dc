// The code of one topic, or of several that share their types and helpers.

/** @param {Library} library @param {boolean} isFast @returns {Form} */
const formOf = (library, isFast) => library.forms[isFast ? library.forms.length - 1 : 0];

/** @param {Library} library @param {number} topic @returns {boolean} */
const isIn = (library, topic) => library.first <= topic && topic < library.first + library.count;

/** @param {Library} library @param {Form} form @param {number} topic @returns {Snippet} */
const snippetOf = (library, form, topic) => form.snippets[form.snippetOf[topic - library.first]];

/** As `bundler snippet` prints it. @param {number} topic @param {boolean} isFast @returns {string} */
function codeOf(topic, isFast) {
  const library = /** @type {Library} */ (data.libraries.find((library) => isIn(library, topic)));
  return snippetOf(library, formOf(library, isFast), topic).paragraphs.map((place) => data.paragraphs[place]).join("");
}

/** The library's own among the topics, and each method of one that takes or gives another.
 * @param {Library} library @param {number[]} topics @returns {number[]} */
function withJoiningMethods(library, topics) {
  const own = topics.filter((topic) => isIn(library, topic));
  const items = new Set(own.map((topic) => data.topics[topic].item));
  /** @param {Topic} topic */
  const joins = (topic) => items.has(topic.item) && topic.joins.some((other) => items.has(other));
  return [...own, ...data.topics.flatMap((topic, place) => (isIn(library, place) && joins(topic) ? [place] : []))];
}

/** The pieces of all that the topics need, together. @param {Library} library @param {Form} form
 * @param {number[]} topics @returns {Form["pieces"]} */
function piecesFor(library, form, topics) {
  /** @type {Set<number>} */
  const live = new Set();
  /** @param {Runs} runs */
  const add = (runs) => runs.forEach(([first, length]) => {
    for (let node = first; node < first + length; node++) live.add(node);
  });
  withJoiningMethods(library, topics).forEach((topic) => add(snippetOf(library, form, topic).nodes));
  for (let known = 0; known < live.size; ) {
    known = live.size;
    for (const [conditions, consequences] of form.rules) {
      if (conditions.every((node) => live.has(node))) add(consequences);
    }
  }
  return form.pieces.filter(([node]) => live.has(node));
}

/** @param {number[]} topics @param {boolean} isFast @returns {string} */
function codeOfAll(topics, isFast) {
  const texts = data.libraries.map((library) => {
    const [own, form] = [topics.filter((topic) => isIn(library, topic)), formOf(library, isFast)];
    if (own.length < 2) return own.map((topic) => codeOf(topic, isFast)).join("");
    const imports = new Set(own.flatMap((topic) => snippetOf(library, form, topic).imports));
    const code = piecesFor(library, form, own).map(([, , text]) => text).join("");
    return `${code}#[allow(unused)]\nuse self::${library.wrapper}::{${[...imports].join(", ")}};\n`;
  });
  return texts.join("");
}
