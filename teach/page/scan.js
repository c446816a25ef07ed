// The twin of teach/lex/scan.cpp. Like Flex it works on bytes; what it gives counts UTF-16 units.
import { END_TOKEN, INVALID_TOKEN, NONE } from './data.js';

/**
 * @typedef {object} Lexeme
 * @property {import('./data.js').Span} span
 * @property {number} start of the matches, which after `yymore` is later than that of the span
 * @property {{rule: number, end: number}[]} matches the winner first; none if no rule matches
 * @property {number} token if its action returns one
 * @property {number} condition
 * @property {number} nextCondition
 */

const MOST_STEPS_IN_PLACE = 100;

class ScannerRun {
  at = 0;
  keptFrom = NONE; // after yymore
  isAtLineStart = true;
  condition = 0;
  /** @type {number[]} */
  conditionStack = [];

  /**
   * @param {import('./data.js').Scanner} scanner
   * @param {import('./data.js').Grammar} grammar
   * @param {Uint8Array} bytes
   */
  constructor(scanner, grammar, bytes) {
    this.scanner = scanner;
    this.grammar = grammar;
    this.bytes = bytes;
    this.counters = [...scanner.counters];
  }

  finish() {
    const { scanner, bytes } = this;
    const lexemes = [];
    for (let stepsInPlace = 0; ;) {
      const { at: start, condition } = this;
      const { matches, end } = start < bytes.length ? this.longestMatches() : this.matchesAtEnd();
      if (matches.length === 0 && start === bytes.length) break;
      const begin = this.keptFrom === NONE || start === bytes.length ? start : this.keptFrom;
      /** @type {Lexeme} */
      const lexeme =
        { span: [begin, end], start, matches, token: NONE, condition, nextCondition: 0 };
      [this.at, this.keptFrom] = [end, NONE];
      if (end > begin) this.isAtLineStart = bytes[end - 1] === 10;
      if (matches.length) this.act(scanner.rules[matches[0].rule].effects, lexeme);
      lexeme.nextCondition = this.condition;
      lexemes.push(lexeme);
      if (matches.length === 0 && !scanner.hasDefaultRule) return { lexemes, ending: 'jammed' };
      stepsInPlace = this.at > start ? 0 : stepsInPlace + 1;
      if (stepsInPlace > MOST_STEPS_IN_PLACE) return { lexemes, ending: 'looped' };
      const isStuck = start === bytes.length && condition === this.condition;
      if (lexeme.token === END_TOKEN || isStuck) break;
    }
    return { lexemes, ending: 'finished' };
  }

  longestMatches() {
    /** @type {Map<number, number>} */
    const ends = new Map(); // by rule
    /** @type {number[]} */
    const headEnds = [];
    let end = this.at + 1;
    let state = this.scanner.starts[this.condition][Number(this.isAtLineStart)];
    for (let at = this.at; state !== NONE; at++) {
      const [runs, matches, heads] = this.scanner.states[state];
      for (const rule of heads) headEnds[rule] = at;
      if (matches.length && at > this.at) {
        for (const rule of matches) ends.set(rule, at);
        end = this.endOfHead(matches[0], at, headEnds);
      }
      let run = 0;
      while (runs[run] < this.bytes[at]) run += 2;
      state = at < this.bytes.length ? runs[run + 1] ?? NONE : NONE;
    }
    const matches = Array.from(ends, ([rule, last]) => ({ rule, end: last }));
    return { matches: matches.sort((a, b) => b.end - a.end || a.rule - b.rule), end };
  }

  /**
   * @param {number} rule
   * @param {number} end of its match, with any trailing context
   * @param {number[]} headEnds by rule: the last place where the context could begin
   */
  endOfHead(rule, end, headEnds) {
    const { context } = this.scanner.rules[rule];
    if (!context) return end;
    if (context[0] !== NONE) return this.at + context[0];
    return context[1] === NONE ? headEnds[rule] : end - context[1];
  }

  matchesAtEnd() {
    const rule = this.scanner.rules.findIndex(({ endsIn }) => endsIn.includes(this.condition));
    return { matches: rule === NONE ? [] : [{ rule, end: this.at }], end: this.at };
  }

  /**
   * @param {import('./data.js').Effect[]} effects
   * @param {Lexeme} lexeme
   */
  act(effects, lexeme) {
    const { counters, conditionStack } = this;
    for (let at = 0; at < effects.length && lexeme.token === NONE; at++) {
      const [kind, value, counter, skipped, allowed] = effects[at];
      const order = 1 << (1 + Math.sign(counters[counter] - value));
      if (kind === 'return') lexeme.token = value;
      if (kind === 'return-character') lexeme.token = this.firstCharacterOf(lexeme);
      if (kind === 'push') conditionStack.push(this.condition);
      if (kind === 'push' || kind === 'begin') this.condition = value;
      if (kind === 'pop') this.condition = conditionStack.pop() ?? this.condition;
      if (kind === 'less') this.giveBack(value, lexeme.span);
      if (kind === 'more') this.keptFrom = lexeme.span[0];
      if (kind === 'set') counters[counter] = value;
      if (kind === 'add') counters[counter] += value;
      if (kind === 'skip' || (kind === 'skip-unless' && !(allowed & order))) at += skipped;
    }
  }

  /** @param {Lexeme} lexeme */
  firstCharacterOf({ span }) {
    if (span[0] === span[1]) return END_TOKEN;
    const token = this.grammar.symbols.findIndex(({ code }) => code === this.bytes[span[0]]);
    return token === NONE ? INVALID_TOKEN : token;
  }

  /**
   * @param {number} count the bytes to keep, or if it is negative, to give back
   * @param {import('./data.js').Span} span
   */
  giveBack(count, span) {
    const wanted = (count < 0 ? span[1] : span[0]) + count;
    this.at = span[1] = Math.min(Math.max(wanted, span[0]), span[1]);
  }
}

/**
 * @param {import('./data.js').Scanner} scanner
 * @param {import('./data.js').Grammar} grammar
 * @param {string} text
 */
export function scanText(scanner, grammar, text) {
  const bytes = new TextEncoder().encode(text);
  const units = new Uint32Array(bytes.length + 1); // before each byte
  bytes.forEach((byte, at) => {
    units[at + 1] = units[at] + ((byte & 0xC0) === 0x80 ? 0 : byte >= 0xF0 ? 2 : 1);
  });
  const scan = new ScannerRun(scanner, grammar, bytes).finish();
  for (const lexeme of scan.lexemes) {
    lexeme.span = [units[lexeme.span[0]], units[lexeme.span[1]]];
    lexeme.start = units[lexeme.start];
    for (const match of lexeme.matches) match.end = units[match.end];
  }
  return scan;
}
