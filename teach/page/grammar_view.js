// The grammar as it was written, beside its numbered rules and its nullable, FIRST and FOLLOW sets.
import { byId, make, makeTable } from './dom.js';
import { TextView } from './rows.js';

export class GrammarView {
  text = new TextView(byId('grammar-text'));

  /** @param {import('./notation.js').Notation} notation */
  constructor(notation) {
    const { file, lines, symbols, rules } = notation.grammar;
    byId('grammar-name').textContent = file;
    this.text.setText(lines.join('\n'));

    const sets = symbols.flatMap(({ isToken, isUsed, nullable, first, follow }, number) =>
      (isToken || !isUsed || number === rules[0].left ? [] : [make('tr',
        make('td', notation.symbol(number)), make('td', nullable ? 'yes' : 'no'),
        make('td', ...notation.symbols(first)), make('td', ...notation.symbols(follow)))]));
    byId('sets').replaceChildren(makeTable(['Symbol', 'Nullable', 'FIRST', 'FOLLOW'], sets));

    byId('rules').replaceChildren(makeTable(['Number', 'Rule', 'Line'], rules.map((rule, number) =>
      make('tr', make('td', `${number}`),
        make('td', notation.rule(number), rule.isUsed ? '' : make('span.faint', ' (useless)')),
        make('td', notation.lineLink(rule.line))))));
  }

  /** @param {number} line counted from 1 */
  showLine(line) {
    this.text.isLit = (index) => index === line - 1;
    this.text.rows.reveal(line - 1);
  }
}
