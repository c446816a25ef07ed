// Hover and completion in the editor. The answers are those of the language server.
import { autocompletion } from '@codemirror/autocomplete';
import { activateHover, hoverTooltip, keymap } from '@codemirror/view';
import { make } from '../../page/dom.js';

/** @typedef {import('@codemirror/view').Tooltip | null} Hint */

/**
 * @param {import('./engine.js').Engine} engine
 * @param {() => object} program the present one, as the engine takes it
 */
export function assistance(engine, program) {
  /** @type {(state: import('@codemirror/state').EditorState, offset: number) => object} */
  const questionAt = ({ doc }, offset) => {
    const { number, from } = doc.lineAt(offset);
    return { ...program(), line: number - 1, column: offset - from };
  };

  /** @type {(state: import('@codemirror/state').EditorState, offset: number) => Promise<Hint>} */
  const hintAt = async (state, offset) => {
    const answer = await engine.ask('hover', questionAt(state, offset)).catch(() => null);
    if (!answer?.hover) return null;
    const { columns, code, comment } = answer.hover;
    const [pos, end] = columns.map((column) => state.doc.lineAt(offset).from + column);
    const dom = make('div.hover', make('code', code), comment && make('p', comment));
    return { pos, end, above: true, create: () => ({ dom }) };
  };

  /** @type {Hint | undefined} */
  let readyHint;
  const hover = hoverTooltip(
    ({ state }, offset) => readyHint === undefined ? hintAt(state, offset) : readyHint,
    { hideOnChange: true });

  /** @param {import('@codemirror/autocomplete').CompletionContext} context */
  const complete = async (context) => {
    const word = context.matchBefore(/[\p{L}\p{N}_]*/u) ?? { from: context.pos, text: '' };
    const isWanted = /^\D/.test(word.text) || context.matchBefore(/[.@]/);
    if (!isWanted && !context.explicit) return null;
    const answer =
      await engine.ask('completion', questionAt(context.state, context.pos)).catch(() => null);
    return answer && { from: word.from, options: answer.choices, validFor: /^[\p{L}\p{N}_]*$/u };
  };

  // CodeMirror drops an awaited hint at any update of the view, such as new marks, and asks again
  // only for the mouse. So the key waits for the hint first.
  const hoverAtCursor = (/** @type {import('@codemirror/view').EditorView} */ view) => {
    const { doc, selection: { main: { head } } } = view.state;
    hintAt(view.state, head).then((hint) => {
      if (view.state.doc !== doc || view.state.selection.main.head !== head) return;
      readyHint = hint;
      activateHover(view, head, 1);
      readyHint = undefined;
    });
    return true;
  };
  return [hover, autocompletion({ override: [complete], selectOnOpen: false }),
    keymap.of([{ key: 'F1', run: hoverAtCursor }])];
}
