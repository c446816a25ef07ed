// How symbols, rules, actions and verdicts are written, the same in every view.
import { NONE } from './data.js';
import { joined, make, makeButton, prose } from './dom.js';

export class Notation {
  /**
   * @param {import('./data.js').Grammar} grammar
   * @param {import('./data.js').Links} links
   */
  constructor(grammar, links) {
    this.grammar = grammar;
    this.links = links;
  }

  /** @param {number} number */
  symbol(number) {
    const { isToken, label } = this.grammar.symbols[number];
    return make(isToken ? 'span.token' : 'span.nonterminal', label);
  }

  /** @param {number} number */
  quoted(number) {
    return make('code', this.symbol(number));
  }

  /** @param {number[]} numbers */
  symbols(numbers) {
    return joined(numbers.map((number) => this.symbol(number)), ' ');
  }

  /**
   * A rule, or an item if it has a dot.
   * @param {number} number
   */
  rule(number, dot = NONE) {
    const { left, right } = this.grammar.rules[number];
    const parts = right.map((symbol) => this.symbol(symbol));
    if (dot !== NONE) parts.splice(dot, 0, make('span.dot', '•'));
    if (parts.length === 0) parts.push(make('span.faint', 'ε'));
    return make('span.rule', this.symbol(left), ' → ', ...joined(parts, ' '));
  }

  /** @param {number} state */
  stateLink(state, text = `state ${state}`) {
    return makeButton('button.link', () => this.links.toState(state), text);
  }

  /** @param {number} line */
  lineLink(line) {
    if (line === 0) return '';
    const name = this.grammar.file.split('/').pop();
    return makeButton('button.link', () => this.links.toLine(line), `${name}:${line}`);
  }

  /** @param {import('./data.js').Action} action */
  action({ kind, target }) {
    const verb = make(`b.${kind}`, kind);
    if (kind === 'shift' && target !== NONE) return [verb, ' to ', this.stateLink(target)];
    return kind === 'reduce' ? [verb, ' ', this.rule(target)] : [verb];
  }

  /** @param {import('./data.js').Conflict} conflict */
  reason({ reason }) {
    return prose(reason);
  }

  /** @param {import('./data.js').Conflict} conflict */
  declaration({ declaration, line }) {
    return [declaration ? make('code', declaration) : 'no declaration', ' ', this.lineLink(line)];
  }
}

/**
 * The items that define a state. The others are those that its closure adds.
 * @param {import('./data.js').Grammar} grammar
 * @param {number} state
 */
export function kernelOf(grammar, state) {
  const start = grammar.rules[0].left;
  return grammar.states[state].items.filter((item) =>
    item.dot > 0 || grammar.rules[item.rule].left === start);
}
