// One cause of conflicts: its name, the fix, and an example drawn as two trees.
import { NONE } from './data.js';
import { make, makeButton, prose } from './dom.js';
import { drawTrees } from './drawing.js';
import { plainFigure } from './forest.js';

/** @typedef {import('./data.js').Derivation} Derivation */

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
 * @param {import('./notation.js').Notation} notation
 * @param {{title: string, tree: Derivation}} reading
 * @param {boolean} isChosen by the fix
 */
function readingFigure(notation, { title, tree }, isChosen) {
  const sentence = leavesOf(tree).flatMap((symbol) =>
    [symbol === NONE ? make('span.dot', '•') : notation.symbol(symbol), ' ']);
  return make(isChosen ? 'figure.chosen' : 'figure',
    make('figcaption', make('b', `${title} `), make('code', ...sentence)),
    drawTrees([derivationFigure(notation.grammar, tree)], 0.9));
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./data.js').Fix} fix
 */
function fixBox(notation, { summary, text, hunks, outcome }) {
  const { applyFix } = notation.links;
  const changes = hunks.map(({ line, removed, added }) => make('div.hunk', notation.lineLink(line),
    make('div', ...removed.map((old) => make('del', old)), ...added.map((it) => make('ins', it)))));
  return make('div.fix',
    applyFix ? makeButton('button.primary', () => applyFix(text), 'Apply this fix') : '',
    make('p', make('b', 'Fix. '), ...prose(summary)), ...changes, make('p', ...prose(outcome)));
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./data.js').Advice} advice
 * @param {HTMLElement} conflicts a table of them
 */
export function adviceCard(notation, advice, conflicts) {
  const { title, explanation, finding, readings, fix } = advice;
  const count = advice.conflicts.length;
  return make('article.unresolved',
    make('h3', title),
    make('p', ...prose(explanation), ' ', ...prose(finding)),
    fix ? fixBox(notation, fix) : make('p.faint', 'No fix was found.'),
    make('div.readings',
      ...readings.map((reading, index) => readingFigure(notation, reading, index === fix?.chosen))),
    make('details', make('summary', count === 1 ? '1 conflict' : `${count} conflicts`), conflicts));
}
