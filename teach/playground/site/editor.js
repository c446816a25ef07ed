// One CodeMirror editor, with what the playground needs of it. Tab is left to move the focus.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, drawSelection, keymap, lineNumbers } from '@codemirror/view';
import { coloursFor } from './colours.js';

/** @typedef {import('./answers.js').Span} Span */

/** @type {import('@codemirror/state').StateEffectType<Span>} */
const light = StateEffect.define();

// The text that a view is pointing at.
const litText = StateField.define({
  create: () => Decoration.none,
  update(lit, { effects, docChanged }) {
    const [from, to] = effects.find((effect) => effect.is(light))?.value ?? [];
    if (from === undefined || to === undefined) return docChanged ? Decoration.none : lit;
    return Decoration.set(from < to ? [Decoration.mark({ class: 'next' }).range(from, to)] : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {(text: string) => void} onChange
   * @param {(offset: number) => void} onMove
   */
  constructor(parent, label, onChange, onMove = () => {}) {
    this.view = new EditorView({ parent });
    this.common = [
      lineNumbers(), lintGutter(), history(), drawSelection(), bracketMatching(), litText,
      EditorView.lineWrapping, indentUnit.of('    '),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap,
        ...searchKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) onChange(state.doc.toString());
        else if (selectionSet) queueMicrotask(() => onMove(this.cursor));
      }),
    ];
  }

  get cursor() { return this.view.state.selection.main.head; }

  /**
   * Starts afresh, with nothing to undo.
   * @param {string} text
   * @param {string} language
   * @param {import('@codemirror/state').Extension} more
   */
  load(text, language, more = []) {
    const extensions = [this.common, coloursFor(language), more];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  /**
   * An edit that can be undone. It changes as little as it can, and shows where.
   * @param {string} text
   */
  replaceText(text) {
    const old = this.view.state.doc.toString();
    let [from, kept] = [0, 0];
    while (from < old.length && old[from] === text[from]) from++;
    const most = Math.min(old.length, text.length) - from;
    while (kept < most && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    const changes = { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
    this.view.dispatch({ changes, selection: { anchor: from }, scrollIntoView: true });
    this.view.focus();
  }

  /** @param {Span} span */
  within([from, to]) {
    const { length } = this.view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }

  /** @param {import('./answers.js').Mark[]} marks */
  showMarks(marks) {
    const { state } = this.view;
    const actionFor = (/** @type {{span: Span, text: string}} */ { span, text }) => ({
      name: text ? `Write ${text}` : 'Remove it',
      apply: () => state.doc === this.view.state.doc &&
        this.view.dispatch({ changes: { ...this.within(span), insert: text } }),
    });
    this.view.dispatch(setDiagnostics(state, marks.map(({ span, isError, message, fix }) =>
      ({ ...this.within(span), severity: isError ? 'error' : 'warning', message,
        actions: fix ? [actionFor(fix)] : [] }))));
  }

  /**
   * It does not scroll away from a user who is typing.
   * @param {Span} span
   * @param {'nearest' | 'center'} y where to scroll it to
   */
  light(span, y = 'nearest') {
    const { from, to } = this.within(span);
    const scroll = from < to && !this.view.hasFocus ? [EditorView.scrollIntoView(from, { y })] : [];
    this.view.dispatch({ effects: [light.of([from, to]), ...scroll] });
  }

  /**
   * @param {number} number counted from 1
   * @returns {Span}
   */
  lineSpan(number) {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(Math.max(number, 1), doc.lines));
    return [from, to];
  }
}
