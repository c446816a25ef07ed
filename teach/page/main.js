// Starts the page. Each view is built when it is first shown, and the address after `#` names the
// view, so that the browser's Back button undoes a link.
import { AutomatonView } from './automaton_view.js';
import { showConflicts } from './conflicts_view.js';
import { byId } from './dom.js';
import { GrammarView } from './grammar_view.js';
import { Notation } from './notation.js';
import { ParseView } from './parse_view.js';
import { showTable } from './table_view.js';
import { TranslationView } from './translation_view.js';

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
 * For each view, what showing it does with the number in the address, which may be NaN.
 * @param {import('./data.js').PageData} data
 * @returns {Map<string, (number: number) => unknown>}
 */
function makeViews(data) {
  const notation = new Notation(data.grammar, {
    toState: (state) => { location.hash = `automaton/${state}`; },
    toLine: (line) => { location.hash = `grammar/${line}`; },
  });
  const parse = once(() => new ParseView(notation, data));
  const automaton = once(() => new AutomatonView(notation));
  const grammar = once(() => new GrammarView(notation));
  /** @type {Map<string, (number: number) => unknown>} */
  const views = new Map();
  views.set('parse', parse);
  views.set('automaton', (state) =>
    automaton().show(state in data.grammar.states ? state : parse().state));
  views.set('conflicts', once(() => showConflicts(notation)));
  views.set('grammar', (line) => grammar().showLine(line || 0));
  views.set('table', once(() => showTable(notation)));
  const { text, translation } = data;
  if (translation) views.set('translation', once(() => new TranslationView(text, translation)));
  return views;
}

function toggleTheme() {
  const root = document.documentElement;
  const isDark = getComputedStyle(root).colorScheme === 'dark';
  root.dataset.theme = isDark ? 'light' : 'dark';
}

function start() {
  /** @type {import('./data.js').PageData} */
  const data = JSON.parse(byId('data').textContent ?? '');
  document.title = `${data.title} · parser explorer`;
  byId('title').textContent = data.title.split('/').pop() ?? '';
  byId('theme').addEventListener('click', toggleTheme);

  const views = makeViews(data);
  const tabs = [...byId('tabs').querySelectorAll('a')];
  const showView = () => {
    const [wanted, number] = location.hash.slice(1).split('/');
    const name = views.has(wanted) ? wanted : 'parse';
    for (const tab of tabs) {
      const own = tab.hash.slice(1);
      tab.hidden = !views.has(own);
      tab.setAttribute('aria-current', `${own === name}`);
      byId(own).hidden = own !== name;
    }
    views.get(name)?.(parseInt(number, 10));
  };
  window.addEventListener('hashchange', showView);
  showView();
}

start();
