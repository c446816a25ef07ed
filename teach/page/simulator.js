// The twin of teach/lr/simulator.cpp: it takes the steps of Bison's generated parser. Here the
// stack is a linked list that is never changed, and each entry is also a node of the parse tree.
// So every step keeps its own stack and trees for nothing, and going to any step is immediate.
import { END_TOKEN, ERROR_TOKEN, INVALID_TOKEN, NONE, actionOn, needsLookahead } from './data.js';

/**
 * @typedef {object} Entry
 * @property {number} symbol
 * @property {number} state
 * @property {Entry | null} below
 * @property {number} depth
 * @property {Entry[]} children
 * @property {number} from its first token
 * @property {number} to the token after its last
 * @property {number} step the step that made it
 */

/**
 * @typedef {object} Step
 * @property {'shift' | 'reduce' | 'accept' | 'error' | 'quiet-error' | 'discard' | 'pop' |
 *     'shift-error' | 'abort' | 'loop'} kind
 * @property {Entry} top the stack before the step
 * @property {number} position of the lookahead, among the tokens
 * @property {number} target the state shifted to, or the rule reduced by
 * @property {number} conflict the conflict whose outcome this step is
 */

// After an error, this many tokens must be shifted before the next one is reported.
const QUIET_SHIFTS = 3;

// Rules like `a: a` can make a parser go round without reading. Real work between two tokens soon
// brings the stack lower than it was.
class LoopGuard {
  lowest = Infinity;
  idleSteps = 0;

  /** @param {number} depth */
  isStuck(depth) {
    if (depth < this.lowest) [this.lowest, this.idleSteps] = [depth, 0];
    return ++this.idleSteps > 500;
  }
}

/**
 * The stack after a reduction.
 * @param {import('./data.js').Grammar} grammar
 * @param {Entry} top
 * @param {number} rule
 * @param {number} step
 * @returns {Entry}
 */
function reduced(grammar, top, rule, step) {
  const { left, right } = grammar.rules[rule];
  const children = [];
  let below = top;
  while (children.length < right.length && below.below) {
    children.unshift(below);
    below = below.below;
  }
  const state = grammar.states[below.state].gotos[left];
  const from = children[0]?.from ?? top.to;
  return { symbol: left, state, below, depth: below.depth + 1, children, from, to: top.to, step };
}

/**
 * LAC: tries the reductions that the token would cause.
 * @param {import('./data.js').Grammar} grammar
 * @param {Entry} top
 * @param {number} token
 */
function canShift(grammar, top, token) {
  for (const guard = new LoopGuard(); !guard.isStuck(top.depth);) {
    const action = actionOn(grammar.states[top.state], token);
    if (action.kind !== 'reduce') return action.kind !== 'error';
    top = reduced(grammar, top, action.target, NONE);
  }
  return true; // so that the real parse runs into the loop and shows it
}

/**
 * @param {import('./data.js').Grammar} grammar
 * @param {Entry} top
 */
export function expectedTokens(grammar, top) {
  return [...grammar.symbols.keys()].filter((token) => grammar.symbols[token].isToken &&
    token !== ERROR_TOKEN && token !== INVALID_TOKEN && canShift(grammar, top, token));
}

class Simulator {
  /** @type {Step[]} */
  steps = [];
  position = 0;
  lookahead = NONE; // until a state needs it
  lookaheadIsChecked = false;
  quietShifts = 0;
  guard = new LoopGuard();
  finished = false;

  /**
   * @param {import('./data.js').Grammar} grammar
   * @param {number[]} tokens
   * @param {number} state the first
   */
  constructor(grammar, tokens, state) {
    /** @type {Entry} */
    this.top =
      { symbol: NONE, state, below: null, depth: 0, children: [], from: 0, to: 0, step: 0 };
    this.grammar = grammar;
    this.tokens = tokens;
    this.readsToken = grammar.states.map(needsLookahead);
  }

  get state() { return this.grammar.states[this.top.state]; }

  /** @param {Step['kind']} kind */
  record(kind, target = 0, conflict = NONE) {
    this.steps.push({ kind, top: this.top, position: this.position, target, conflict });
    this.finished = kind === 'accept' || kind === 'abort' || kind === 'loop';
  }

  takeStep() {
    if (this.guard.isStuck(this.top.depth)) return this.record('loop');
    if (!this.readsToken[this.top.state]) return this.perform(this.state.otherwise);
    if (this.lookahead === NONE) this.lookahead = this.tokens[this.position];
    if (this.lookahead === ERROR_TOKEN) { // the lexer's way to say that it has reported an error
      this.lookahead = INVALID_TOKEN;
      this.record('quiet-error');
      return this.recover();
    }
    const action = actionOn(this.state, this.lookahead);
    if (action.kind === 'reduce' && this.grammar.checksLookahead && !this.lookaheadIsChecked) {
      if (!canShift(this.grammar, this.top, this.lookahead)) return this.fail(NONE);
      this.lookaheadIsChecked = true;
    }
    return this.perform(action);
  }

  /** @param {import('./data.js').Action} action */
  perform({ kind, target }) {
    const conflict = this.state.decisions[this.tokens[this.position]] ?? NONE;
    if (kind === 'error') return this.fail(conflict);
    this.record(kind, target, conflict);
    if (kind === 'shift') {
      this.push(this.lookahead, target, this.position + 1);
      this.quietShifts = Math.max(this.quietShifts - 1, 0);
      this.advance();
    } else if (kind === 'reduce') {
      this.top = reduced(this.grammar, this.top, target, this.steps.length - 1);
      if (this.grammar.rules[target].endsRecovery) this.quietShifts = 0;
    }
  }

  /**
   * @param {number} symbol
   * @param {number} state
   * @param {number} to
   */
  push(symbol, state, to) {
    const [below, from, step] = [this.top, this.position, this.steps.length - 1];
    this.top = { symbol, state, below, depth: below.depth + 1, children: [], from, to, step };
  }

  advance() {
    this.lookahead = NONE;
    this.lookaheadIsChecked = false;
    if (this.position + 1 === this.tokens.length) return; // a lexer at the end keeps saying so
    this.position++;
    this.guard = new LoopGuard();
  }

  /** @param {number} conflict */
  fail(conflict) {
    this.record(this.quietShifts === 0 ? 'error' : 'quiet-error', 0, conflict);
    // If nothing was shifted since the last error, this token is of no use to recovery.
    if (this.quietShifts === QUIET_SHIFTS && this.lookahead !== NONE) {
      if (this.lookahead === END_TOKEN) return this.record('abort');
      this.record('discard');
      this.advance();
    }
    return this.recover();
  }

  recover() {
    this.quietShifts = QUIET_SHIFTS;
    this.lookaheadIsChecked = false;
    while (actionOn(this.state, ERROR_TOKEN).kind !== 'shift') {
      if (!this.top.below) return this.record('abort');
      this.record('pop');
      this.top = this.top.below;
    }
    const { target } = actionOn(this.state, ERROR_TOKEN);
    this.record('shift-error', target);
    return this.push(ERROR_TOKEN, target, this.position);
  }
}

/**
 * Of the parses from several start symbols, the one that gets furthest before an error.
 * @template {{kind: string, position: number}} AnyStep
 * @param {AnyStep[][]} parses
 */
export function furthest(parses) {
  const reaches = parses.map((steps) =>
    steps.find(({ kind }) => /error|loop/.test(kind))?.position ?? Infinity);
  return parses[reaches.indexOf(Math.max(...reaches))];
}

/**
 * @param {import('./data.js').Grammar} grammar
 * @param {number[]} tokens ending with END_TOKEN
 */
export function simulate(grammar, tokens) {
  return furthest(grammar.startStates.map((start) => {
    const simulator = new Simulator(grammar, tokens, start);
    while (!simulator.finished) simulator.takeStep();
    return simulator.steps;
  }));
}
