// The shape of the JSON that teach/page.cpp puts into the page. Symbols, rules and states are
// known by Bison's numbers, and offsets into text count UTF-16 units.

export const NONE = -1;
export const END_TOKEN = 0;
export const ERROR_TOKEN = 1;
export const INVALID_TOKEN = 2;

/** @typedef {[begin: number, end: number]} Span */

/**
 * @typedef {object} GrammarSymbol
 * @property {string} name as Bison prints it
 * @property {string} label the same without quotes
 * @property {boolean} isToken
 * @property {boolean} isUsed
 * @property {boolean} nullable
 * @property {number[]} first
 * @property {number[]} follow
 */

/**
 * @typedef {object} Rule
 * @property {number} left
 * @property {number[]} right
 * @property {number} line
 * @property {boolean} isUsed
 * @property {boolean} endsRecovery its action says `yyerrok`
 */

/** @typedef {{kind: 'error' | 'shift' | 'reduce' | 'accept', target: number}} Action */
/** @typedef {{rule: number, dot: number, lookaheads: number[]}} Item */

/**
 * @typedef {object} State
 * @property {Item[]} items
 * @property {Record<number, Action | undefined>} actions by token
 * @property {Action} otherwise
 * @property {Record<number, number>} gotos by nonterminal
 * @property {Record<number, number | undefined>} decisions by token: the conflict settled there
 */

/** @typedef {{symbol: number, isExpanded: boolean, children: Derivation[]}} Derivation */

/**
 * @typedef {object} Conflict
 * @property {number} state
 * @property {number} token
 * @property {number} rule
 * @property {Action} outcome
 * @property {boolean} isResolved
 * @property {string} reason in words, with code in backticks
 * @property {string} declaration
 * @property {number} line
 * @property {{title: string, tree: Derivation}[]} readings Bison's counterexample
 */

/**
 * @typedef {object} Grammar
 * @property {string} file
 * @property {string[]} lines
 * @property {boolean} checksLookahead
 * @property {GrammarSymbol[]} symbols
 * @property {Rule[]} rules
 * @property {State[]} states
 * @property {Conflict[]} conflicts
 */

/** @typedef {{tokens: number[], spans: Span[]}} Input */
/** @typedef {{spellings: [string, number][], number: number, name: number}} Vocabulary */

/**
 * @typedef {object} AstNode
 * @property {number} depth
 * @property {string} role
 * @property {string} kind
 * @property {string} text
 * @property {string} type
 * @property {string} symbol
 * @property {Span | null} span
 */

/**
 * @typedef {object} Translation
 * @property {AstNode[]} tree in preorder
 * @property {string} c
 * @property {(Span | null)[]} origins of each line of the C
 * @property {string} diagnostics
 */

/**
 * A program's page has `input` and `translation`. A grammar's has `vocabulary` instead.
 * @typedef {object} PageData
 * @property {string} title
 * @property {Grammar} grammar
 * @property {string} text the program, or the first sentence
 * @property {Input} [input]
 * @property {Translation} [translation]
 * @property {Vocabulary} [vocabulary]
 */

/**
 * How one view leads to another.
 * @typedef {{toState(state: number): void, toLine(line: number): void}} Links
 */

/**
 * @param {State} state
 * @param {number} token
 */
export function actionOn(state, token) {
  return state.actions[token] ?? state.otherwise;
}

/**
 * @param {Action} first
 * @param {Action | undefined} second
 */
export function isSameAction(first, second) {
  return first.kind === second?.kind && first.target === second.target;
}

/**
 * A state whose only action is one reduction takes it without reading a token.
 * @param {State} state
 */
export function needsLookahead(state) {
  return Object.values(state.actions).some((action) => !isSameAction(state.otherwise, action));
}

/**
 * The shifts and gotos that leave a state.
 * @param {State} state
 * @returns {{symbol: number, target: number}[]}
 */
export function transitionsOf(state) {
  const shifts = Object.entries(state.actions).flatMap(([token, action]) =>
    action?.kind === 'shift' ? [{ symbol: Number(token), target: action.target }] : []);
  const gotos = Object.entries(state.gotos).map(([symbol, target]) =>
    ({ symbol: Number(symbol), target }));
  return [...shifts, ...gotos];
}
