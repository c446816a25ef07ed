// The automaton, one state at a time: the states that lead to it, itself, and those it leads to.
import { transitionsOf } from './data.js';
import { byId, inputById, make, makeButton } from './dom.js';
import { kernelOf } from './notation.js';
import { actionList, itemList } from './state_panel.js';

const MOST_MATCHES = 200;

export class AutomatonView {
  /** @param {import('./notation.js').Notation} notation */
  constructor(notation) {
    this.notation = notation;
    this.grammar = notation.grammar;
    /** @type {{symbol: number, source: number}[][]} */
    this.arrivals = this.grammar.states.map(() => []);
    this.grammar.states.forEach((state, source) => {
      for (const { symbol, target } of transitionsOf(state)) {
        this.arrivals[target].push({ symbol, source });
      }
    });
    byId('state-search').addEventListener('input', () => this.search());
    byId('state-search').addEventListener('keydown', (event) => {
      if (event.key === 'Enter') byId('state-matches').querySelector('button')?.click();
    });
    this.search();
  }

  /** @param {number} state */
  card(state) {
    const kernel = kernelOf(this.grammar, state);
    const more = kernel.length > 1 ? make('span.faint', ` and ${kernel.length - 1} more`) : '';
    return makeButton('button.card', () => this.notation.links.toState(state),
      make('span', make('b', `State ${state}`), more),
      this.notation.rule(kernel[0].rule, kernel[0].dot));
  }

  // Finds a state by its number, or by any part of a kernel item; `.` and `->` may be typed.
  search() {
    const plain = (/** @type {string} */ text) =>
      text.toLowerCase().replace(/->/g, '→').replace(/•/g, '.').replace(/[\s'"]/g, '');
    const wanted = plain(inputById('state-search').value);
    const isMatch = (/** @type {number} */ state) => kernelOf(this.grammar, state).some((item) =>
      plain(this.notation.rule(item.rule, item.dot).textContent ?? '').includes(wanted));
    const states = [...this.grammar.states.keys()];
    const matches = /^\d+$/.test(wanted) ? states.filter((state) => `${state}`.startsWith(wanted)) :
      states.filter((state) => wanted === '' || isMatch(state));
    byId('state-count').textContent = `${matches.length} of ${states.length}`;
    byId('state-matches').replaceChildren(
      ...matches.slice(0, MOST_MATCHES).map((state) => this.card(state)),
      matches.length > MOST_MATCHES ? make('p.hint', 'Search to see the others.') : '');
  }

  /**
   * The symbols on a shortest way from state 0: one stack that leads here.
   * @param {number} state
   */
  wayTo(state) {
    const symbols = [];
    // Bison numbers states breadth first, so the first arrival comes from nearest the start.
    while (state > 0 && this.arrivals[state][0]?.source < state) {
      symbols.unshift(this.arrivals[state][0].symbol);
      state = this.arrivals[state][0].source;
    }
    return symbols;
  }

  /** @param {number} state */
  show(state) {
    const { notation, grammar } = this;
    const arrow = (/** @type {number} */ symbol) => make('span.arrow', notation.symbol(symbol));
    const orElse = (/** @type {HTMLElement[]} */ edges, /** @type {string} */ text) =>
      (edges.length ? edges : [make('p.hint', text)]);
    byId('arrivals').replaceChildren(...orElse(this.arrivals[state].map(({ symbol, source }) =>
      make('div.edge', this.card(source), arrow(symbol))), 'The parser starts here.'));
    byId('departures').replaceChildren(...orElse(transitionsOf(grammar.states[state]).map((edge) =>
      make('div.edge', arrow(edge.symbol), this.card(edge.target))), 'Nothing is shifted here.'));

    const conflicts = grammar.conflicts.filter((conflict) => conflict.state === state)
      .map((conflict) => make('li', make('span.on', notation.symbol(conflict.token)),
        make('span', notation.action(conflict.outcome)[0], ': ', ...notation.reason(conflict), ' ',
          notation.lineLink(conflict.line))));
    const way = this.wayTo(state);
    byId('focus-name').textContent = `State ${state}`;
    byId('focus').replaceChildren(
      way.length ? make('p', 'Reached by ', make('code', ...notation.symbols(way))) : '',
      make('h3', 'Items'), ...itemList(notation, state),
      make('h3', 'Actions'), actionList(notation, state),
      ...(conflicts.length ? [make('h3', 'Conflicts'), make('ul.actions', ...conflicts)] : []));
  }
}
