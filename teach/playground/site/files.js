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

/** @param {string} name */
function roleOf(name) {
  const extension = name.split('.').pop()?.toLowerCase() ?? '';
  if (['l', 'll', 'lex', 'flex'].includes(extension)) return 'lexer';
  if (['yy', 'ypp', 'txt'].includes(extension)) return 'grammar';
  return Object.keys(LANGUAGES).find((id) => LANGUAGES[id].extension === extension) ?? 'input';
}

/**
 * A program or a grammar starts new work; of several, the one that no other imports. A Flex file or
 * an input alone goes into a copy of the present work. Throws an Error for the user.
 * @param {File[]} files
 * @param {import('./work.js').Work} present
 */
export async function workFromFiles(files, present) {
  const opened = await Promise.all(files.map(async (file) =>
    ({ name: file.name, text: await textOf(file), role: roleOf(file.name) })));
  const sources = opened.filter(({ role }) => role in LANGUAGES);
  const isImported = (/** @type {string} */ name) => sources.some((other) =>
    other.name !== name && other.text.match(/^import.*/gm)?.join().includes(name.split('.')[0]));
  const main = sources.find(({ name }) => !isImported(name)) ?? sources.at(0);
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
  return work;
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
