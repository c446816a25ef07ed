// Chooses how much of the parse tree to draw. The stack's entries are the roots. A whole program's
// tree would be unreadable, so subtrees start folded, and unfold, newest first, while they fit.
import { shortened } from './dom.js';
import { sizeOf } from './drawing.js';

/** @typedef {import('./simulator.js').Entry} Entry */
/** @typedef {import('./drawing.js').Figure} Figure */

/**
 * @param {string} label
 * @param {string} style
 * @returns {Figure}
 */
export function plainFigure(label, style) {
  return { label, style, caption: '', isFolded: false, children: [] };
}

export class Forest {
  /**
   * @param {import('./data.js').Grammar} grammar
   * @param {(entry: Entry) => string} textOf
   * @param {{width: number, height: number}} room in the units of drawing.js
   */
  constructor(grammar, textOf, room) {
    this.grammar = grammar;
    this.textOf = textOf;
    this.room = room;
    /** @type {Figure[]} */
    this.roots = [];
    /** @type {{figure: Figure, entry: Entry, distance: number}[]} */
    this.folded = [];
  }

  fits(share = 1) {
    const { width, height } = sizeOf(this.roots);
    return width <= share * this.room.width && height <= this.room.height;
  }

  /**
   * @param {Entry} entry
   * @param {number} distance from where the parser is working
   */
  figureOf(entry, distance) {
    const { isToken, label } = this.grammar.symbols[entry.symbol];
    const text = shortened(this.textOf(entry), 10);
    const figure = plainFigure(label, isToken ? 'token' : 'nonterminal');
    figure.step = entry.step;
    figure.isFolded = entry.children.length > 0;
    if (text !== label) figure.caption = isToken || figure.isFolded ? text : 'ε';
    if (figure.isFolded) this.folded.push({ figure, entry, distance });
    return figure;
  }

  /**
   * Takes entries from the top of the stack while they fit in a share of the width.
   * @param {Entry} top
   * @param {number} handle how many are about to be reduced; they are always taken
   */
  takeRoots(top, handle) {
    for (let entry = top; entry.below; entry = entry.below) {
      const count = this.roots.length;
      const figure = this.figureOf(entry, count < handle ? 0 : count);
      if (count < handle) figure.style += ' handle';
      this.roots.unshift(figure);
      if (count >= Math.max(handle, 3) && !this.fits(0.6)) {
        this.roots[0] = plainFigure('…', 'rest');
        return;
      }
    }
  }

  unfold() {
    while (this.folded.length > 0) {
      this.folded.sort((first, second) => second.distance - first.distance);
      const [{ figure, entry, distance }] = this.folded.splice(-1);
      const [before, waiting] = [{ ...figure }, this.folded.length];
      const children = entry.children.map((child, index) =>
        this.figureOf(child, distance + 1 + (entry.children.length - index) / 100));
      Object.assign(figure, { children, isFolded: false, caption: '' });
      if (this.fits()) continue;
      Object.assign(figure, before);
      this.folded.length = waiting;
    }
  }

  /**
   * A reduction is drawn as its node about to appear over the entries that it takes.
   * @param {import('./simulator.js').Step} step
   */
  at(step) {
    const rule = step.kind === 'reduce' ? this.grammar.rules[step.target] : null;
    const top = step.kind === 'accept' && step.top.below ? step.top.below : step.top; // past $end
    this.takeRoots(top, rule?.right.length ?? 0);
    if (rule) {
      const parent = plainFigure(this.grammar.symbols[rule.left].label, 'nonterminal coming');
      parent.children = this.roots.splice(this.roots.length - rule.right.length);
      if (rule.right.length === 0) parent.caption = 'ε';
      this.roots.push(parent);
    }
    this.unfold();
    return this.roots;
  }
}
