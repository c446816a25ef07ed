// The action and goto table, a page of states at a time, with the columns that those states use.
// For a top-down parse, the LL(1) table instead.
import { byId, make, makeButton } from './dom.js';

const STATES_PER_PAGE = 50;

/** @type {Record<string, string | undefined>} */
const TABLE_NAMES =
  { 'lr0': 'LR(0)', 'slr': 'SLR(1)', 'ielr': 'IELR(1)', 'canonical-lr': 'Canonical LR(1)' };

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./data.js').Action | undefined} action
 */
function actionCell(notation, action) {
  if (!action) return make('td');
  const { kind, target } = action;
  if (kind === 'shift') return make('td.shift', notation.stateLink(target, `s${target}`));
  if (kind !== 'reduce') return make(`td.${kind}`, kind === 'accept' ? 'acc' : 'err');
  const cell = make('td.reduce', `r${target}`);
  cell.title = notation.rule(target).textContent ?? '';
  return cell;
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {number} number of the state
 * @param {number[]} tokens
 * @param {number[]} nonterminals
 */
function stateRow(notation, number, tokens, nonterminals) {
  const { states, conflicts } = notation.grammar;
  const { actions, otherwise, gotos, decisions } = states[number];
  const actionCells = tokens.map((token) => {
    const decision = decisions[token];
    if (decision === undefined) return actionCell(notation, actions[token]);
    const { outcome, isResolved, reason } = conflicts[decision];
    const cell = actionCell(notation, outcome);
    cell.classList.add(isResolved ? 'settled' : 'unsettled');
    for (const { state, token: on, rule, isResolved: isOver } of isResolved ? [] : conflicts) {
      if (state === number && on === token && !isOver) cell.append(make('s.faint', ` r${rule}`));
    }
    cell.title = `${outcome.kind}: ${reason}`;
    return cell;
  });
  const fallback = actionCell(notation, otherwise.kind === 'error' ? undefined : otherwise);
  fallback.classList.add('otherwise');
  return make('tr', make('th', notation.stateLink(number, `${number}`)), ...actionCells, fallback,
    ...nonterminals.map((symbol) =>
      make('td', symbol in gotos ? notation.stateLink(gotos[symbol], `${gotos[symbol]}`) : '')));
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {number} first state
 */
export function showTable(notation, first = 0) {
  const { states, symbols } = notation.grammar;
  const page = states.slice(first, first + STATES_PER_PAGE);
  const all = [...symbols.keys()];
  const tokens = all.filter((token) =>
    page.some((state) => token in state.actions || token in state.decisions));
  const nonterminals = all.filter((symbol) => page.some((state) => symbol in state.gotos));
  const heading = (/** @type {number} */ symbol) => make('th', notation.symbol(symbol));
  byId('table-name').textContent =
    `${TABLE_NAMES[notation.grammar.tables] ?? 'LALR(1)'} action and goto table`;
  byId('table-cells').replaceChildren(make('table.grid',
    make('thead', make('tr', make('th', 'State'), ...tokens.map(heading),
      make('th.otherwise', 'otherwise'), ...nonterminals.map(heading))),
    make('tbody', ...page.map((_, i) => stateRow(notation, first + i, tokens, nonterminals)))));

  const turn = (/** @type {string} */ text, /** @type {number} */ to) =>
    (to < 0 || to >= states.length ? '' :
      makeButton('button', () => showTable(notation, to), text));
  byId('table-pages').replaceChildren(turn('Earlier', first - STATES_PER_PAGE),
    ` states ${first} to ${first + page.length - 1} of ${states.length} `,
    turn('Later', first + STATES_PER_PAGE));
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./data.js').Predictions} table
 */
export function showPredictions(notation, table) {
  const all = [...table.keys()];
  const tokens = all.filter((token) => table.some((row) => token in row));
  const cellFor = (/** @type {import('./data.js').Cell | undefined} */ cell) =>
    make(cell?.clash ? 'td.unsettled' : 'td',
      ...(cell?.rules ?? []).map((rule) => make('div', notation.rule(rule))));
  const rows = all.filter((symbol) => tokens.some((token) => token in table[symbol])).map(
    (symbol) => make('tr', make('th', notation.symbol(symbol)),
      ...tokens.map((token) => cellFor(table[symbol][token]))));
  byId('table-name').textContent = 'LL(1) table';
  byId('table-legend').replaceChildren('the rule to take for a nonterminal, by the next token · ',
    make('span.unsettled', 'conflict'));
  byId('table-cells').replaceChildren(make('table.grid',
    make('thead', make('tr', make('th'), ...tokens.map((it) => make('th', notation.symbol(it))))),
    make('tbody', ...rows)));
}
