// The right half of the page: the tabs, the explorer's views and the playground's own.
import { byId } from '../../page/dom.js';
import { Explorer } from '../../page/explorer.js';

const OWN_PANELS = ['run', 'core', 'lesson'];
const VIEWS_OF_THE_TEXT = ['lexer', 'parse', 'translation'];

export class Views {
  name = '';
  /** @type {string[]} */
  offered = [];
  /** @type {import('./answers.js').PageData | null} */
  unloaded = null;
  hasData = false;
  /** @type {() => void} */
  onShow = () => {};
  /** @type {Omit<import('../../page/data.js').Links, 'toState'>} */
  links = { toLine() {} };

  explorer = new Explorer({
    toState: (state) => this.show('automaton', state),
    toLine: (line) => this.links.toLine(line),
    toSpan: (span) => this.links.toSpan?.(span),
    applyFix: (grammar) => this.links.applyFix?.(grammar),
  });
  tabs = [...byId('tabs').querySelectorAll('button')];

  constructor() {
    for (const tab of this.tabs) tab.addEventListener('click', () => this.show(tab.value));
  }

  // Forgets the last work's views.
  clear() {
    this.explorer.show('');
    [this.unloaded, this.hasData] = [null, false];
  }

  /**
   * @param {string[]} names the first is shown, unless the present one is among them
   */
  offer(names) {
    this.offered = names;
    for (const tab of this.tabs) tab.hidden = !names.includes(tab.value);
    if (!names.includes(this.name)) this.show(names[0]);
  }

  /**
   * A view is built again only if it is in sight, and has changed.
   * @param {import('./answers.js').PageData} data
   * @param {boolean} isNewGrammar
   */
  update(data, isNewGrammar) {
    const isFirst = !this.hasData;
    [this.unloaded, this.hasData] = [data, true];
    this.markStale(false);
    if (isFirst || isNewGrammar || VIEWS_OF_THE_TEXT.includes(this.name)) this.draw();
  }

  /** @param {boolean} isStale the views are of the last text that could be read */
  markStale(isStale) { byId('stage').classList.toggle('stale', isStale); }

  /** @param {string} name */
  show(name, number = NaN) {
    this.name = name;
    for (const tab of this.tabs) tab.setAttribute('aria-current', `${tab.value === name}`);
    for (const panel of OWN_PANELS) byId(panel).hidden = panel !== name;
    byId('stage').hidden = OWN_PANELS.includes(name);
    this.draw(number);
    this.onShow();
  }

  draw(number = NaN) {
    if (!this.hasData || OWN_PANELS.includes(this.name)) return this.explorer.show('');
    if (this.unloaded) this.explorer.load(this.unloaded);
    this.unloaded = null;
    return this.explorer.show(this.name, number);
  }
}
