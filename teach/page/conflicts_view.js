// Every conflict in one list. The unresolved ones come first, each with Bison's counterexample
// drawn as two trees; then those that declarations settled.
import { NONE } from './data.js';
import { byId, inputById, make, makeTable } from './dom.js';
import { drawTrees } from './drawing.js';
import { plainFigure } from './forest.js';

/** @typedef {import('./data.js').Conflict} Conflict */
/** @typedef {import('./data.js').Derivation} Derivation */
/** @typedef {import('./notation.js').Notation} Notation */

/**
 * @param {import('./data.js').Grammar} grammar
 * @param {Derivation} tree
 * @returns {import('./drawing.js').Figure}
 */
function derivationFigure(grammar, tree) {
  if (tree.symbol === NONE) return plainFigure('•', 'dot');
  const { label, isToken } = grammar.symbols[tree.symbol];
  const figure = plainFigure(label, isToken ? 'token' : 'nonterminal');
  figure.children = tree.children.map((child) => derivationFigure(grammar, child));
  if (tree.isExpanded && tree.children.length === 0) figure.caption = 'ε';
  return figure;
}

/**
 * @param {Derivation} tree
 * @returns {number[]}
 */
function leavesOf(tree) {
  return tree.isExpanded ? tree.children.flatMap(leavesOf) : [tree.symbol];
}

/**
 * @param {Notation} notation
 * @param {Conflict} conflict
 */
function unresolvedCard(notation, conflict) {
  const kind = conflict.outcome.kind === 'reduce' ? 'Reduce/reduce' : 'Shift/reduce';
  const sentences = conflict.readings.map(({ tree }) => leavesOf(tree));
  const figures = conflict.readings.map(({ title, tree }, index) => make('figure',
    make('figcaption', make('b', `${title} `), make('code', ...sentences[index].flatMap((symbol) =>
      [symbol === NONE ? make('span.dot', '•') : notation.symbol(symbol), ' ']))),
    drawTrees([derivationFigure(notation.grammar, tree)], 1)));
  const moral = `${sentences[0]}` === `${sentences[1]}` ?
    'One sentence has two trees: the grammar is ambiguous.' :
    'Bison found no sentence with two trees. The grammar may only need more lookahead or context.';
  return make('article.unresolved',
    make('h3', `${kind} conflict on `, make('code', notation.symbol(conflict.token)), ' in ',
      notation.stateLink(conflict.state)),
    make('p', 'An ', ...notation.reason(conflict), ' ', notation.lineLink(conflict.line), '. ',
      figures.length ? moral : ''),
    make('div.readings', ...figures));
}

/**
 * @param {Notation} notation
 * @param {Conflict} conflict
 */
function settledRow(notation, conflict) {
  const cells = [
    [notation.stateLink(conflict.state, `${conflict.state}`)],
    [notation.rule(conflict.rule, notation.grammar.rules[conflict.rule].right.length)],
    [notation.symbol(conflict.token)],
    [notation.action(conflict.outcome)[0], ': ', ...notation.reason(conflict)],
    notation.declaration(conflict),
  ];
  return make('tr', ...cells.map((cell) => make('td', ...cell)));
}

/** @param {Notation} notation */
export function showConflicts(notation) {
  const { conflicts } = notation.grammar;
  const cards = conflicts.filter((c) => !c.isResolved).map((c) => unresolvedCard(notation, c));
  const rows = conflicts.filter((c) => c.isResolved).map((c) => settledRow(notation, c));
  const headings = ['State', 'Could reduce', 'or shift', 'Outcome', 'Settled by'];
  byId('conflict-count').textContent =
    `${cards.length} unresolved, ${rows.length} settled by declarations`;
  byId('conflict-list').replaceChildren(...cards,
    rows.length ? makeTable(headings, rows) : '',
    conflicts.length ? '' : make('p.hint', 'No state of this grammar has a choice to make.'));
  byId('conflict-search').addEventListener('input', () => {
    const wanted = inputById('conflict-search').value.trim();
    for (const entry of [...cards, ...rows]) entry.hidden = !entry.textContent?.includes(wanted);
  });
}
