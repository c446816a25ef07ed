// One state of the automaton: its items, and its actions grouped by what they do.
import { NONE, isSameAction } from './data.js';
import { make } from './dom.js';
import { kernelOf } from './notation.js';

/** @typedef {import('./notation.js').Notation} Notation */

/**
 * @param {Notation} notation
 * @param {import('./data.js').Item} item
 * @param {boolean} isCurrent
 */
function itemRow(notation, { rule, dot, lookaheads }, isCurrent) {
  const row = make(isCurrent ? 'li.current' : 'li', notation.rule(rule, dot));
  if (lookaheads.length) {
    row.append(make('span.lookaheads', ' before ', ...notation.symbols(lookaheads)));
  }
  return row;
}

/**
 * The items that explain the current step come first; a long closure starts folded.
 * @param {Notation} notation
 * @param {number} number of the state
 * @param {(item: import('./data.js').Item) => boolean} isCurrent
 */
export function itemList(notation, number, isCurrent = () => false) {
  const { items } = notation.grammar.states[number];
  const kernel = kernelOf(notation.grammar, number);
  const isComplete = (/** @type {import('./data.js').Item} */ item) =>
    item.dot === notation.grammar.rules[item.rule].right.length;
  const shown = items.filter((item) =>
    items.length <= 7 || kernel.includes(item) || isComplete(item) || isCurrent(item));
  const rank = (/** @type {import('./data.js').Item} */ item) =>
    (isCurrent(item) ? 0 : isComplete(item) ? 1 : 2);
  if (shown.length > 7) shown.sort((first, second) => rank(first) - rank(second));
  const list = make('ul.items', ...shown.map((item) => itemRow(notation, item, isCurrent(item))));
  const others = items.filter((item) => !shown.includes(item));
  if (others.length === 0) return [list];
  return [list, make('details', make('summary', `${others.length} more by closure`),
    make('ul.items', ...others.map((item) => itemRow(notation, item, false))))];
}

/**
 * @param {Notation} notation
 * @param {number} number of the state
 * @param {number} lookahead whose action is marked and comes first
 */
export function actionList(notation, number, lookahead = NONE) {
  const state = notation.grammar.states[number];
  /** @type {{tokens: number[], action: import('./data.js').Action}[]} */
  const groups = [];
  for (const [token, action] of Object.entries(state.actions)) {
    const group = groups.find((other) => isSameAction(other.action, action));
    if (group) group.tokens.push(Number(token));
    else if (action) groups.push({ tokens: [Number(token)], action });
  }
  const rows = groups.map(({ tokens, action }) =>
    make(tokens.includes(lookahead) ? 'li.current' : 'li',
      make('span.on', ...notation.symbols(tokens)), make('span', ...notation.action(action))));
  rows.push(make(lookahead !== NONE && !state.actions[lookahead] ? 'li.current' : 'li',
    make('span.on.faint', groups.length ? 'otherwise' : 'always'),
    make('span', ...notation.action(state.otherwise))));
  for (const [symbol, target] of Object.entries(state.gotos)) {
    rows.push(make('li', make('span.on', notation.symbol(Number(symbol))),
      make('span', 'go to ', notation.stateLink(target))));
  }
  if (rows.length > 5) rows.sort((a, b) => b.classList.length - a.classList.length);
  return make('ul.actions', ...rows);
}
