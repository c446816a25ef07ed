// Source, typed AST and C side by side. Pointing at any of them picks one AST node, and then each
// pane lights what belongs to that node. All three are tied together by spans of the source.
import { byId, make, shortened } from './dom.js';
import { Rows, TextView, numberAt } from './rows.js';

/** @typedef {import('./data.js').Span} Span */

const DEEPEST_INDENT = 40;

/**
 * @param {Span | null | undefined} outer
 * @param {Span | null | undefined} inner
 */
function covers(outer, inner) {
  return Boolean(outer && inner && outer[0] <= inner[0] && inner[1] <= outer[1]);
}

/**
 * The indices of the shortest of the spans that cover `inner`.
 * @param {(Span | null)[]} spans
 * @param {Span | null} inner
 */
function tightestAround(spans, inner) {
  let shortest = Infinity;
  /** @type {number[]} */
  let found = [];
  spans.forEach((span, index) => {
    if (!span || !covers(span, inner) || span[1] - span[0] > shortest) return;
    if (span[1] - span[0] < shortest) [shortest, found] = [span[1] - span[0], []];
    found.push(index);
  });
  return found;
}

export class TranslationView {
  source = new TextView(byId('translation-source'));
  c = new TextView(byId('translation-c'));
  ast = new Rows(byId('translation-ast'), (index) => this.astRow(index));
  picked = -1;
  pickedEnd = -1; // the node after its last descendant

  /**
   * @param {string} text
   * @param {import('./data.js').Translation} translation
   */
  constructor(text, { tree, c, origins, diagnostics }) {
    this.tree = tree;
    this.spans = tree.map((node) => node.span);
    this.origins = origins;
    this.source.setText(text);
    this.ast.count = tree.length;
    this.c.setText(c || diagnostics);
    if (!c) byId('translation-c-name').textContent = 'No C: the program has errors';
    this.c.rows.reveal(Math.max(origins.findIndex(Boolean), 0));

    const nodeAround = (/** @type {Span | null} */ span) => tightestAround(this.spans, span).pop();
    this.listen(this.source.rows, 'offset', (offset) => nodeAround([offset, offset + 1]));
    this.listen(this.ast, 'row', (row) => row);
    this.listen(this.c.rows, 'row', (line) => nodeAround(origins[line]));
    byId('translation-ast').addEventListener('keydown', (event) => {
      const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!move) return;
      event.preventDefault();
      this.pick(Math.min(Math.max(this.picked + move, 0), tree.length - 1), null);
    });
  }

  /**
   * @param {Rows} rows
   * @param {string} attribute the `data-` attribute that tells where the pointer is
   * @param {(place: number) => number | undefined} nodeAt
   */
  listen(rows, attribute, nodeAt) {
    const point = (/** @type {Event} */ event) => {
      const place = numberAt(event, attribute);
      const node = place === null ? undefined : nodeAt(place);
      if (node !== undefined && node !== this.picked) this.pick(node, rows);
    };
    rows.pane.addEventListener('pointermove', point);
    rows.pane.addEventListener('pointerdown', point);
  }

  /**
   * @param {number} node
   * @param {Rows | null} pointedAt this pane must not scroll away under the pointer
   */
  pick(node, pointedAt) {
    const { span, depth } = this.tree[node];
    this.picked = node;
    this.pickedEnd = node + 1;
    while (this.tree[this.pickedEnd]?.depth > depth) this.pickedEnd++;
    this.source.marks = span ? [{ span, style: 'picked' }] : [];
    // A part of an expression has no line of its own, so it lights the line that it is part of.
    const inside = [...this.origins.keys()].filter((line) => covers(span, this.origins[line]));
    const lines = inside.length ? inside : tightestAround(this.origins, span);
    const lit = new Set(lines);
    this.c.isLit = (line) => lit.has(line);

    if (pointedAt !== this.source.rows && span) {
      this.source.reveal(span[0]);
      this.source.rows.revealAcross('.picked');
    }
    if (pointedAt !== this.ast) {
      this.ast.reveal(node);
      this.ast.revealAcross('.picked b');
    }
    if (pointedAt !== this.c.rows && lines.length) this.c.rows.reveal(lines[0]);
    for (const rows of [this.source.rows, this.ast, this.c.rows]) rows.draw();
  }

  /** @param {number} index */
  astRow(index) {
    const { depth, role, kind, text, type, symbol } = this.tree[index];
    const isInside = this.picked < index && index < this.pickedEnd;
    return make(index === this.picked ? 'div.picked' : isInside ? 'div.lit' : 'div',
      make('span.guides', '│'.repeat(Math.min(depth, DEEPEST_INDENT))),
      make('span.faint', role && `${role}: `), make('b', kind),
      make('span.token', text && ` ${shortened(text, 60)}`),
      make('span.nonterminal', type && ` : ${type}`), make('span.faint', symbol && ` → ${symbol}`));
  }
}
