// What the parse view shows of a top-down parse: the tree grows from its root, the stack holds what
// is still expected, and a row of the LL(1) table stands in place of a state.
import { NONE } from './data.js';
import { byId, joined, make, prose, shortened } from './dom.js';
import { sizeOf } from './drawing.js';
import { plainFigure } from './forest.js';
import { parseTopDown } from './top_down.js';

/** @typedef {import('./top_down.js').Goal} Goal */

const LEVELS_ABOVE = 7;
const LEVELS_OF_FINISHED_TREES = [12, 6, 4, 3, 2, 1, 0];

export class TopDownPanes {
  /** @type {import('./top_down.js').TopDownStep[]} */
  steps = [];
  /** @type {number[]} */
  tokens = [];

  /**
   * @param {import('./notation.js').Notation} notation
   * @param {import('./data.js').Predictions} table
   */
  constructor(notation, table) {
    this.notation = notation;
    this.grammar = notation.grammar;
    this.table = table;
    byId('parse').classList.add('top-down');
    byId('items-name').textContent = 'its row of the table';
    byId('actions-name').textContent = 'Its sets';
  }

  /** @param {number[]} tokens */
  run(tokens) {
    this.tokens = tokens;
    this.steps = parseTopDown(this.grammar, this.table, tokens);
  }

  stateAt() { return 0; }

  handleAt() { return { from: 0, to: 0 }; }

  /** @param {number} index */
  cellAt(index) {
    const { top, position } = this.steps[index];
    return this.table[top.symbol][this.tokens[position]];
  }

  /**
   * @param {number} index
   * @returns {import('./narration.js').Words}
   */
  narrate(index) {
    const { notation } = this;
    const { kind, top, position } = this.steps[index];
    const [cell, next] = [this.cellAt(index), notation.quoted(this.tokens[position])];
    if (kind === 'predict' && cell) {
      const why = cell.isByFollow ? ['It can be empty, and ', next, ' can follow it.'] :
        ['It can start with ', next, '.'];
      return { headline: [make('b.reduce', 'Predict '), make('code', notation.rule(cell.rules[0]))],
        why: cell.clash ? ['By default: ', ...prose(cell.clash), '.'] : why };
    }
    if (kind === 'match') {
      return { headline: [make('b.shift', 'Match '), next], why: ['It is what was expected.'] };
    }
    if (kind === 'accept') {
      return { headline: [make('b.accept', 'Accept')], why: ['The parse is complete.'] };
    }
    if (kind === 'loop') {
      return { headline: [make('b.error', 'Give up')],
        why: [notation.quoted(top.symbol), ' is left-recursive: it would be predicted for ever.'] };
    }
    const expected = this.grammar.symbols[top.symbol].isToken ? [top.symbol] :
      Object.keys(this.table[top.symbol]).map(Number);
    return { headline: [make('b.error', 'Syntax error'), ' at ', next],
      why: ['Expected ', ...joined(expected.map((token) => notation.quoted(token)), ' ')] };
  }

  /**
   * @param {number} index
   * @param {number} most
   */
  stackCells(index, most) {
    const cells = [];
    /** @type {Goal | null} */
    let goal = this.steps[index].top;
    for (; goal && cells.length < most; goal = goal.below) {
      cells.push(make(cells.length ? 'li' : 'li.handle', this.notation.symbol(goal.symbol)));
    }
    return goal ? [...cells, make('li.faint', `${goal.depth + 1} more`)] : cells;
  }

  /**
   * The way down to the current goal is always drawn, and as much of the rest as fits.
   * @param {number} index
   * @param {(range: {from: number, to: number}) => string} textOf
   * @param {{width: number, height: number}} room
   */
  figures(index, textOf, room) {
    const { top } = this.steps[index];
    const way = [top.below ? top : this.steps[0].top];
    while (way.length <= LEVELS_ABOVE && way[0].parent) way.unshift(way[0].parent);
    /** @type {(goal: Goal, levels: number) => import('./drawing.js').Figure} */
    const figureOf = (goal, levels) => {
      const { isToken, label } = this.grammar.symbols[goal.symbol];
      const state = goal === top ? 'handle' : goal.step > index ? 'waiting' : '';
      const figure = plainFigure(label, `${isToken ? 'token' : 'nonterminal'} ${state}`);
      if (goal.step > index) return figure;
      figure.step = goal.step;
      const text = isToken ? shortened(textOf({ from: goal.from, to: goal.from + 1 }), 10) : 'ε';
      if (goal.children.length === 0 && text !== label) figure.caption = text;
      const below = way.includes(goal) ? levels : levels - 1;
      figure.isFolded = below < 0 && goal.children.length > 0;
      if (!figure.isFolded) figure.children = goal.children.map((it) => figureOf(it, below));
      return figure;
    };
    const fits = (/** @type {number} */ levels) => {
      const { width, height } = sizeOf([figureOf(way[0], levels)]);
      return width <= 1.25 * room.width && height <= 1.25 * room.height;
    };
    return [figureOf(way[0], LEVELS_OF_FINISHED_TREES.find(fits) ?? 0)];
  }

  /** @param {number} index */
  showState(index) {
    const { notation, grammar } = this;
    const { symbol } = this.steps[index].top;
    const taken = this.cellAt(index);
    const rule = taken?.rules[0] ?? NONE;
    byId('rule-line').replaceChildren(taken ? notation.lineLink(grammar.rules[rule].line) : '');
    byId('rule').replaceChildren(taken ? notation.rule(rule) : make('span.faint', 'none'));
    byId('state-name').replaceChildren(make('span', 'Expecting ', notation.symbol(symbol)));
    const rows = Object.entries(this.table[symbol]).map(([token, cell]) =>
      make(cell === taken ? 'li.current' : 'li', make('span.on', notation.symbol(Number(token))),
        make(cell?.clash ? 'span.unsettled' : 'span',
          ...(cell?.rules ?? []).map((it) => make('div', notation.rule(it))))));
    byId('items').replaceChildren(rows.length ? make('ul.actions', ...rows) :
      make('p.faint', 'A token has no row: it must be the next one.'));
    const { isToken, first, follow } = grammar.symbols[symbol];
    const sets = Object.entries({ FIRST: first, FOLLOW: follow }).map(([name, set]) =>
      make('li', make('span.faint', name), make('span.on', ...notation.symbols(set))));
    byId('actions').replaceChildren(isToken ? '' : make('ul.actions', ...sets));
  }
}
