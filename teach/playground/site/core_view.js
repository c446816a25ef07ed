// The core tree as text. Each function is tied to its name in the source.
import { byId } from '../../page/dom.js';
import { TextView, numberAt } from '../../page/rows.js';

export class CoreView {
  text = new TextView(byId('core-text'));
  /** @type {{span: import('./answers.js').Span, first: number, last: number}[]} in source order */
  functions = [];

  /** @param {(span: import('./answers.js').Span) => void} toSpan */
  constructor(toSpan) {
    byId('core-text').addEventListener('pointermove', (event) => {
      const line = numberAt(event, 'row') ?? -1;
      const picked = this.functions.find(({ first, last }) => first <= line && line <= last);
      if (!picked || this.text.isLit(line)) return;
      this.light(picked);
      this.text.rows.draw();
      toSpan(picked.span);
    });
  }

  /** @param {import('./answers.js').Answers['core']} answer */
  load({ core, functions }) {
    const lines = core.split('\n');
    this.functions = functions.flatMap(({ name, span }) => {
      const first = lines.findIndex((line) => line.startsWith(`function ${name}(`));
      return span && first >= 0 ? [{ span, first, last: lines.indexOf('}', first) }] : [];
    }).sort((a, b) => a.span[0] - b.span[0]);
    this.light({ first: 0, last: -1 });
    this.text.setText(core || 'The program has errors.');
    this.text.rows.draw();
  }

  /** @param {{first: number, last: number}} lines */
  light({ first, last }) { this.text.isLit = (line) => first <= line && line <= last; }

  /** @param {number} offset in the source */
  pointAt(offset) {
    const picked = this.functions.filter(({ span }) => span[0] <= offset).pop();
    if (!picked) return;
    this.light(picked);
    this.text.rows.reveal(picked.first);
  }
}
