// Reads a typed sentence as teach/sentence.cpp does: the longest spelling that does not end inside
// a word, or else a number or a name. It also makes up a first sentence for an empty box.
import { END_TOKEN, ERROR_TOKEN, INVALID_TOKEN, NONE } from './data.js';

/**
 * @param {import('./data.js').Vocabulary} vocabulary
 * @param {string} text
 * @returns {[spelling: string, token: number]}
 */
function firstToken(vocabulary, text) {
  /** @type {[string, number]} */
  let best = ['', NONE];
  for (const [spelling, token] of vocabulary.spellings) {
    const size = spelling.length;
    if (size <= best[0].length || !text.startsWith(spelling)) continue;
    const isInWord = /\w\w/.test(text.slice(size - 1, size + 1));
    if (!isInWord || vocabulary.splitsWords) best = [spelling, token];
  }
  if (best[1] !== NONE) return best;
  const [other, number, name] = /^(?:(\d(?:[\w.]*\w)?)|(\w+)|[^])/u.exec(text) ?? [text];
  if (number) return [other, vocabulary.number];
  return [other, name ? vocabulary.name : NONE];
}

/**
 * Text that is no token counts as Bison's invalid one. The first such is given as `unknown`.
 * @param {import('./data.js').Vocabulary} vocabulary
 * @param {string} text
 */
export function readSentence(vocabulary, text) {
  /** @type {import('./data.js').Input} */
  const input = { tokens: [], spans: [] };
  let unknown = '';
  let at = 0;
  while (at < text.length) {
    if (/\s/.test(text[at])) {
      at++;
      continue;
    }
    const [spelling, token] = firstToken(vocabulary, text.slice(at));
    if (token === NONE) unknown ||= spelling;
    input.tokens.push(token === NONE ? INVALID_TOKEN : token);
    input.spans.push([at, at += spelling.length]);
  }
  input.tokens.push(END_TOKEN);
  input.spans.push([at, at]);
  return { input, unknown };
}

/**
 * A shortest sentence of the grammar that is not empty, if it has one.
 * @param {import('./data.js').Grammar} grammar
 */
export function sampleSentence({ symbols, rules }) {
  /** @type {(string[] | undefined)[]} */
  const shortest = symbols.map((symbol, number) =>
    symbol.isToken && number !== ERROR_TOKEN ? [symbol.label] : undefined);
  for (let improved = true; improved;) {
    improved = false;
    for (const { left, right } of rules) {
      const parts = right.map((symbol) =>
        shortest[symbol] ?? (symbols[symbol].nullable ? [] : null));
      if (parts.includes(null)) continue;
      const words = parts.flatMap((part) => part ?? []);
      if (words.length === 0 || words.length >= (shortest[left]?.length ?? Infinity)) continue;
      shortest[left] = words;
      improved = true;
    }
  }
  return (shortest[rules[0].right[0]] ?? []).join(' ');
}
