// Long lists that stay quick: only the rows in view exist as elements. `TextView` shows source text
// in this way, with marks on spans of it. Scrolling counts every row as one line high, so a pane
// whose rows may wrap has spare room at its end.
import { make } from './dom.js';

export class Rows {
  count = 0;
  sheet = make('div.sheet');

  /**
   * @param {HTMLElement} pane
   * @param {(index: number) => HTMLElement} makeRow
   */
  constructor(pane, makeRow) {
    this.pane = pane;
    this.makeRow = makeRow;
    pane.classList.add('rows');
    pane.replaceChildren(this.sheet);
    pane.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(pane);
  }

  get rowHeight() { return parseFloat(getComputedStyle(this.pane).lineHeight); }

  draw() {
    const height = this.rowHeight;
    const spare = this.pane.classList.contains('wraps') ? this.pane.clientHeight - height : 0;
    this.sheet.style.height = `${this.count * height + spare}px`;
    const first = Math.floor(this.pane.scrollTop / height);
    const end = Math.min(this.count, first + Math.ceil(this.pane.clientHeight / height) + 1);
    const rows = [];
    for (let index = first; index < end; index++) {
      const row = this.makeRow(index);
      row.classList.add('row');
      row.dataset.row = `${index}`;
      rows.push(row);
    }
    this.sheet.style.paddingTop = `${first * height}px`;
    this.sheet.replaceChildren(...rows);
  }

  /**
   * Draws, and scrolls only if the row is out of view or close to an edge.
   * @param {number} index
   */
  reveal(index) {
    this.draw();
    const height = this.rowHeight;
    const pane = this.pane.getBoundingClientRect();
    const row = this.sheet.querySelector(`[data-row="${index}"]`)?.getBoundingClientRect();
    if (row && row.top >= pane.top + height / 2 && row.bottom <= pane.bottom - height) return;
    this.pane.scrollTop = Math.round(index - pane.height / height / 4) * height;
    this.draw();
  }

  /**
   * Scrolls sideways until the first such element is in view.
   * @param {string} selector
   */
  revealAcross(selector) {
    const box = this.sheet.querySelector(selector)?.getBoundingClientRect();
    if (!box) return;
    const width = this.pane.clientWidth;
    const left = box.left - this.pane.getBoundingClientRect().left + this.pane.scrollLeft;
    const right = left + Math.min(box.width, width / 2);
    this.pane.scrollLeft = right < 0.95 * width ? 0 : right - 0.8 * width;
  }
}

/**
 * The number in the `data-` attribute of the element that an event is in.
 * @param {Event} event
 * @param {string} name
 */
export function numberAt(event, name) {
  const element = /** @type {Element} */ (event.target).closest(`[data-${name}]`);
  return element ? Number(element.getAttribute(`data-${name}`)) : null;
}

/**
 * The first index below `count` at which the test holds, given that it holds from there on.
 * @param {number} count
 * @param {(index: number) => boolean} holds
 */
export function firstWhere(count, holds) {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

// Of a longer line, only this much around the focus is shown.
const LONGEST_ROW = 600;

export class TextView {
  text = '';
  lineStarts = [0];
  focus = 0;
  /** @type {{span: import('./data.js').Span, style: string}[]} */
  marks = [];
  /** @type {(line: number) => boolean} */
  isLit = () => false;

  /** @param {HTMLElement} pane */
  constructor(pane) {
    this.rows = new Rows(pane, (line) => this.makeLine(line));
  }

  /** @param {string} text */
  setText(text) {
    this.text = text;
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => (match.index ?? 0) + 1)];
    this.rows.count = this.lineStarts.length;
  }

  /** @param {number} offset */
  reveal(offset) {
    this.focus = offset;
    this.rows.reveal(firstWhere(this.rows.count, (line) => this.lineStarts[line] > offset) - 1);
  }

  /** @param {number} line */
  makeLine(line) {
    const lineEnd = (this.lineStarts[line + 1] ?? this.text.length + 1) - 1;
    const centred = Math.min(this.focus - LONGEST_ROW / 2, lineEnd - LONGEST_ROW);
    const begin = Math.max(this.lineStarts[line], this.focus <= lineEnd ? centred : 0);
    const end = Math.min(lineEnd, begin + LONGEST_ROW);
    const row = make(this.isLit(line) ? 'div.lit' : 'div', make('span.gutter', `${line + 1}`));
    const text = this.text.slice(begin, end);
    row.style.setProperty('--indent', `${Math.min(text.search(/\S|$/), 20)}ch`);
    if (begin > this.lineStarts[line]) row.append('…');
    const cuts = this.cutsIn(begin, end);
    row.append(...cuts.slice(1).map((to, at) => this.makePiece(cuts[at], to)));
    if (end < lineEnd) row.append('…');
    const atEnd = this.marks.find(({ span }) => span[0] === lineEnd && span[1] === lineEnd);
    if (atEnd) row.append(make(`span.${atEnd.style}`, ' '));
    return row;
  }

  /**
   * Around each word, and at the ends of the marks, since two tokens may share a word.
   * @param {number} begin
   * @param {number} end
   */
  cutsIn(begin, end) {
    const words = this.text.slice(begin, end).matchAll(/\w+|\s+|[^]/gu);
    const starts = Array.from(words, (match) => begin + (match.index ?? 0));
    const edges = this.marks.flatMap(({ span }) => span).filter((at) => begin < at && at < end);
    return [...new Set([...starts, ...edges, end])].sort((one, other) => one - other);
  }

  /**
   * @param {number} offset
   * @param {number} end
   */
  makePiece(offset, end) {
    const text = this.text.slice(offset, end);
    const mark = this.marks.find(({ span }) => span[0] <= offset && offset < span[1]);
    const piece = make(mark ? `span.${mark.style}` : 'span', text);
    piece.dataset.offset = `${offset}`;
    return piece;
  }
}
