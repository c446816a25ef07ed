// The parse, one step at a time. Each pane shows the parser just before the step in the headline.
import { END_TOKEN, NONE } from './data.js';
import { byId, inputById, make, makeButton, shortened } from './dom.js';
import { drawTrees } from './drawing.js';
import { Forest } from './forest.js';
import { narrate } from './narration.js';
import { Player } from './player.js';
import { TextView, firstWhere, numberAt } from './rows.js';
import { readSentence, sampleSentence } from './sentence.js';
import { simulate } from './simulator.js';
import { actionList, itemList } from './state_panel.js';

/** @typedef {import('./simulator.js').Step} Step */

const STACK_ENTRIES_SHOWN = 30;
const SMALLEST_TREE_ZOOM = 0.84;
const LARGEST_TREE_ZOOM = 1.35;

export class ParseView {
  /** @type {import('./data.js').Input} */
  input = { tokens: [], spans: [] };
  /** @type {Step[]} */
  steps = [];
  source = new TextView(byId('source'));
  player = new Player((index) => this.show(this.steps[index]));

  /**
   * @param {import('./notation.js').Notation} notation
   * @param {import('./data.js').PageData} data
   */
  constructor(notation, { grammar, text, input, vocabulary }) {
    this.notation = notation;
    this.grammar = grammar;
    if (input) this.load(text, input, false);
    if (vocabulary) this.offerTyping(vocabulary, text);
    byId('source').addEventListener('click', (event) => this.goToOffset(numberAt(event, 'offset')));
    byId('tree').addEventListener('click', (event) =>
      this.player.goTo(numberAt(event, 'step') ?? this.player.index));
    new ResizeObserver(() => this.show(this.steps[this.player.index])).observe(byId('tree'));
  }

  get state() { return this.steps[this.player.index].top.state; }

  /**
   * @param {string} text
   * @param {import('./data.js').Input} input
   * @param {boolean} showsOutcome start at the first error or the finished tree
   */
  load(text, input, showsOutcome) {
    this.input = input;
    this.source.setText(text);
    this.steps = simulate(this.grammar, input.tokens);
    const outcome = this.steps.findIndex(({ kind }) => ['error', 'accept', 'loop'].includes(kind));
    this.player.load(this.steps, showsOutcome ? Math.max(outcome, 0) : 0);
  }

  /**
   * @param {import('./data.js').Vocabulary} vocabulary
   * @param {string} text
   */
  offerTyping(vocabulary, text) {
    const box = inputById('sentence');
    const parse = (showsOutcome = true) => {
      const { input, unknown } = readSentence(vocabulary, box.value);
      byId('complaint').replaceChildren(
        ...(unknown ? [make('code', unknown), ' is not a token of this grammar'] : []));
      this.load(box.value, input, showsOutcome);
    };
    this.grammar.symbols.forEach(({ isToken, isUsed, label }, token) => {
      if (!isToken || !isUsed || !vocabulary.spellings.some((pair) => pair[1] === token)) return;
      byId('palette').append(makeButton('button.token', () => {
        box.value = `${box.value.trimEnd()} ${label}`.trimStart();
        parse();
      }, label));
    });
    byId('parse').classList.add('typed');
    box.value = text.replaceAll('\n', ' ') || sampleSentence(this.grammar);
    box.addEventListener('input', () => parse());
    box.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      box.blur();
      this.player.goTo(0);
    });
    parse(false);
  }

  /** @param {number | null} offset */
  goToOffset(offset) {
    if (offset === null) return;
    const { steps, input } = this;
    const step = firstWhere(steps.length, (i) => input.spans[steps[i].position][1] > offset);
    this.player.goTo(Math.min(step, steps.length - 1));
  }

  /**
   * The text that the tokens from `from` up to `to` cover.
   * @param {{from: number, to: number}} range
   * @returns {import('./data.js').Span}
   */
  spanOf({ from, to }) {
    return from < to ? [this.input.spans[from][0], this.input.spans[to - 1][1]] : [NONE, NONE];
  }

  /** @param {Step} step */
  show(step) {
    const token = this.input.tokens[step.position];
    const { headline, why } = narrate(this.notation, step, token);
    byId('headline').replaceChildren(...headline);
    byId('why').replaceChildren(...why);
    byId('narration').className = step.conflict === NONE ? step.kind : `${step.kind} decision`;
    const handle = step.kind === 'reduce' ? this.grammar.rules[step.target].right.length : 0;
    this.showSource(step, handle);
    this.showStack(step, handle);
    this.showTree(step);
    this.showState(step, token);
  }

  /**
   * @param {Step} step
   * @param {number} handle how many entries are about to be reduced
   */
  showSource({ top, position }, handle) {
    let from = top.to;
    for (let entry = top; entry.below && top.depth - entry.depth < handle; entry = entry.below) {
      from = entry.from;
    }
    const next = this.input.spans[position];
    this.source.marks = [
      { span: next, style: 'next' },
      { span: this.spanOf({ from, to: top.to }), style: 'handle' },
      { span: [next[1], Infinity], style: 'unread' },
    ];
    this.source.reveal(next[0]);
    this.source.rows.revealAcross('.next');
  }

  /**
   * @param {Step} step
   * @param {number} handle
   */
  showStack({ top, position }, handle) {
    const cells = [];
    /** @type {import('./simulator.js').Entry | null} */
    let entry = top;
    for (; entry && cells.length < STACK_ENTRIES_SHOWN; entry = entry.below) {
      cells.push(make(cells.length < handle ? 'li.handle' : 'li',
        entry.below ? this.notation.symbol(entry.symbol) : make('span.faint', '⊥'),
        this.notation.stateLink(entry.state, `${entry.state}`)));
    }
    if (entry) cells.push(make('li.faint', `${entry.depth + 1} more`));
    byId('stack').replaceChildren(...cells);

    const token = this.input.tokens[position];
    const text = shortened(this.source.text.slice(...this.input.spans[position]), 16);
    const isPlain = token === END_TOKEN || text === this.grammar.symbols[token].label;
    byId('lookahead').replaceChildren(this.notation.symbol(token), isPlain ? '' : ` ${text}`);
  }

  /** @param {Step} step */
  showTree(step) {
    const pane = byId('tree');
    const unit = SMALLEST_TREE_ZOOM * parseFloat(getComputedStyle(pane).fontSize) / 16;
    const room = { width: pane.clientWidth / unit, height: pane.clientHeight / unit };
    const forest = new Forest(this.grammar,
      (entry) => this.source.text.slice(...this.spanOf(entry)), room);
    const figures = forest.at(step);
    pane.replaceChildren(figures.length ? drawTrees(figures, LARGEST_TREE_ZOOM) :
      make('p.hint', 'The stack is empty. Press → to take a step, or Space to play.'));
  }

  /**
   * @param {Step} step
   * @param {number} token
   */
  showState(step, token) {
    const { notation, grammar } = this;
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
