// What the parse view shows of an LR parse: the forest on the stack, and the state on top of it.
import { NONE } from './data.js';
import { byId, make } from './dom.js';
import { Forest } from './forest.js';
import { narrate } from './narration.js';
import { simulate } from './simulator.js';
import { actionList, itemList } from './state_panel.js';

export class BottomUpPanes {
  /** @type {import('./simulator.js').Step[]} */
  steps = [];
  /** @type {number[]} */
  tokens = [];

  /** @param {import('./notation.js').Notation} notation */
  constructor(notation) {
    this.notation = notation;
    this.grammar = notation.grammar;
    byId('items-name').textContent = 'items';
    byId('actions-name').textContent = 'Actions';
  }

  /** @param {number[]} tokens */
  run(tokens) {
    this.tokens = tokens;
    this.steps = simulate(this.grammar, tokens);
  }

  /** @param {number} index */
  stateAt(index) { return this.steps[index].top.state; }

  /**
   * How many entries are about to be reduced.
   * @param {number} index
   */
  handleSize(index) {
    const { kind, target } = this.steps[index];
    return kind === 'reduce' ? this.grammar.rules[target].right.length : 0;
  }

  /**
   * The tokens under those entries.
   * @param {number} index
   */
  handleAt(index) {
    const [{ top }, size] = [this.steps[index], this.handleSize(index)];
    let from = top.to;
    for (let entry = top; entry.below && top.depth - entry.depth < size; entry = entry.below) {
      from = entry.from;
    }
    return { from, to: top.to };
  }

  /** @param {number} index */
  narrate(index) {
    const step = this.steps[index];
    return narrate(this.notation, step, this.tokens[step.position]);
  }

  /**
   * @param {number} index
   * @param {number} most
   */
  stackCells(index, most) {
    const cells = [];
    /** @type {import('./simulator.js').Entry | null} */
    let entry = this.steps[index].top;
    for (; entry && cells.length < most; entry = entry.below) {
      cells.push(make(cells.length < this.handleSize(index) ? 'li.handle' : 'li',
        entry.below ? this.notation.symbol(entry.symbol) : make('span.faint', '⊥'),
        this.notation.stateLink(entry.state, `${entry.state}`)));
    }
    return entry ? [...cells, make('li.faint', `${entry.depth + 1} more`)] : cells;
  }

  /**
   * @param {number} index
   * @param {(range: {from: number, to: number}) => string} textOf
   * @param {{width: number, height: number}} room
   */
  figures(index, textOf, room) {
    return new Forest(this.grammar, textOf, room).at(this.steps[index]);
  }

  /** @param {number} index */
  showState(index) {
    const { notation, grammar } = this;
    const step = this.steps[index];
    const token = this.tokens[step.position];
    const { state } = step.top;
    const shifted = step.kind.startsWith('shift') ?
      grammar.states[step.target].items.filter((item) => item.dot > 0) : [];
    const isCurrent = (/** @type {import('./data.js').Item} */ { rule, dot }) =>
      (step.kind === 'reduce' ? rule === step.target && dot === grammar.rules[rule].right.length :
        shifted.some((item) => item.rule === rule && item.dot === dot + 1));
    const inUse = grammar.states[state].items.filter(isCurrent);
    byId('rule-line').replaceChildren(
      inUse.length === 1 ? notation.lineLink(grammar.rules[inUse[0].rule].line) : '');
    byId('rule').replaceChildren(inUse.length === 1 ? notation.rule(inUse[0].rule, inUse[0].dot) :
      make('span.faint', inUse.length ? `${inUse.length} rules are still possible` : 'none'));
    byId('state-name').replaceChildren(notation.stateLink(state, `State ${state}`));
    byId('items').replaceChildren(...itemList(notation, state, isCurrent));
    const followsTable = step.kind === 'shift' || step.kind === 'reduce' || step.conflict !== NONE;
    byId('actions').replaceChildren(actionList(notation, state, followsTable ? token : NONE));
  }
}
