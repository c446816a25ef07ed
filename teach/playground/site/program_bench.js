// Work on a program: each edit goes to the compiler, and its answer to the editor and the views.
import { byId, inputById, make, makeButton } from '../../page/dom.js';
import { assistance } from './assistance.js';
import { CoreView } from './core_view.js';
import { Editor } from './editor.js';
import { Engine } from './engine.js';
import { download, withExtension } from './files.js';
import { RunPanel } from './run_panel.js';

/** @typedef {import('./work.js').Work} Work */

const VIEWS =
  ['run', 'lexer', 'parse', 'translation', 'core', 'automaton', 'conflicts', 'grammar', 'table'];

/**
 * @param {string} id of a `select`
 * @param {readonly string[]} choices
 * @param {string} wanted
 */
function offerChoices(id, choices, wanted) {
  byId(id).replaceChildren(...choices.map((it) => new Option(it, it, false, it === wanted)));
}

export class ProgramBench {
  engine = new Engine();
  runner = new RunPanel();
  core = new CoreView((span) => this.editor.light(span));
  /** @type {Work | null} */
  work = null;
  /** @type {import('./answers.js').Study | null} */
  study = null;
  hasTranslation = false; // or will have, when the answer comes

  /**
   * @param {import('./views.js').Views} views
   * @param {() => void} onEdit
   */
  constructor(views, onEdit) {
    this.views = views;
    this.onEdit = onEdit;
    this.editor = new Editor(byId('program-editor'), 'The program',
      (source) => this.edit({ source }), () => this.pointAtCursor());
    byId('input').addEventListener('input', () => this.edit({ input: inputById('input').value }));
    byId('std').addEventListener('change', () => this.edit({ std: inputById('std').value }));
    byId('optimises').addEventListener('change', () => this.refresh());
    byId('pass').addEventListener('change', () => this.refresh());
    byId('start').addEventListener('click', () => this.run());
    byId('download-c').addEventListener('click', () => this.downloadC());
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.run();
    });
  }

  /** @param {Work} work */
  async open(work) {
    const { views } = this;
    [this.work, this.study] = [work, null];
    this.editor.load(work.source, work.language, assistance(this.engine, () => this.question()));
    inputById('input').value = work.input;
    this.showFiles(work);
    views.links = {
      toLine: (line) => views.show('grammar', line),
      toSpan: (span) => this.editor.light(span),
    };
    views.onShow = () => this.viewShown();
    views.offer(VIEWS);
    const about = await this.ask('language');
    if (!about) return;
    this.study = about.study;
    offerChoices('pass', about.passes, inputById('pass').value);
    offerChoices('std', about.standards, work.std);
    byId('std').hidden = about.standards.length === 0;
    await this.refresh();
  }

  close() {
    this.work = null;
    this.runner.reset('');
  }

  /** @param {Partial<Work>} change */
  edit(change) {
    if (!this.work) return;
    Object.assign(this.work, change);
    this.onEdit();
    if (change.files) this.showFiles(this.work);
    this.refresh();
  }

  /** @param {Work} work */
  showFiles({ name, files }) {
    byId('program-name').textContent = name;
    byId('imports').replaceChildren(...files.map((file) => make('li', file.name, ' ',
      makeButton('button.link', () => this.edit({ files: files.filter((it) => it !== file) }),
        'remove'))));
  }

  question() {
    const { language, name, source, files = [], std } = this.work ?? {};
    return { language, files: [{ name, text: source }, ...files.filter((it) => it.name !== name)],
      standard: std, optimises: inputById('optimises').checked };
  }

  /**
   * Gives null if there is no answer, or if it is no longer wanted.
   * @template {keyof import('./answers.js').Answers} About
   * @param {About} about
   */
  async ask(about, more = {}) {
    const { work } = this;
    try {
      const answer = await this.engine.ask(about, { ...this.question(), ...more });
      return work === this.work ? answer : null;
    } catch (error) {
      if (work === this.work) this.showFailure(about, /** @type {Error} */ (error).message);
      return null;
    }
  }

  /**
   * @param {string} about
   * @param {string} message
   */
  showFailure(about, message) {
    byId('messages').textContent = `error: ${message}`;
    this.editor.showMarks([]);
    this.views.markStale(true);
    if (about === 'script') this.runner.end('The program has errors.', `error: ${message}`);
  }

  // The C is made only while it is in sight.
  async refresh() {
    const { study, views } = this;
    if (!study) return;
    const wantsTranslation = views.name === 'translation';
    this.hasTranslation = wantsTranslation;
    const asked = this.ask('program', { wantsTranslation });
    if (views.name === 'core') this.refreshCore();
    const answer = await asked;
    if (!answer) return;
    this.editor.showMarks(answer.marks);
    byId('messages').textContent = answer.messages;
    byId('board').hidden = !answer.usesBoard;
    if (!answer.program) return views.markStale(true);
    views.update({ ...study, ...answer.program }, false);
    this.pointAtCursor();
  }

  async refreshCore() {
    const answer = await this.ask('core', { pass: inputById('pass').value });
    if (!answer) return;
    this.core.load(answer);
    this.pointAtCursor();
  }

  viewShown() {
    const { name } = this.views;
    this.editor.light([0, 0]);
    if (name === 'core' || (name === 'translation' && !this.hasTranslation)) this.refresh();
    else this.pointAtCursor();
  }

  pointAtCursor() {
    const view = this.views.name === 'core' ? this.core : this.views.explorer.current;
    view.pointAt?.(this.editor.cursor);
  }

  async run() {
    if (!this.work) return;
    const { input } = this.work;
    this.views.show('run');
    this.runner.reset('Compiling…');
    const answer = await this.ask('script');
    if (answer?.script) this.runner.start(answer.script, input);
    else if (answer) this.runner.end('The program has errors.', answer.messages);
  }

  async downloadC() {
    const answer = await this.ask('program', { wantsTranslation: true });
    const c = answer?.program?.translation?.c;
    if (c && this.work) download(withExtension(this.work.name, 'c'), c);
    else if (answer) byId('messages').textContent = `${answer.messages}There is no C to download.`;
  }
}
