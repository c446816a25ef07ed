// What the page and its workers say to each other. engine/questions.cpp writes the answers.

/** @typedef {import('../../page/data.js').Span} Span */
/** @typedef {import('../../page/data.js').PageData} PageData */
/** @typedef {Omit<PageData, 'title' | 'text'>} Study */

/**
 * A diagnostic for an editor.
 * @typedef {{span: Span, isError: boolean, message: string, fix?: {span: Span, text: string}}} Mark
 */

/**
 * By what the question was `about`.
 * @typedef {object} Answers
 * @property {{study: Study, passes: string[], standards: string[]}} language
 * @property {{program: Pick<PageData, 'title' | 'text' | 'input' | 'translation'> | null,
 *     marks: Mark[], messages: string, usesBoard: boolean}} program
 * @property {{core: string, functions: {name: string, span: Span | null}[]}} core
 * @property {{script: string, messages: string}} script empty if the program is wrong
 * @property {{hover: {columns: Span, code: string, comment: string} | null}} hover
 * @property {{choices: {label: string, type: string, detail: string}[]}} completion
 * @property {{study: Study | null, messages: string, lexerMarks: Mark[]}} grammar
 */

/** @typedef {{isPressed: boolean, knob: number}} Controls */
/** @typedef {Record<string, number>} Pins levels from 0 to 255, by number or `led` */
/** @typedef {{output?: string, pins?: Pins, ending?: {status: number, error: string}}} RunEvent */

export {};
