// What the playground offers to open: the example programs, the lessons and our own grammars.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LANGUAGES, newWork } from './site/work.js';

/** @typedef {import('./site/lesson.js').Example} Example */

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} file */
export const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

/** @param {string} file */
const readIfThere = (file) => (fs.existsSync(path.join(root, file)) ? read(file) : '');

/**
 * @param {string} language
 * @param {string} group
 * @param {string} folder
 * @returns {Example[]}
 */
function programsIn(language, group, folder) {
  const ending = `.${LANGUAGES[language].extension}`;
  return fs.readdirSync(path.join(root, folder)).filter((name) => name.endsWith(ending)).sort()
    .map((name) => ({ group, title: name, work: newWork({
      language, name, source: read(`${folder}/${name}`),
      input: readIfThere(`${folder}/${name.replace(ending, '.in')}`),
    }) }));
}

/**
 * The work and the view for a plain call of `lalr-explain`.
 * @param {string} command
 */
function stepFor(command) {
  const [, name, flags] = /^\$ lalr-explain (\S+)([^|\n]*)/.exec(command) ?? [];
  if (!name) return {};
  const flag = (/** @type {RegExp} */ pattern) => pattern.exec(flags)?.[1] ?? '';
  const [lexer, input, tables] = [/--lexer=(\S+)/, /--input '(.*?)'/, /--tables=(\S+)/].map(flag);
  const work = newWork({ language: 'grammar', name, input, tables,
    source: read(`examples/grammars/${name}`),
    lexer: lexer && read(`examples/grammars/${lexer}`) });
  if (lexer && (!input || flags.includes('--tokens'))) return { work, view: 'lexer' };
  if (input) return { work, view: 'parse' };
  return { work, view: tables ? 'table' : command.includes('classes:') ? 'grammar' : 'conflicts' };
}

/**
 * Paragraphs, or commands with their output.
 * @param {string} part of a lesson
 * @param {boolean} isCode
 * @returns {import('./site/lesson.js').Block[]}
 */
function blocksOf(part, isCode) {
  if (isCode) return part.split(/\n(?=\$ )/).map((text) => ({ text, isCode, ...stepFor(text) }));
  return part.split('\n\n').map((text) => ({ text: text.replace(/\n/g, ' '), isCode }));
}

/** @returns {Example[]} */
function lessons() {
  return read('docs/lessons.md').split(/^## /m).slice(1).map((section) => {
    const [title, ...lines] = section.split('\n');
    const lesson = lines.join('\n').split(/^```(?:console)?\n/m)
      .flatMap((part, index) => blocksOf(part.trim(), index % 2 === 1));
    const work = lesson.find((block) => block.work)?.work;
    if (!work) throw new Error(`the lesson "${title}" has no grammar to open`);
    work.input ||= /--input '(.*?)'/.exec(section)?.[1] ?? '';
    return { group: 'Lessons', title, work, lesson };
  });
}

// Each has a sum whose tree turns with the declaration of `-`.
const OWN_INPUTS = {
  tool: 'program P {\n    println(7 - 2 - 1);\n}',
  cool: 'class Main {\n    main() : Int { 7 - 2 - 1 };\n};',
  hobbes: '7 - 2 - 1',
  woolite: 'class P {\n    int main() { return 7 - 2 - 1; }\n}',
};

/** @returns {Example[]} */
export function allExamples() {
  const programs = Object.keys(OWN_INPUTS).flatMap((language) => [
    ...programsIn(language, 'Examples', 'examples/grammars'),
    ...programsIn(language, 'Examples', `examples/${language}`),
    ...programsIn(language, 'For the board', 'examples/boards')]);
  const grammars = Object.entries(OWN_INPUTS).map(([id, input]) => ({
    group: 'Our grammars', title: LANGUAGES[id].title,
    work: newWork({ language: 'grammar', name: `${id}.y`, input,
      source: read(`grammar/${id}/parser.y`), lexer: read(`grammar/${id}/lexer.l`) }),
  }));
  return [...programs, ...lessons(), ...grammars];
}
