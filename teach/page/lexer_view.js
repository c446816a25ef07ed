// The lexer, one piece of text at a time: which rules matched how far, and why one of them won.
import { NONE } from './data.js';
import { byId, inputById, make, makeTable } from './dom.js';
import { lexemesOf } from './reading.js';
import { Rows, TextView, firstWhere, numberAt } from './rows.js';

/** @typedef {import('./scan.js').Lexeme} Lexeme */

const LONGEST_SHOWN = 18;

/**
 * With white space that can be seen, and without what is too much.
 * @param {string} text
 * @param {number} most characters
 */
function visible(text, most = LONGEST_SHOWN) {
  const shown = text.slice(0, most).replace(/ /g, '␣').replace(/\n/g, '↵').replace(/\t/g, '⇥');
  return text.length > most ? `${shown}…` : shown;
}

/** @param {Lexeme} lexeme */
function whyItWon({ matches, start }) {
  if (matches.length === 0) return 'no rule matches';
  if (matches[0].end === start) return 'the input has ended';
  if (matches.length === 1) return 'the only match';
  return matches[1].end < matches[0].end ? 'the longest match' : 'the first of the longest';
}

export class LexerView {
  /** @type {Lexeme[]} */
  lexemes = [];
  index = 0;
  source = new TextView(byId('lexer-source'));
  list = new Rows(byId('lexemes'), (index) => this.lexemeRow(index));

  /**
   * @param {import('./notation.js').Notation} notation
   * @param {import('./data.js').PageData} data
   * @param {import('./data.js').Scanner} scanner
   */
  constructor(notation, data, scanner) {
    this.notation = notation;
    this.data = data;
    this.scanner = scanner;
    const box = inputById('lexer-typing');
    box.hidden = Boolean(data.input);
    box.addEventListener('input', () => {
      data.text = box.value;
      this.scan();
      this.pointAt((box.selectionStart ?? 0) - 1);
    });
    this.source.rows.pane.addEventListener('click', (it) => this.pointAt(numberAt(it, 'offset')));
    this.list.pane.addEventListener('click', (it) => this.pick(numberAt(it, 'row') ?? this.index));
    this.showRules();
    this.scan();
  }

  // The text may have been changed in the parse view.
  show() {
    if (this.source.text !== this.data.text) this.scan();
  }

  scan() {
    const { data } = this;
    const box = inputById('lexer-typing');
    if (!data.input && box.value !== data.text) box.value = data.text;
    this.lexemes = lexemesOf(data, this.scanner);
    this.source.setText(data.text);
    this.list.count = this.lexemes.length;
    const tokens = this.lexemes.filter(({ token }) => token > 0).length;
    byId('lexeme-count').textContent = `${tokens}, from ${this.lexemes.length} pieces of text`;
    this.pick(this.lexemes.findIndex(({ token }) => token !== NONE));
  }

  // Those that can never match come first.
  showRules() {
    const { file, rules } = this.scanner;
    const rows = [...rules].sort((a, b) => Number(!a.whyIdle) - Number(!b.whyIdle)).map((rule) => {
      const isDoubted = !rule.isUnderstood && !this.data.input;
      const remark = rule.whyIdle ? `can never match: ${rule.whyIdle}` :
        isDoubted ? 'its action could not be followed' : '';
      return make(remark ? 'tr.unsettled' : 'tr',
        make('td', `${rule.line}`), make('td', make('code', rule.pattern)), make('td', remark));
    });
    byId('lexer-name').textContent = `The rules of ${file}`;
    byId('lexer-rules').replaceChildren(makeTable(['Line', 'Pattern', ''], rows));
  }

  /** @param {string} key */
  press(key) {
    const { index, lexemes } = this;
    const target = { ArrowLeft: index - 1, ArrowUp: index - 1, ArrowRight: index + 1,
      ArrowDown: index + 1, Home: 0, End: lexemes.length }[key];
    if (target !== undefined) this.pick(target);
    return target !== undefined;
  }

  /** @param {number | null} offset */
  pointAt(offset) {
    if (offset === null) return;
    this.pick(firstWhere(this.lexemes.length, (index) => this.lexemes[index].span[1] > offset));
  }

  /** @param {number} index */
  pick(index) {
    this.index = Math.max(Math.min(index, this.lexemes.length - 1), 0);
    const lexeme = this.lexemes.at(this.index);
    this.source.marks = lexeme ? [{ span: lexeme.span, style: 'next' }] : [];
    this.source.reveal(lexeme?.span[0] ?? 0);
    this.list.reveal(this.index);
    byId('lexer-headline').replaceChildren(...(lexeme ? this.headline(lexeme) : ['No text yet']));
    byId('lexer-why').textContent = lexeme ? this.explanation(lexeme) : '';
    byId('race').replaceChildren(lexeme?.matches.length ? this.race(lexeme) : '');
    if (lexeme) this.notation.links.toSpan?.(lexeme.span);
  }

  /** @param {Lexeme} lexeme */
  headline({ span, token, matches }) {
    const text = span[0] < span[1] ? make('code', visible(this.data.text.slice(...span), 30)) :
      'The end of the input';
    if (token !== NONE) return [text, ' is ', make('b', this.notation.symbol(token))];
    return [text, matches.length ? ' gives no token' : make('b.error', ' matches no rule')];
  }

  /** @param {Lexeme} lexeme */
  explanation(lexeme) {
    const { rules, conditions, hasDefaultRule } = this.scanner;
    if (lexeme.matches.length === 0) {
      return hasDefaultRule ? 'Flex prints such text and goes on.' : 'Flex stops here.';
    }
    const change = lexeme.nextCondition === lexeme.condition ? '' :
      ` Its action begins the condition ${conditions[lexeme.nextCondition]}.`;
    const { line } = rules[lexeme.matches[0].rule];
    return `The rule on line ${line} wins: ${whyItWon(lexeme)}.${change}`;
  }

  /** @param {Lexeme} lexeme */
  race({ matches, start }) {
    const { text } = this.data;
    const shownEnd = Math.min(matches[0].end + 4, start + LONGEST_SHOWN);
    return make('table', ...matches.map(({ rule, end }, rank) => {
      const { line, pattern } = this.scanner.rules[rule];
      const verdict = rank === 0 ? 'wins' : end < matches[0].end ? 'shorter' : 'as long, but later';
      return make(rank === 0 ? 'tr.winner' : 'tr',
        make('td', `${line}`), make('td', make('code', pattern)),
        make('td', make('code.reach', visible(text.slice(start, end))),
          make('code.faint', visible(text.slice(end, shownEnd)))),
        make('td', verdict));
    }));
  }

  /** @param {number} index */
  lexemeRow(index) {
    const lexeme = this.lexemes[index];
    const isSkipped = lexeme.token === NONE;
    return make(index === this.index ? 'div.picked' : isSkipped ? 'div.faint' : 'div',
      make('span', visible(this.data.text.slice(...lexeme.span))),
      make('span', isSkipped ? '' : this.notation.symbol(lexeme.token)),
      make(lexeme.matches.length ? 'span.faint' : 'span.error', whyItWon(lexeme)));
  }
}
