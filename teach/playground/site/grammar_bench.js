// Work on a grammar. An edit of the grammar or the lexer goes to Bison; an edit of the input needs
// only the tables that the page has already.
import { byId, inputById, make, makeButton, prose } from '../../page/dom.js';
import { inputOf } from '../../page/reading.js';
import { Editor } from './editor.js';
import { Engine } from './engine.js';

/** @typedef {import('./work.js').Work} Work */

// Most advice comes at once. If the first search gives up, a long one follows it.
const SECONDS_OF_SEARCH = [0.4, 10];

export class GrammarBench {
  engine = new Engine();
  /** @type {Work | null} */
  work = null;
  /** @type {import('./answers.js').Study | null} */
  study = null;
  hasLesson = false;

  /**
   * @param {import('./views.js').Views} views
   * @param {() => void} onEdit
   */
  constructor(views, onEdit) {
    this.views = views;
    this.onEdit = onEdit;
    this.grammar =
      new Editor(byId('grammar-editor'), 'The grammar', (source) => this.edit({ source }));
    this.lexer = new Editor(byId('lexer-editor'), 'The Flex file', (lexer) => this.edit({ lexer }));
    this.input = new Editor(byId('input-editor'), 'The input', (input) => this.edit({ input }),
      (offset) => views.name === 'lexer' && views.explorer.current.pointAt?.(offset));
    byId('tables').addEventListener('change', () =>
      this.edit({ tables: inputById('tables').value }));
  }

  /** @param {Work} work */
  async open(work) {
    const { views } = this;
    [this.work, this.study] = [work, null];
    this.grammar.load(work.source, 'grammar');
    this.lexer.load(work.lexer, 'grammar');
    this.input.load(work.input, '');
    inputById('tables').value = work.tables;
    byId('grammar-file').textContent = work.name;
    byId('lexer-part').toggleAttribute('open', work.lexer !== '');
    views.links = {
      toLine: (line) => this.grammar.light(this.grammar.lineSpan(line)),
      toSpan: (span) => this.input.light(span),
      applyFix: (text) => this.study?.grammar.text === work.source && this.applyFix(work, text),
    };
    views.onShow = () => views.explorer.current.goToOutcome?.();
    this.offerViews();
    await this.refresh();
  }

  /**
   * A fix that asks for other tables must not be overruled by the choice of them.
   * @param {Work} work
   * @param {string} text
   */
  applyFix(work, text) {
    const tablesIn = (/** @type {string} */ grammar) => /lr\.type\s+(\S+)/.exec(grammar)?.[1];
    if (tablesIn(text) !== tablesIn(work.source)) work.tables = inputById('tables').value = '';
    this.grammar.replaceText(text);
  }

  /** @param {string} token */
  showDeclarationOf(token) {
    const lines = this.work?.source.split('\n') ?? [];
    const index = lines.findIndex((line) => line.startsWith('%left') && line.includes(token));
    this.grammar.light(this.grammar.lineSpan(index + 1), 'center');
  }

  close() { this.work = null; }

  /** @param {Partial<Work>} change */
  edit(change) {
    if (!this.work) return;
    Object.assign(this.work, change);
    this.onEdit();
    if (change.input === undefined) this.refresh();
    else this.showStudy(false);
  }

  offerViews() {
    this.views.offer(['parse', 'conflicts', 'grammar', 'table',
      ...(this.hasLesson ? ['lesson'] : []),
      ...(this.work?.lexer.trim() ? ['lexer'] : []),
      ...(this.work?.tables === 'll1' ? [] : ['automaton'])]);
  }

  async refresh() {
    const { work } = this;
    if (!work) return;
    for (const seconds of SECONDS_OF_SEARCH) {
      const { source: grammar, lexer, tables } = work;
      byId('verdict').setAttribute('aria-busy', 'true');
      const answer = await this.engine.ask('grammar', { grammar, lexer, tables, seconds })
        .catch(({ message }) => ({ study: null, messages: `error: ${message}`, lexerMarks: [] }));
      if (!answer || work !== this.work) return;
      byId('verdict').setAttribute('aria-busy', 'false');
      this.take(answer);
      if (!answer.study?.advice.some(({ gaveUp, fix }) => gaveUp && !fix)) return;
    }
  }

  /** @param {import('./answers.js').Answers['grammar']} answer */
  take({ study, messages, lexerMarks }) {
    byId('messages').textContent =
      messages.replace(/(?<=^(error: )?)grammar\.y(?=:)/gm, () => this.work?.name ?? '');
    this.lexer.showMarks(lexerMarks);
    const complaints =
      messages.matchAll(/^(?:error: )?grammar\.y:(\d+)\S*: (?!note)(warning: )?(.*)/gm);
    this.grammar.showMarks(Array.from(complaints, ([, line, warning, message]) =>
      ({ span: this.grammar.lineSpan(Number(line)), isError: !warning, message })));
    this.study = study;
    this.offerViews();
    this.showVerdict();
    this.showStudy(true);
  }

  showVerdict() {
    if (!this.study) return byId('verdict').replaceChildren('This cannot be read: see below.');
    const { grammar, predictions, classes } = this.study;
    const count = predictions ?
      predictions.flatMap((row) => Object.values(row)).filter((cell) => cell?.clash).length :
      grammar.conflicts.filter(({ isResolved }) => !isResolved).length;
    const best = classes.filter(({ answer }) => answer === 'yes').map(({ name }) => name);
    return byId('verdict').replaceChildren(
      count === 0 ? make('b.accept', 'No unresolved conflict') :
        makeButton('button.link.error', () => this.views.show('conflicts'),
          `${count} unresolved conflict${count === 1 ? '' : 's'}`),
      ...prose(best.length ? ` · ${best.join(', ')}` : ''));
  }

  /** @param {boolean} isNewGrammar */
  showStudy(isNewGrammar) {
    const { study, work, views } = this;
    byId('input-complaint').replaceChildren();
    if (!study || !work) return views.markStale(true);
    const data = { ...study, title: work.name, text: this.input.view.state.doc.toString() };
    byId('input-complaint').replaceChildren(...prose(inputOf(data).complaint));
    views.update(data, isNewGrammar);
    if (views.name === 'lexer') views.explorer.current.pointAt?.(this.input.cursor - 1);
    return views.explorer.current.goToOutcome?.();
  }
}
