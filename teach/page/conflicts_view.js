// Every conflict in one list. The unresolved ones come first, by cause; then those that
// declarations settled. A top-down parse has the conflicts of its LL(1) table instead.
import { adviceCard } from './advice_card.js';
import { byId, inputById, make, makeTable, prose } from './dom.js';

/** @typedef {import('./data.js').Conflict} Conflict */
/** @typedef {import('./notation.js').Notation} Notation */

/**
 * @param {Notation} notation
 * @param {Conflict} conflict
 */
function conflictRow(notation, conflict) {
  const cells = [
    [notation.stateLink(conflict.state, `${conflict.state}`)],
    [notation.rule(conflict.rule, notation.grammar.rules[conflict.rule].right.length)],
    [notation.symbol(conflict.token)],
    [notation.action(conflict.outcome)[0], ': ', ...notation.reason(conflict)],
    notation.declaration(conflict),
  ];
  const row = make('tr', ...cells.map((cell) => make('td', ...cell)));
  if (!conflict.isResolved) row.firstElementChild?.classList.add('unsettled');
  return row;
}

/**
 * @param {string} count
 * @param {HTMLElement[]} cards
 * @param {string[]} headings
 * @param {HTMLElement[]} rows
 */
function showConflictList(count, cards, headings, rows) {
  const entries = [...cards, ...rows];
  byId('conflict-count').textContent = count;
  byId('conflict-list').replaceChildren(...cards,
    rows.length ? makeTable(headings, rows) : '',
    entries.length ? '' : make('p.hint', 'This parser never has a choice to make.'));
  byId('conflict-search').addEventListener('input', () => {
    const wanted = inputById('conflict-search').value.trim();
    for (const entry of entries) entry.hidden = !entry.textContent?.includes(wanted);
  });
}

/**
 * @param {Notation} notation
 * @param {import('./data.js').Advice[]} advice
 */
export function showConflicts(notation, advice) {
  const { conflicts } = notation.grammar;
  const headings = ['State', 'Could reduce', 'Before', 'Outcome', 'Settled by'];
  const rowsOf = (/** @type {Conflict[]} */ some) => some.map((it) => conflictRow(notation, it));
  const cards = advice.map((one) => adviceCard(notation, one,
    makeTable(headings, rowsOf(one.conflicts.map((number) => conflicts[number])))));
  const settled = conflicts.filter((it) => it.isResolved);
  const open = conflicts.filter((it) => !it.isResolved);
  showConflictList(`${open.length} unresolved, ${settled.length} settled by declarations`,
    cards, headings, rowsOf(advice.length ? settled : [...open, ...settled]));
}

/**
 * @param {Notation} notation
 * @param {import('./data.js').Predictions} table
 */
export function showClashes(notation, table) {
  const rows = table.flatMap((row, symbol) => Object.entries(row).flatMap(([token, cell]) =>
    (cell?.clash ? [make('tr', make('td.unsettled', notation.symbol(symbol)),
      make('td', notation.symbol(Number(token))), make('td', ...prose(cell.clash)),
      make('td', notation.rule(cell.rules[0])))] : [])));
  showConflictList(`${rows.length} in the LL(1) table`, [],
    ['Expecting', 'Before', 'Why there is a choice', 'The parser takes'], rows);
}
