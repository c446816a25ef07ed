// A piece of work: a program, or a grammar with its lexer. Links and the browser's storage both
// keep it as `name=value` pairs, in version 1 of one format.

/**
 * @typedef {object} Work
 * @property {string} language one of LANGUAGES
 * @property {string} name of its file
 * @property {string} source the program or the grammar
 * @property {string} input
 * @property {string} lexer
 * @property {string} tables
 * @property {string} std
 * @property {{name: string, text: string}[]} files that the program may import
 */

/** @type {Record<string, {title: string, extension: string}>} */
export const LANGUAGES = {
  tool: { title: 'Tool', extension: 'tool' },
  cool: { title: 'COOL', extension: 'cl' },
  hobbes: { title: 'Hobbes', extension: 'hob' },
  woolite: { title: 'Woolite', extension: 'wool' },
  grammar: { title: 'Grammar', extension: 'y' },
};

export const MOST_CHARACTERS = 1 << 20;
const TEXTS =
  /** @type {const} */ (['language', 'name', 'source', 'input', 'lexer', 'tables', 'std']);
const TABLES = ['', 'll1', 'lr0', 'slr', 'lalr', 'ielr', 'canonical-lr'];

/**
 * @param {Partial<Work> & {language: string}} parts
 * @returns {Work}
 */
export function newWork(parts) {
  const stem = parts.language === 'grammar' ? 'grammar' : 'program';
  const name = parts.name || `${stem}.${LANGUAGES[parts.language].extension}`;
  return { source: '', input: '', lexer: '', tables: '', std: '', files: [], ...parts, name };
}

/** @param {Work} work */
export function encodeWork(work) {
  const keys = TEXTS.filter((key) => work[key] || key === 'source');
  const pairs = [...keys.map((key) => [key, work[key]]),
    ...work.files.map(({ name, text }) => [`file.${name}`, text])];
  const escaped = (/** @type {string} */ text) => // half of a surrogate pair has no encoding
    encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
  return ['v=1', ...pairs.map((pair) => pair.map(escaped).join('='))].join('&');
}

/**
 * Unlike URLSearchParams, this leaves a `+` alone.
 * @param {string} text
 */
export function decodePairs(text) {
  try {
    return new Map(text.split('&').map((pair) => {
      const [key, ...value] = pair.split('=');
      return [decodeURIComponent(key), decodeURIComponent(value.join('='))];
    }));
  } catch {
    throw new Error('it has a `%` that is not followed by the code of a character');
  }
}

/** @param {Map<string, string>} pairs */
export function checkVersion(pairs) {
  if (!pairs.has('v')) throw new Error('it does not start with `v=1`');
  if (pairs.get('v') !== '1') throw new Error('it was made by a later version of the playground');
}

/**
 * Throws an Error that says what is wrong.
 * @param {Map<string, string>} pairs
 */
export function decodeWork(pairs) {
  checkVersion(pairs);
  const language = pairs.get('language') ?? '';
  if (!Object.hasOwn(LANGUAGES, language)) {
    throw new Error(`its language is none of ${Object.keys(LANGUAGES).join(', ')}`);
  }
  if (!pairs.has('source')) throw new Error('it has no `source`');
  if (!TABLES.includes(pairs.get('tables') ?? '')) throw new Error('its `tables` are unknown');
  const files = [...pairs].filter(([key]) => key.startsWith('file.'))
    .map(([key, text]) => ({ name: key.slice('file.'.length), text }));
  const work = newWork({ language, files });
  for (const key of TEXTS) work[key] = pairs.get(key) || work[key];
  // The editors and the compiler must count the same characters.
  for (const key of /** @type {const} */ (['source', 'lexer'])) {
    work[key] = work[key].replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }
  return work;
}
