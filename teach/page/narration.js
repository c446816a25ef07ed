// Puts one step into words: a headline, and a line that says why.
import { END_TOKEN, ERROR_TOKEN, NONE, needsLookahead } from './data.js';
import { joined, make } from './dom.js';
import { expectedTokens } from './simulator.js';

/** @typedef {{headline: import('./dom.js').Content[], why: import('./dom.js').Content[]}} Words */

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./simulator.js').Step} step
 * @param {number} token the lookahead
 * @returns {Words}
 */
function plainWords(notation, { kind, top, target }, token) {
  const { grammar } = notation;
  const code = (/** @type {number} */ symbol) => notation.quoted(symbol);
  const say = (/** @type {string} */ verb, /** @type {string} */ style) => make(`b.${style}`, verb);
  const unexpected = [say('Syntax error', 'error'), ' at ', code(token)];
  switch (kind) {
    case 'shift':
      return { headline: [say('Shift ', kind), code(token)],
        why: ['Push it on the stack and go to ', notation.stateLink(target), '.'] };
    case 'reduce':
      return { headline: [say('Reduce', kind), ' by ', make('code', notation.rule(target))],
        why: needsLookahead(grammar.states[top.state]) ?
          ['The rule is complete, and this state cannot shift ', code(token), '.'] :
          ['This state can do nothing else, so it needs no lookahead.'] };
    case 'error':
      return { headline: unexpected,
        why: ['Expected ', ...joined(expectedTokens(grammar, top).map(code), ' ')] };
    case 'quiet-error':
      return { headline: unexpected,
        why: [token === ERROR_TOKEN ? 'The lexer has reported it.' :
          'It is not reported: fewer than three tokens were shifted since the last error.'] };
    case 'pop':
      return { headline: [say('Recover', 'error'), ': pop ', code(top.symbol)],
        why: ['This state cannot shift ', code(ERROR_TOKEN), ', so look further down the stack.'] };
    case 'shift-error':
      return { headline: [say('Recover', 'error'), ': shift ', code(ERROR_TOKEN)],
        why: ['It stands for all that was dropped. Go on in ', notation.stateLink(target), '.'] };
    case 'discard':
      return { headline: [say('Recover', 'error'), ': discard ', code(token)],
        why: ['Tokens are dropped until one can follow ', code(ERROR_TOKEN), '.'] };
    case 'abort':
      return { headline: [say('Give up', 'error')],
        why: token === END_TOKEN && top.below ? ['The input ended during recovery.'] :
          ['No state on the stack can shift ', code(ERROR_TOKEN), '.'] };
    case 'loop':
      return { headline: [say('Give up', 'error')], why: ['This parser would go round for ever.'] };
    default:
      return { headline: [say('Accept', 'accept')], why: ['The parse is complete.'] };
  }
}

/**
 * @param {import('./notation.js').Notation} notation
 * @param {import('./simulator.js').Step} step
 * @param {number} token the lookahead
 * @returns {Words}
 */
export function narrate(notation, step, token) {
  const { headline, why } = plainWords(notation, step, token);
  if (step.conflict === NONE) return { headline, why };
  const conflict = notation.grammar.conflicts[step.conflict];
  if (!conflict.isResolved) {
    return { headline: [...headline, ' by default'],
      why: ['An ', ...notation.reason(conflict), ' ', notation.lineLink(conflict.line)] };
  }
  // A rule and a reason may not both fit on the line, and the rule has a pane of its own.
  const action = step.kind === 'reduce' ? headline.slice(0, 1) : headline;
  return { headline: [...action, ': ', ...notation.reason(conflict)],
    why: ['Settled by ', ...notation.declaration(conflict),
      ...(step.kind === 'error' ? ['. ', ...why] : [])] };
}
