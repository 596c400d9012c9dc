// What the page is given. `mod.rs` and `form.rs` write it.
"use strict";

/** @typedef {[first: number, length: number][]} Runs */
/** @typedef {{ name: string, terms: [number, number][], phrases: [number[], number][], prior: number }} SearchRecord */
/** @typedef {{ same: number, synonym: number, sameStem: number, typo: number, start: number, inside: number,
 *   shortestPart: number, lettersForATypo: number, leastForAMatch: number, leastPercent: number, mostResults: number,
 *   fillers: string, endings: string, synonyms: string[] }} Ranking */
/** @typedef {{ anchor: string, name: string, item: string, joins: string[], isEssential: boolean, isPicked: boolean }} Topic */
/** @typedef {{ paragraphs: number[], nodes: Runs, imports: string[], section: number }} Snippet */
/** @typedef {{ snippetOf: number[], snippets: Snippet[], pieces: [node: number, section: number | null, text: string][],
 *   rules: [conditions: number[], consequences: Runs][], sections: [chapter: string, module: string][] }} Form */
/** The plain form comes first, and the fast one last. Its topics are `count` from `first` on.
 * @typedef {{ first: number, count: number, wrapper: string, isOurs: boolean, forms: Form[] }} Library */

/** @param {string} id @returns {HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{ index: { vocabulary: string[], records: SearchRecord[] }, ranking: Ranking, topics: Topic[],
 *   libraries: Library[], paragraphs: string[] }} */
const data = JSON.parse(element("page-data").textContent ?? "");
