// The shape of the JSON that teach/page_data.cpp puts into the page. Symbols, rules and states are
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
 * @property {number} code what a scanner returns for a token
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
 */

/**
 * @typedef {object} Fix an edit after which Bison no longer finds the conflicts
 * @property {string} summary
 * @property {string} text the edited grammar
 * @property {{line: number, removed: string[], added: string[]}[]} hunks
 * @property {string} outcome
 * @property {number} chosen among the readings
 */

/**
 * @typedef {object} Advice on one cause of conflicts
 * @property {string} title
 * @property {string} explanation
 * @property {number[]} conflicts
 * @property {string} finding what the readings show
 * @property {boolean} gaveUp the search for them did not come to an end
 * @property {{title: string, tree: Derivation}[]} readings
 * @property {Fix | null} fix
 */

/**
 * A cell of the LL(1) table. The parser takes the first rule; `clash` explains any others.
 * @typedef {{rules: number[], isByFollow: boolean, clash: string}} Cell
 * @typedef {Record<number, Cell | undefined>[]} Predictions by symbol, then by token
 */

/**
 * teach/lex/scanner.h explains these.
 * @typedef {[kind: string, value: number, counter: number, skipped: number, allowed: number]}
 *     Effect
 * @typedef {[runs: number[], matches: number[], heads: number[]]} ScannerState
 */

/**
 * @typedef {object} LexRule
 * @property {string} pattern
 * @property {number} line
 * @property {Effect[]} effects
 * @property {number[]} endsIn the conditions in which it is the rule for the end of the input
 * @property {[head: number, rest: number] | null} context the sizes that are fixed, if it has one
 * @property {boolean} isUnderstood
 * @property {string} whyIdle empty unless it can never match
 */

/**
 * @typedef {object} Scanner
 * @property {string} file
 * @property {string[]} conditions
 * @property {LexRule[]} rules
 * @property {number[]} counters
 * @property {boolean} hasDefaultRule
 * @property {ScannerState[]} states
 * @property {[inLine: number, atLineStart: number][]} starts by condition
 */

/**
 * @typedef {object} Grammar
 * @property {string} file
 * @property {string} text
 * @property {string} tables their kind, such as `lalr`
 * @property {number[]} startStates one for each start symbol
 * @property {boolean} checksLookahead
 * @property {GrammarSymbol[]} symbols
 * @property {Rule[]} rules
 * @property {State[]} states
 * @property {Conflict[]} conflicts
 */

/** @typedef {{tokens: number[], spans: Span[]}} Input */

/**
 * @typedef {{spellings: [string, number][], number: number, name: number, splitsWords: boolean}}
 *     Vocabulary
 */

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
 * Only a program has `input` and `translation`. A grammar's text is typed, and read in the page.
 * @typedef {object} PageData
 * @property {string} title
 * @property {Grammar} grammar
 * @property {{name: string, answer: string, reason: string}[]} classes
 * @property {Advice[]} advice
 * @property {Vocabulary} vocabulary
 * @property {Predictions} [predictions] if the parse is top-down
 * @property {Scanner} [scanner]
 * @property {string} text the program, or the sentence
 * @property {Input} [input]
 * @property {Translation} [translation]
 */

/**
 * How a view leads to another, or to the playground's editors.
 * @typedef {object} Links
 * @property {(state: number) => void} toState
 * @property {(line: number) => void} toLine of the grammar
 * @property {(span: Span) => void} [toSpan] of the text
 * @property {(grammar: string) => void} [applyFix]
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
