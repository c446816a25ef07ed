// Starts the explorer's own page. The address after `#` names the view, so that the browser's Back
// button undoes a link.
import { byId } from './dom.js';
import { Explorer, toggleTheme } from './explorer.js';
import { sampleSentence } from './sentence.js';

function start() {
  /** @type {import('./data.js').PageData} */
  const data = JSON.parse(byId('data').textContent ?? '');
  if (!data.scanner) data.text ||= sampleSentence(data.grammar);
  document.title = `${data.title} · parser explorer`;
  byId('title').textContent = data.title.split('/').pop() ?? '';
  byId('theme').addEventListener('click', toggleTheme);

  const explorer = new Explorer({
    toState: (state) => { location.hash = `automaton/${state}`; },
    toLine: (line) => { location.hash = `grammar/${line}`; },
  });
  explorer.load(data);
  const showView = () => {
    const [wanted, number] = location.hash.slice(1).split('/');
    const name = explorer.views.has(wanted) ? wanted : 'parse';
    for (const tab of byId('tabs').querySelectorAll('a')) {
      tab.hidden = !explorer.views.has(tab.hash.slice(1));
      tab.setAttribute('aria-current', `${tab.hash === `#${name}`}`);
    }
    explorer.show(name, parseInt(number, 10));
  };
  window.addEventListener('hashchange', showView);
  showView();
}

start();
