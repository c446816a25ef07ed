// The playground: which work is open, where it came from, and the buttons at the top.
import { byId, inputById, make, prose } from '../../page/dom.js';
import { toggleTheme } from '../../page/explorer.js';
import { download, withExtension, workFromFiles } from './files.js';
import { GrammarBench } from './grammar_bench.js';
import { showLesson } from './lesson.js';
import { fitsInLink, fragmentFor, readFragment } from './link.js';
import { ProgramBench } from './program_bench.js';
import * as shelf from './shelf.js';
import { Views } from './views.js';
import { LANGUAGES, decodeWork, newWork } from './work.js';

/** @typedef {import('./work.js').Work} Work */
/** @typedef {import('./lesson.js').Example} Example */

/**
 * @param {string} text
 * @param {...Node} more
 */
function notify(text, ...more) {
  byId('notice-text').replaceChildren(...prose(text), ...more);
  byId('notice').hidden = text === '';
}

class Playground {
  views = new Views();
  programs = new ProgramBench(this.views, () => this.save());
  grammars = new GrammarBench(this.views, () => this.save());
  work = newWork({ language: 'tool' });
  key = ''; // on the shelf; work has none until its first edit
  shelved = ''; // what this tab last saw under that key
  isFromLink = false;

  /** @param {Example[]} examples */
  constructor(examples) {
    this.examples = examples;
    byId('language').append(
      ...Object.entries(LANGUAGES).map(([id, it]) => new Option(it.title, id)));
    /** @type {[id: string, event: string, act: () => unknown][]} */
    const controls = [
      ['language', 'change', () => this.openLanguage(inputById('language').value)],
      ['library', 'change', () => this.openChoice(inputById('library').value)],
      ['open', 'click', () => byId('files').click()],
      ['files', 'change', () => this.openFiles()],
      ['save', 'click', () => this.download()],
      ['share', 'click', () => this.share()],
      ['delete', 'click', () => this.delete()],
      ['theme', 'click', toggleTheme],
      ['dismiss', 'click', () => notify('')],
    ];
    for (const [id, event, act] of controls) byId(id).addEventListener(event, act);
    window.addEventListener('popstate', () => this.followAddress());
    window.addEventListener('beforeunload', (event) => {
      if (shelf.hasUnkeptWork()) event.preventDefault();
    });
  }

  /**
   * @param {Work} work
   * @param {{key?: string, isFromLink?: boolean, example?: Example}} origin
   */
  open(work, { key = '', isFromLink = false, example }) {
    [this.work, this.key, this.isFromLink] = [structuredClone(work), key, isFromLink];
    this.shelved = shelf.textAt(key);
    if (key) shelf.setLatestKey(key, work.language);
    const isGrammar = work.language === 'grammar';
    if (!isFromLink) history.replaceState({ key }, '', location.pathname);
    document.title = `${work.name} · tool2c playground`;
    inputById('language').value = work.language;
    byId('program-side').hidden = isGrammar;
    byId('grammar-side').hidden = !isGrammar;
    byId('messages').textContent = '';
    this.listChoices(example);
    this.grammars.hasLesson = Boolean(example?.lesson);
    for (const bench of [this.programs, this.grammars]) bench.close();
    this.views.clear();
    return (isGrammar ? this.grammars : this.programs).open(this.work);
  }

  // The history remembers the key, so a reload finds even what began as a link.
  save() {
    if (this.key && shelf.textAt(this.key) !== this.shelved) {
      notify('Another tab has changed this work, so what you see here is now a new entry.');
      this.key = '';
    }
    if (!this.key) {
      this.key = shelf.newKey();
      history.replaceState({ key: this.key }, '', location.pathname);
    }
    if (!shelf.saveWork(this.key, this.work)) {
      notify('This browser cannot keep your work. Use Save to keep it in a file.');
    }
    this.shelved = shelf.textAt(this.key);
    shelf.setLatestKey(this.key, this.work.language);
    if (!this.isFromLink) shelf.setLatestKey(this.key);
    if (inputById('library').value !== this.key) this.listChoices();
  }

  /** @param {Example} [chosen] */
  listChoices(chosen) {
    const { language, name } = this.work;
    /** @type {Map<string, HTMLOptionElement[]>} */
    const groups = new Map();
    const add = (/** @type {string} */ group, /** @type {string} */ title, value = '') =>
      groups.set(group, [...groups.get(group) ?? [], new Option(title, value)]);
    if (!this.key && !chosen) add('From a link', name);
    for (const { key, work } of shelf.allSavedWork()) {
      if (work.language === language) add('My work', `${work.name}, ${shelf.dateOf(key)}`, key);
    }
    this.examples.forEach(({ group, title, work }, index) => {
      if (work.language === language) add(group, title, `${index}`);
    });
    byId('library').replaceChildren(...Array.from(groups, ([label, options]) =>
      Object.assign(make('optgroup', ...options), { label })));
    inputById('library').value = this.key || (chosen ? `${this.examples.indexOf(chosen)}` : '');
    byId('delete').hidden = !this.key;
  }

  /** @param {string} choice a key on the shelf, or the number of an example */
  openChoice(choice) {
    const saved = shelf.savedWork(choice);
    if (choice in this.examples) this.openExample(this.examples[Number(choice)]);
    if (!saved) return;
    shelf.setLatestKey(choice);
    this.open(saved, { key: choice });
  }

  /** @param {Example} example */
  openExample(example, isFromLink = false) {
    this.open(example.work, { example, isFromLink });
    if (example.group === 'Our grammars') this.grammars.showDeclarationOf('"-"');
    if (!example.lesson) return;
    showLesson(example, (work, view) => {
      this.open(work, { example, isFromLink });
      this.views.show(view);
    });
    this.views.show('lesson');
  }

  /** @param {string} language */
  openLanguage(language) {
    const isIn = (/** @type {{work: Work}} */ { work }) => work.language === language;
    const keys = shelf.allSavedWork().filter(isIn).map(({ key }) => key);
    const latest = keys.find((key) => key === shelf.latestKey(language)) ?? keys.at(0);
    this.openChoice(latest ?? `${this.examples.findIndex(isIn)}`);
  }

  openOwnWork() {
    const key = [history.state?.key ?? '', shelf.latestKey()].find(shelf.savedWork) ?? '';
    const saved = shelf.savedWork(key);
    if (saved) this.open(saved, { key });
    else this.openLanguage('tool');
  }

  async followAddress() {
    notify('');
    if (location.hash.length <= 1) return this.openOwnWork();
    try {
      const pairs = await readFragment(location.hash.slice(1));
      const lesson = this.examples.filter((it) => it.lesson)[Number(pairs.get('lesson')) - 1];
      if (lesson) return this.openExample(lesson, true);
      if (pairs.has('lesson') && !pairs.has('source')) throw new Error('there is no such lesson');
      this.open(decodeWork(pairs), { isFromLink: true });
      const view = pairs.get('view') ?? '';
      if (this.views.offered.includes(view)) this.views.show(view);
      if (pairs.get('run') === '1') this.programs.run();
    } catch (error) {
      this.openOwnWork();
      notify(`This link is damaged: ${/** @type {Error} */ (error).message}.`);
    }
    return undefined;
  }

  async openFiles() {
    const files = [...inputById('files').files ?? []];
    inputById('files').value = '';
    try {
      const { work, remark } = await workFromFiles(files, this.work);
      notify(remark);
      this.open(work, {});
      this.save();
    } catch (error) {
      notify(`${/** @type {Error} */ (error).message}.`);
    }
  }

  download() {
    const { name, source, lexer } = this.work;
    download(name, source);
    if (lexer.trim()) download(withExtension(name, 'l'), lexer);
  }

  async share() {
    if (!fitsInLink(this.work)) return notify('A link cannot hold a text of more than 1 MB.');
    const view = this.views.name === 'run' ? 'run=1' : `view=${this.views.name}`;
    const link = `${location.href.split('#')[0]}#${await fragmentFor(this.work)}&${view}`;
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    const box = Object.assign(document.createElement('input'),
      { type: 'text', id: 'link', readOnly: true, value: link, ariaLabel: 'The link' });
    notify(isCopied ? 'This link has been copied:' : 'Copy this link:', box);
    return box.select();
  }

  delete() {
    if (!window.confirm(`Delete ${this.work.name} from this browser?`)) return;
    shelf.deleteWork(this.key);
    this.openLanguage(this.work.language);
  }
}

const examples = await fetch(new URL('examples.json', import.meta.url));
await new Playground(await examples.json()).followAddress();
