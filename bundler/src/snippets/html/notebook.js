// The picked topics as pages to print. The lines are broken and dealt out here, and not by the browser, so
// that the count and the table of contents are known beforehand, and are the same on A4 and on Letter.

/** @typedef {{ text: string, kind: "code" | "heading" | "chapter" }} Line */
/** @typedef {{ chapter: string, title: string, lines: Line[] }} Section */

// With these, `style.css` fills what the two papers have in common at 8 pt.
const LINE_WIDTH = 75;
const COLUMN_LINES = 60;
const PAGE_LINES = 2 * COLUMN_LINES;
/** A heading keeps so many lines with it. */
const LINES_KEPT_TOGETHER = 4;

/** Breaks at a space where it can. @param {string} line @returns {string[]} */
function wrapped(line) {
  if (line.length <= LINE_WIDTH) return [line];
  const indentation = Math.min(line.search(/\S/), LINE_WIDTH / 3);
  const comment = line.match(/^\s*(\/\/[/!]? )/)?.[1];
  const start = " ".repeat(indentation) + (comment ?? "  ");
  const space = line.lastIndexOf(" ", LINE_WIDTH);
  const end = space > LINE_WIDTH / 2 ? space : LINE_WIDTH;
  const rest = wrapped(start + line.slice(end).trimStart());
  return [line.slice(0, end), ...rest];
}

/** Without blank lines, and with half the indentation. Ours also loses what only modules and the compiler
 * care about, and the lines of a doc are filled anew. @param {string} code @param {boolean} isOurs
 * @returns {string[]} */
function linesToPrint(code, isOurs) {
  const flat = isOurs ? code.replace(/pub\(super\) |super::\w+::|^\s*#\[(inline|track_caller|must_use|cold|allow).*/gm, "") : code;
  const filled = isOurs ? flat.replace(/(?<=^\s*\/\/\/ .*)\n\s*\/\/\/ /gm, " ") : flat;
  const lines = filled.replaceAll("\t", "    ").split("\n").filter((line) => line.trim() !== "");
  return lines.flatMap((line) => wrapped(line.replace(/^ +/, (spaces) => spaces.slice(spaces.length / 2)).trimEnd()));
}

/** One for each module, in plain form. @param {number[]} topics @returns {Section[]} */
function sectionsFor(topics) {
  const sections = data.libraries.flatMap((library) => {
    const [form, own] = [formOf(library, false), topics.filter((topic) => isIn(library, topic))];
    /** @type {Map<number, string>} */
    const texts = new Map();
    for (const [, section, text] of own.length > 0 ? piecesFor(library, form, own) : []) {
      if (section !== null) texts.set(section, (texts.get(section) ?? "") + text);
    }
    return [...texts].map(([section, code]) => {
      const [chapter, module] = form.sections[section];
      const picked = own.filter((topic) => snippetOf(library, form, topic).section === section);
      const names = picked.map((topic) => data.topics[topic].name).join(", ");
      const title = ["", module].includes(names) ? module : `${module}: ${names}`;
      return { chapter, title, lines: linesToPrint(code, library.isOurs).map((text) => lineOf(text, "code")) };
    });
  });
  return sections.filter((section) => section.lines.length > 0);
}

/** @param {string} text @param {Line["kind"]} kind @returns {Line} */
const lineOf = (text, kind) => ({ text, kind });

/** A title with dots up to its page's number. @param {string} title @param {number} page @returns {string} */
function entryOf(title, page) {
  const room = LINE_WIDTH - 5;
  const shown = title.length > room ? `${title.slice(0, room - 3)}...` : title;
  return `${shown} `.padEnd(LINE_WIDTH - `${page}`.length - 1, ".") + ` ${page}`;
}

/** The table of contents and then the code, line by line. @param {Section[]} sections @returns {Line[]} */
function laidOut(sections) {
  const opensChapter = sections.map((section, i) => section.chapter !== sections[i - 1]?.chapter);
  const contents = [lineOf("Contents", "chapter")];
  const contentsLength = 1 + sections.length + opensChapter.filter(Boolean).length;
  /** @type {Line[]} */
  const body = [];
  sections.forEach(({ chapter, title, lines }, i) => {
    const room = COLUMN_LINES - ((contentsLength + body.length) % COLUMN_LINES);
    if (room < LINES_KEPT_TOGETHER) body.push(...Array(room).fill(lineOf("", "code")));
    const page = 1 + Math.floor((contentsLength + body.length) / PAGE_LINES);
    if (opensChapter[i]) {
      contents.push(lineOf(chapter.slice(0, LINE_WIDTH), "heading"));
      body.push(lineOf(chapter.slice(0, LINE_WIDTH), "chapter"));
    }
    contents.push(lineOf(entryOf(`  ${title}`, page), "code"));
    body.push(...wrapped(title).map((text) => lineOf(text, "heading")), ...lines);
  });
  return [...contents, ...body];
}

/** @param {number[]} topics @returns {Line[][]} */
function pagesFor(topics) {
  const lines = laidOut(sectionsFor(topics));
  return Array.from({ length: Math.ceil(lines.length / PAGE_LINES) }, (_, i) => lines.slice(i * PAGE_LINES, (i + 1) * PAGE_LINES));
}

/** @param {string} tag @param {string} className @param {(Node | string)[]} parts @returns {HTMLElement} */
function made(tag, className, parts) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...parts);
  return node;
}

/** @param {Line[][]} pages @param {string} team @returns {HTMLElement[]} */
function sheetsOf(pages, team) {
  return pages.map((lines, i) => {
    const header = made("header", "", [made("span", "team", [team]), made("span", "", [`page ${i + 1} of ${pages.length}`])]);
    const columns = [lines.slice(0, COLUMN_LINES), lines.slice(COLUMN_LINES)];
    const shown = columns.map((column) => made("pre", "", column.map((line) => made("div", line.kind, [line.text]))));
    return made("div", "sheet", [header, ...shown]);
  });
}
