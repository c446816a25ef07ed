// The twin of teach/ll/top_down.cpp. The stack is a linked list of the tree's unfinished nodes, and
// each node knows the step that filled it in, so the tree can be drawn as it was at any step.
import { END_TOKEN, NONE } from './data.js';
import { furthest } from './simulator.js';

/**
 * @typedef {object} Goal a node of the tree, and until its step an entry of the stack
 * @property {number} symbol
 * @property {Goal | null} parent
 * @property {Goal | null} below
 * @property {number} depth on the stack
 * @property {Goal[]} children
 * @property {number} step the step that predicted its rule or matched it
 * @property {number} from its first token
 */

/**
 * @typedef {object} TopDownStep
 * @property {'predict' | 'match' | 'accept' | 'error' | 'loop'} kind
 * @property {Goal} top the stack before the step
 * @property {number} position of the lookahead, among the tokens
 * @property {number} conflict not NONE if the table had a choice
 */

/**
 * @param {number} symbol
 * @param {Goal | null} parent
 * @param {Goal | null} below
 * @returns {Goal}
 */
function newGoal(symbol, parent, below) {
  const depth = below ? below.depth + 1 : 0;
  return { symbol, parent, below, depth, children: [], step: Infinity, from: NONE };
}

/**
 * True if the goal is inside another of its kind, with no token read between them.
 * @param {Goal} goal
 */
function isLeftRecursive(goal) {
  let outer = goal.parent;
  while (outer && outer.from === goal.from && outer.symbol !== goal.symbol) outer = outer.parent;
  return outer?.from === goal.from;
}

/**
 * @param {import('./data.js').Grammar} grammar
 * @param {import('./data.js').Predictions} table
 * @param {number} start a nonterminal
 * @param {number[]} tokens
 */
function parseFrom(grammar, table, start, tokens) {
  /** @type {TopDownStep[]} */
  const steps = [];
  /** @type {Goal | null} */
  let stack = newGoal(start, null, newGoal(END_TOKEN, null, null));
  for (let position = 0; stack;) {
    /** @type {Goal} */
    const top = stack;
    const cell = table[top.symbol][tokens[position]];
    top.from = position;
    /** @type {TopDownStep['kind']} */
    let kind = 'error';
    if (top.symbol === tokens[position]) kind = top.symbol === END_TOKEN ? 'accept' : 'match';
    if (cell) kind = isLeftRecursive(top) ? 'loop' : 'predict';
    steps.push({ kind, top, position, conflict: cell?.clash ? cell.rules[0] : NONE });
    if (kind !== 'predict' && kind !== 'match') break;
    top.step = steps.length - 1;
    stack = top.below;
    if (!cell) position++;
    for (const symbol of cell ? [...grammar.rules[cell.rules[0]].right].reverse() : []) {
      top.children.unshift(stack = newGoal(symbol, top, stack));
    }
  }
  return steps;
}

/**
 * @param {import('./data.js').Grammar} grammar
 * @param {import('./data.js').Predictions} table
 * @param {number[]} tokens ending with END_TOKEN
 */
export function parseTopDown(grammar, table, tokens) {
  return furthest(grammar.startStates.map((_, rule) =>
    parseFrom(grammar, table, grammar.rules[rule].right[0], tokens)));
}
