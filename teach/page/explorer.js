// The views of one grammar or program, on the page's stage. Each is built when it is first shown.
// The explorer's own page loads one of these once; the playground loads anew after every edit.
import { AutomatonView } from './automaton_view.js';
import { showClashes, showConflicts } from './conflicts_view.js';
import { byId } from './dom.js';
import { GrammarView } from './grammar_view.js';
import { LexerView } from './lexer_view.js';
import { Notation } from './notation.js';
import { ParseView } from './parse_view.js';
import { showPredictions, showTable } from './table_view.js';
import { TranslationView } from './translation_view.js';

const TAKES_EVERY_KEY = 'input:not([type=range], [type=checkbox]), textarea, select';
const TAKES_SPACE = 'summary, [type=checkbox], button:not(#controls *)';

/**
 * @typedef {object} View
 * @property {(number: number) => void} [show] given a state or a line, or NaN
 * @property {() => void} [hide]
 * @property {(key: string) => boolean} [press] gives true if it had a use for the key
 * @property {(offset: number) => void} [pointAt] a place in the text
 * @property {() => void} [goToOutcome]
 */

/**
 * @template T
 * @param {() => T} build
 * @returns {() => T}
 */
function once(build) {
  /** @type {[T] | undefined} */
  let built;
  return () => (built ??= [build()])[0];
}

/**
 * The views that this data has.
 * @param {import('./data.js').PageData} data
 * @param {import('./data.js').Links} links
 */
function makeViews(data, links) {
  const { grammar, advice, predictions, scanner, translation } = data;
  const notation = new Notation(grammar, links);
  /** @type {Map<string, () => View | void>} */
  const views = new Map();
  const parse = once(() => new ParseView(notation, data));
  views.set('parse', parse);
  views.set('grammar', once(() => new GrammarView(notation, data)));
  if (predictions) {
    views.set('conflicts', once(() => showClashes(notation, predictions)));
    views.set('table', once(() => showPredictions(notation, predictions)));
  } else {
    const automaton = once(() => new AutomatonView(notation));
    views.set('automaton', () =>
      ({ show: (state) => automaton().show(state in grammar.states ? state : parse().state) }));
    views.set('conflicts', once(() => showConflicts(notation, advice)));
    views.set('table', once(() => showTable(notation)));
  }
  if (scanner) views.set('lexer', once(() => new LexerView(notation, data, scanner)));
  if (translation) {
    views.set('translation', once(() => new TranslationView(data.text, translation, links)));
  }
  return views;
}

export class Explorer {
  /** @type {ReturnType<typeof makeViews>} */
  views = new Map();
  /** @type {View} */
  current = {};

  /** @param {import('./data.js').Links} links */
  constructor(links) {
    this.links = links;
    document.addEventListener('keydown', (event) => this.press(event));
  }

  /** @param {import('./data.js').PageData} data */
  load(data) {
    this.show('');
    const template = /** @type {HTMLTemplateElement} */ (byId('views'));
    byId('stage').replaceChildren(template.content.cloneNode(true));
    this.views = makeViews(data, this.links);
  }

  /** @param {string} name of a view; any other hides them all */
  show(name, number = NaN) {
    this.current.hide?.();
    for (const main of byId('stage').querySelectorAll('main')) main.hidden = main.id !== name;
    this.current = this.views.get(name)?.() ?? {};
    this.current.show?.(number);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (target.isContentEditable || target.matches(TAKES_EVERY_KEY)) return;
    if (event.key === ' ' && target.matches(TAKES_SPACE)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (this.current.press?.(key)) event.preventDefault();
  }
}

export function toggleTheme() {
  const root = document.documentElement;
  const isDark = getComputedStyle(root).colorScheme === 'dark';
  root.dataset.theme = isDark ? 'light' : 'dark';
}
