// Opening the user's files, and giving files to the user.
import { LANGUAGES, MOST_CHARACTERS, newWork } from './work.js';

/**
 * As people save text: UTF-8, UTF-16 with its mark, or an old Windows code page.
 * @param {File} file
 */
async function textOf(file) {
  if (file.size > MOST_CHARACTERS) throw new Error(`\`${file.name}\` is larger than 1 MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[`${bytes.slice(0, 2)}`];
  let text;
  try {
    text = new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0')) throw new Error(`\`${file.name}\` is not text`);
  return text.replace(/\r\n?/g, '\n');
}

/** @typedef {{name: string, text: string}} Opened */

// Bison's `%%`, or a name and one of the arrows of teach/lr/textbook.cpp.
const RULE = /^%%|^[ \t]*(<[^>]{1,80}>|\S{1,80})[ \t]*(--?>|::=|[→⟶⇒])/m;

/**
 * A `.txt` file is a grammar if it has a rule, unless it comes with a source that it may be the
 * input of.
 * @param {Opened} file
 * @param {Opened[]} others
 * @returns {string}
 */
function roleOf({ name, text }, others = []) {
  const extension = name.split('.').pop()?.toLowerCase() ?? '';
  if (['l', 'll', 'lex', 'flex'].includes(extension)) return 'lexer';
  if (['yy', 'ypp'].includes(extension)) return 'grammar';
  if (extension === 'txt' && RULE.test(text)) {
    const hasSource = others.some((it) => !/\.txt$/i.test(it.name) && roleOf(it) in LANGUAGES);
    return hasSource ? 'input' : 'grammar';
  }
  return Object.keys(LANGUAGES).find((id) => LANGUAGES[id].extension === extension) ?? 'input';
}

/** @param {Opened} file */
const codeOf = ({ text }) => text.replace(/--.*|\(\*[^]*?(\*\)|$)/g, ' ');

/**
 * Those that no other imports.
 * @template {Opened} Source
 * @param {Source[]} sources
 */
function unimported(sources) {
  const plain = (/** @type {string} */ name) => name[0].toLowerCase() + name.slice(1);
  const imported = sources.flatMap((file) =>
    Array.from(codeOf(file).matchAll(/\bimport\s+(\w+)\s*;/g), ([, name]) => plain(`${name}.cl`)));
  return sources.filter(({ name }) => !imported.includes(plain(name)));
}

/** @param {Opened} file */
const hasMain = (file) => /\bclass\s+Main\b/.test(codeOf(file));

/** @param {Opened[]} unused */
function remarkOn(unused) {
  return unused.map(({ name }) => `\`${name}\` is not part of the program` +
    (name.endsWith('.cl') ? ` until that says \`import ${name.slice(0, -3)};\`.` : '.')).join(' ');
}

/**
 * A program or a grammar starts new work; of several, the one that no other imports. A Flex file or
 * an input alone goes into a copy of the present work. Throws an Error for the user.
 * @param {File[]} files
 * @param {import('./work.js').Work} present
 */
export async function workFromFiles(files, present) {
  const texts =
    await Promise.all(files.map(async (it) => ({ name: it.name, text: await textOf(it) })));
  const opened = texts.map((file) => ({ ...file, role: roleOf(file, texts) }));
  const sources = opened.filter(({ role }) => role in LANGUAGES)
    .sort((one, other) => Number(hasMain(other)) - Number(hasMain(one)));
  const [main = sources.at(0), ...unused] = unimported(sources);
  const work = main ? newWork({ language: main.role, name: main.name, source: main.text }) :
    { ...present };
  for (const file of opened) {
    if (file.role === 'lexer' && work.language !== 'grammar') {
      throw new Error(`\`${file.name}\` is a Flex file: open it with its grammar`);
    }
    if (file.role === 'lexer') work.lexer = file.text;
    else if (file.role === 'input' || (file !== main && file.role === 'grammar')) {
      work.input = file.text;
    } else if (file !== main) work.files.push({ name: file.name, text: file.text });
  }
  return { work, remark: remarkOn(unused.filter(({ role }) => role !== 'grammar')) };
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/**
 * @param {string} name
 * @param {string} extension
 */
export const withExtension = (name, extension) => `${name.replace(/\.[^.]*$/, '')}.${extension}`;
