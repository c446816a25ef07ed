// The parse, one step at a time. Each pane shows the parser just before the step in the headline.
// What differs between a bottom-up parse and a top-down one is left to `panes`.
import { BottomUpPanes } from './bottom_up_panes.js';
import { END_TOKEN, NONE } from './data.js';
import { byId, inputById, make, makeButton, prose, shortened } from './dom.js';
import { drawTrees } from './drawing.js';
import { Player } from './player.js';
import { inputOf } from './reading.js';
import { TextView, firstWhere, numberAt } from './rows.js';
import { TopDownPanes } from './top_down_panes.js';

const STACK_ENTRIES_SHOWN = 30;
const SMALLEST_TREE_ZOOM = 0.84;
const LARGEST_TREE_ZOOM = 1.35;

export class ParseView {
  /** @type {import('./data.js').Input} */
  input = { tokens: [], spans: [] };
  source = new TextView(byId('source'));
  player = new Player((index) => this.showStep(index));

  /**
   * @param {import('./notation.js').Notation} notation
   * @param {import('./data.js').PageData} data
   */
  constructor(notation, data) {
    this.notation = notation;
    this.data = data;
    this.panes = data.predictions ? new TopDownPanes(notation, data.predictions) :
      new BottomUpPanes(notation);
    if (!data.input) this.offerTyping();
    this.parse();
    const tree = byId('tree');
    byId('source').addEventListener('click', (event) => this.pointAt(numberAt(event, 'offset')));
    tree.addEventListener('click', (event) =>
      this.player.goTo(numberAt(event, 'step') ?? this.player.index));
    new ResizeObserver(() => tree.isConnected && this.showTree(this.player.index)).observe(tree);
  }

  get state() { return this.panes.stateAt(this.player.index); }

  // The text may have been changed in the lexer view.
  show() {
    if (this.source.text !== this.data.text) this.parse();
  }

  hide() { this.player.pause(); }

  /** @param {string} key */
  press(key) { return this.player.press(key); }

  parse() {
    const { input, complaint } = inputOf(this.data);
    const box = inputById('sentence');
    if (!this.data.input && box.value !== this.data.text) box.value = this.data.text;
    byId('complaint').replaceChildren(...prose(complaint));
    this.input = input;
    this.source.setText(this.data.text);
    this.panes.run(input.tokens);
    this.player.load(this.panes.steps, 0);
  }

  // The first error, or else the finished tree.
  goToOutcome() {
    const outcome = this.panes.steps.findIndex(({ kind }) => /^(error|accept|loop)$/.test(kind));
    this.player.goTo(Math.max(outcome, 0));
  }

  /** @param {string} text */
  type(text) {
    this.data.text = text;
    this.parse();
    this.goToOutcome();
  }

  offerTyping() {
    const { grammar, vocabulary, scanner } = this.data;
    const box = inputById('sentence');
    byId('parse').classList.add('typed', scanner ? 'scanned' : 'spelled');
    box.setAttribute('rows', scanner ? '5' : '2');
    box.addEventListener('input', () => this.type(box.value));
    if (scanner) return;
    box.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      box.blur();
      this.player.goTo(0);
    });
    grammar.symbols.forEach(({ isToken, isUsed, label }, token) => {
      if (!isToken || !isUsed || !vocabulary.spellings.some((pair) => pair[1] === token)) return;
      byId('palette').append(makeButton('button.token',
        () => this.type(`${box.value.trimEnd()} ${label}`.trimStart()), label));
    });
  }

  /** @param {number | null} offset */
  pointAt(offset) {
    if (offset === null) return;
    const [{ steps }, { spans }] = [this.panes, this.input];
    const step = firstWhere(steps.length, (i) => spans[steps[i].position][1] > offset);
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

  /** @param {number} index */
  showStep(index) {
    const { kind, conflict, position } = this.panes.steps[index];
    const { headline, why } = this.panes.narrate(index);
    byId('headline').replaceChildren(...headline);
    byId('why').replaceChildren(...why);
    byId('narration').className = `narration ${kind} ${conflict === NONE ? '' : 'decision'}`;
    byId('stack').replaceChildren(...this.panes.stackCells(index, STACK_ENTRIES_SHOWN));
    this.showLookahead(position);
    this.showSource(position, this.panes.handleAt(index));
    this.showTree(index);
    this.panes.showState(index);
  }

  /**
   * @param {number} position of the lookahead
   * @param {{from: number, to: number}} handle the tokens that are about to be reduced
   */
  showSource(position, handle) {
    const next = this.input.spans[position];
    this.source.marks = [
      { span: next, style: 'next' },
      { span: this.spanOf(handle), style: 'handle' },
      { span: [next[1], Infinity], style: 'unread' },
    ];
    this.source.reveal(next[0]);
    this.source.rows.revealAcross('.next');
    this.notation.links.toSpan?.(next);
  }

  /** @param {number} position */
  showLookahead(position) {
    const token = this.input.tokens[position];
    const text = shortened(this.source.text.slice(...this.input.spans[position]), 16);
    const isPlain = token === END_TOKEN || text === this.data.grammar.symbols[token].label;
    byId('lookahead').replaceChildren(this.notation.symbol(token), isPlain ? '' : ` ${text}`);
  }

  /** @param {number} index */
  showTree(index) {
    const pane = byId('tree');
    const unit = SMALLEST_TREE_ZOOM * parseFloat(getComputedStyle(pane).fontSize) / 16;
    const room = { width: pane.clientWidth / unit, height: pane.clientHeight / unit };
    const figures =
      this.panes.figures(index, (range) => this.source.text.slice(...this.spanOf(range)), room);
    pane.replaceChildren(figures.length ? drawTrees(figures, LARGEST_TREE_ZOOM) :
      make('p.hint', 'The stack is empty. Press → to take a step, or Space to play.'));
  }
}
