// Source, typed AST and C side by side. Pointing at any of them picks one AST node, and then each
// pane lights what belongs to that node. All three are tied together by spans of the source.
import { NONE } from './data.js';
import { byId, make, shortened } from './dom.js';
import { Rows, TextView, firstWhere, numberAt } from './rows.js';

/** @typedef {import('./data.js').Span} Span */

const DEEPEST_INDENT = 40;

/**
 * @param {Span | null | undefined} outer
 * @param {Span | null | undefined} inner
 */
function covers(outer, inner) {
  return Boolean(outer && inner && outer[0] <= inner[0] && inner[1] <= outer[1]);
}

// The AST, which is a list in preorder, with the links needed to go up and down in it.
class AstIndex {
  /** @param {import('./data.js').AstNode[]} nodes */
  constructor(nodes) {
    this.nodes = nodes;
    this.parents = nodes.map(() => NONE);
    this.ends = nodes.map(() => nodes.length); // the node after each one's last descendant
    /** @type {number[]} */
    const open = [];
    nodes.forEach(({ depth }, node) => {
      for (const closed of open.splice(depth)) this.ends[closed] = node;
      this.parents[node] = open.at(-1) ?? NONE;
      open.push(node);
    });
  }

  /**
   * The deepest node that covers the span: the last to begin at or before it, or an ancestor of
   * that. Nodes begin in the order of the source, and those from other files come last.
   * @param {Span | null} span
   */
  nodeAround(span) {
    if (!span) return NONE;
    const { nodes } = this;
    let node = firstWhere(nodes.length, (i) => (nodes[i].span?.[0] ?? Infinity) > span[0]) - 1;
    while (node !== NONE && !covers(nodes[node].span, span)) node = this.parents[node];
    return node;
  }

  /**
   * @param {number} ancestor
   * @param {number} node
   */
  contains(ancestor, node) {
    return ancestor !== NONE && ancestor <= node && node < this.ends[ancestor];
  }
}

export class TranslationView {
  source = new TextView(byId('translation-source'));
  c = new TextView(byId('translation-c'));
  ast = new Rows(byId('translation-ast'), (index) => this.astRow(index));
  picked = NONE;

  /**
   * @param {string} text
   * @param {import('./data.js').Translation} translation
   * @param {import('./data.js').Links} links
   */
  constructor(text, { tree, c, origins, diagnostics }, links) {
    this.links = links;
    this.tree = tree;
    this.index = new AstIndex(tree);
    this.nodeOfLine = origins.map((span) => this.index.nodeAround(span));
    this.source.setText(text);
    this.ast.count = tree.length;
    this.c.setText(c || diagnostics);
    if (!c) byId('translation-c-name').textContent = 'No C: the program has errors';
    this.c.rows.reveal(Math.max(origins.findIndex(Boolean), 0));

    this.listen(this.source.rows, 'offset', (at) => this.index.nodeAround([at, at + 1]));
    this.listen(this.ast, 'row', (row) => row);
    this.listen(this.c.rows, 'row', (line) => this.nodeOfLine[line] ?? NONE);
    byId('translation-ast').addEventListener('keydown', (event) => {
      const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!move || tree.length === 0) return;
      event.preventDefault();
      this.pick(Math.min(Math.max(this.picked + move, 0), tree.length - 1), null);
    });
  }

  /** @param {number} offset in the source */
  pointAt(offset) {
    const node = this.index.nodeAround([offset, offset]);
    if (node !== NONE) this.pick(node, this.source.rows);
  }

  /**
   * @param {Rows} rows
   * @param {string} attribute the `data-` attribute that tells where the pointer is
   * @param {(place: number) => number} nodeAt
   */
  listen(rows, attribute, nodeAt) {
    const point = (/** @type {Event} */ event) => {
      const place = numberAt(event, attribute);
      const node = place === null ? NONE : nodeAt(place);
      if (node !== NONE && node !== this.picked) this.pick(node, rows);
    };
    rows.pane.addEventListener('pointermove', point);
    rows.pane.addEventListener('pointerdown', point);
  }

  /**
   * The lines of C made from a node and its descendants. A part of an expression has none, and
   * takes those of the nearest node around it that has.
   * @param {number} node
   */
  linesOf(node) {
    const all = [...this.nodeOfLine.keys()];
    const own = all.filter((line) => this.index.contains(node, this.nodeOfLine[line]));
    if (own.length > 0) return own;
    const withLines = new Set(this.nodeOfLine);
    while (node !== NONE && !withLines.has(node)) node = this.index.parents[node];
    return node === NONE ? [] : all.filter((line) => this.nodeOfLine[line] === node);
  }

  /**
   * @param {number} node
   * @param {Rows | null} pointedAt this pane must not scroll away under the pointer
   */
  pick(node, pointedAt) {
    const { span } = this.tree[node];
    this.picked = node;
    this.source.marks = span ? [{ span, style: 'picked' }] : [];
    const lines = this.linesOf(node);
    const lit = new Set(lines);
    this.c.isLit = (line) => lit.has(line);

    if (pointedAt !== this.source.rows && span) {
      this.source.reveal(span[0]);
      this.links.toSpan?.(span);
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
    const isInside = this.index.contains(this.picked, index);
    return make(index === this.picked ? 'div.picked' : isInside ? 'div.lit' : 'div',
      make('span.guides', '│'.repeat(Math.min(depth, DEEPEST_INDENT))),
      make('span.faint', role && `${role}: `), make('b', kind),
      make('span.token', text && ` ${shortened(text, 60)}`),
      make('span.nonterminal', type && ` : ${type}`), make('span.faint', symbol && ` → ${symbol}`));
  }
}
