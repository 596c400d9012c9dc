// The ranking of `bundler list`, step for step as `search/mod.rs` has it.

/** @typedef {{ likeness: number[], matches: number[], rarity: number }} Sought */

const ranking = data.ranking;
const fillers = new Set(ranking.fillers.split(" "));

/** @param {string} text @returns {string[]} */
function wordsIn(text) {
  const plain = text.toLowerCase().replace(/['’]/g, "").replaceAll("ö", "o").replaceAll("é", "e").replaceAll("ü", "u");
  return plain.match(/[\p{Alphabetic}\p{N}]+/gu) ?? [];
}

/** @param {string} word @returns {string} */
function stem(word) {
  /** @param {string} ending */
  const leavesEnough = (ending) => [...word].length - ending.length + Number(ending.length === 1) >= ranking.shortestPart;
  const ending = ranking.endings.split(" ").find((ending) => word.endsWith(ending) && leavesEnough(ending));
  return word.slice(0, word.length - (ending ?? "").length);
}

const stems = data.index.vocabulary.map(stem);

/** Letters to add, drop, change or swap. @param {string[]} a @param {string[]} b @returns {number} */
function distance(a, b) {
  const table = [[...Array(b.length + 1).keys()]];
  for (let i = 1; i <= a.length; i++) {
    table.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(changed, table[i - 1][j] + 1, table[i][j - 1] + 1, isSwap ? table[i - 2][j - 2] + 1 : changed);
    }
  }
  return table[a.length][b.length];
}

/** @param {number[]} numbers @returns {number} */
const sumOf = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
/** @param {number[]} numbers @returns {number} */
const mostOf = (numbers) => numbers.reduce((most, each) => Math.max(most, each), 0);

/** Word `i` of the query. @param {string[]} words @param {number} i @returns {Sought} */
function soughtWord(words, i) {
  const [word, ownStem, letters] = [words[i], stem(words[i]), [...words[i]]];
  /** @type {string[]} */
  const joined = [];
  for (let start = 0; start <= i; start++) {
    for (let end = Math.max(i + 1, start + 2); end <= words.length; end++) joined.push(words.slice(start, end).join(""));
  }
  const joinedStems = joined.map(stem);
  const synonyms = ranking.synonyms.map((group) => group.split(" ").map(stem)).filter((it) => it.includes(ownStem)).flat();
  const isKnown = synonyms.length > 0 || stems.includes(ownStem);
  const typos = isKnown ? 0 : Math.floor(letters.length / ranking.lettersForATypo);
  const likeness = data.index.vocabulary.map((term, place) => {
    if (term === word || joined.includes(term)) return ranking.same;
    if (stems[place] === ownStem || joinedStems.includes(stems[place])) return ranking.sameStem;
    if (synonyms.includes(stems[place])) return ranking.synonym;
    if (typos > 0 && distance(letters, [...term]) <= typos) return ranking.typo;
    if (letters.length > 1 && term.startsWith(word)) return ranking.start;
    return letters.length >= ranking.shortestPart && term.includes(word) ? ranking.inside : 0;
  });
  const matches = data.index.records.map((record) => mostOf(record.terms.map(([term, weight]) => likeness[term] * weight)));
  const spread = Math.max(1, Math.ceil(sumOf(matches) / ranking.same ** 2));
  const rarity = (Math.max(1, Math.floor(matches.length / spread)) ** 2).toString(2).length;
  return { likeness, matches, rarity };
}

/** @param {number[]} phrase @param {Sought[]} sought @returns {number} */
function phraseScore(phrase, sought) {
  /** @param {number} term */
  const isThere = (term) => sought.some((word) => word.likeness[term] >= ranking.typo) || fillers.has(data.index.vocabulary[term]);
  if (!phrase.every(isThere)) return 0;
  const best = sought.map((word) => mostOf(phrase.map((term) => word.likeness[term])));
  return sumOf(sought.map((word, i) => (best[i] >= ranking.typo ? word.rarity * best[i] : 0)));
}

/** The topics' numbers, the best first. @param {string} query @returns {number[]} */
function ranked(query) {
  const words = wordsIn(query);
  const hasContent = words.some((word) => !fillers.has(word));
  const sought = words.flatMap((word, i) => (hasContent && fillers.has(word) ? [] : [soughtWord(words, i)]));
  const scored = data.index.records.map((record, place) => {
    const apart = sumOf(sought.map((word) => word.rarity * word.matches[place]));
    const together = mostOf(record.phrases.map(([phrase, weight]) => weight * phraseScore(phrase, sought)));
    const matched = sought.filter((word) => word.matches[place] >= ranking.leastForAMatch).length;
    return { place, score: (apart + together) * record.prior * (1 + matched), isNamed: Number(record.name === query.trim()) };
  });
  const best = mostOf(scored.map((it) => it.score));
  const found = scored.filter(({ score }) => score > 0 && 100 * score >= ranking.leastPercent * best);
  found.sort((a, b) => b.isNamed - a.isNamed || b.score - a.score);
  return found.slice(0, ranking.mostResults).map((it) => it.place);
}
