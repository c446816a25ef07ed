// The grammar as it was written, beside its classes, its sets and its numbered rules.
import { byId, make, makeTable, prose } from './dom.js';
import { TextView } from './rows.js';

export class GrammarView {
  text = new TextView(byId('grammar-text'));

  /**
   * @param {import('./notation.js').Notation} notation
   * @param {import('./data.js').PageData} data
   */
  constructor(notation, { classes }) {
    const { file, text, symbols, rules } = notation.grammar;
    byId('grammar-name').textContent = file;
    this.text.setText(text);

    byId('classes-pane').hidden = classes.length === 0;
    byId('classes').replaceChildren(make('table', ...classes.map(({ name, answer, reason }) =>
      make('tr', make('th', name), make(answer === 'yes' ? 'th.accept' : 'th.error', answer),
        make('td', ...prose(reason))))));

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
  show(line) {
    this.text.isLit = (index) => index === line - 1;
    this.text.rows.reveal((line || 1) - 1);
  }
}
