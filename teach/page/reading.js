// Where the tokens come from. A program's are those that the real lexer found. Typed text goes
// through the student's scanner if there is one, and is otherwise taken for the tokens' names.
import { END_TOKEN, INVALID_TOKEN, NONE } from './data.js';
import { scanText } from './scan.js';
import { readSentence } from './sentence.js';

/**
 * @param {import('./data.js').PageData} data
 * @returns {{input: import('./data.js').Input, complaint: string}}
 */
export function inputOf({ grammar, vocabulary, scanner, text, input }) {
  if (input) return { input, complaint: '' };
  if (!scanner) {
    const { input: spelled, unknown } = readSentence(vocabulary, text);
    const complaint = unknown && `\`${unknown}\` is not a token of this grammar`;
    return { input: spelled, complaint };
  }
  const { lexemes, ending } = scanText(scanner, grammar, text);
  const returned = lexemes.filter(({ token }) => token !== NONE);
  const scanned = { tokens: returned.map((it) => it.token), spans: returned.map((it) => it.span) };
  const last = lexemes.at(-1);
  if (last && ending !== 'finished') { // the parser would never see the end of the input
    scanned.tokens.push(INVALID_TOKEN);
    scanned.spans.push(last.span);
  }
  if (scanned.tokens.at(-1) !== END_TOKEN) {
    const end = last?.span[1] ?? 0;
    scanned.tokens.push(END_TOKEN);
    scanned.spans.push([end, end]);
  }
  const stray = ending === 'jammed' ? last :
    lexemes.find(({ matches, span }) => !matches.length && text[span[0]] !== '\n');
  const shown = stray && text.slice(...stray.span).replace('\n', '\\n');
  let complaint = stray ? `No rule of the lexer matches \`${shown}\`` : '';
  if (ending === 'looped') complaint = "The lexer's actions give their text back for ever";
  return { input: scanned, complaint };
}

/**
 * For a program, what the real lexer returned replaces what was read in its actions.
 * @param {import('./data.js').PageData} data
 * @param {import('./data.js').Scanner} scanner
 */
export function lexemesOf({ grammar, text, input }, scanner) {
  const { lexemes } = scanText(scanner, grammar, text);
  if (!input) return lexemes;
  const { tokens, spans } = input;
  let next = 0;
  for (const lexeme of lexemes) {
    while (spans[next]?.[1] < lexeme.span[1]) next++;
    const endsToken = spans[next]?.[1] === lexeme.span[1] &&
      (tokens[next] !== END_TOKEN || lexeme.token === END_TOKEN);
    lexeme.token = endsToken ? tokens[next++] : NONE;
  }
  return lexemes;
}
