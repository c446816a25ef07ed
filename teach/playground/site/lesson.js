// Shows one of docs/lessons.md. A command that the playground can follow has a button.
import { byId, make, makeButton, prose } from '../../page/dom.js';

/**
 * teach/playground/examples.js makes these.
 * @typedef {{text: string, isCode: boolean, work?: import('./work.js').Work, view?: string}} Block
 * @typedef {{group: string, title: string, work: import('./work.js').Work, lesson?: Block[]}}
 *     Example
 */

/**
 * @param {Example} example
 * @param {(work: import('./work.js').Work, view: string) => void} tryIt
 */
export function showLesson({ title, lesson = [] }, tryIt) {
  const blocks = lesson.map(({ text, isCode, work, view = 'parse' }) => (isCode ?
    make('div.command', work ? makeButton('button.primary', () => tryIt(work, view), 'Try it') : '',
      make('pre', text)) :
    make('p', ...prose(text))));
  byId('lesson-text').replaceChildren(make('h3', title), ...blocks);
  byId('lesson-text').scrollTop = 0;
}
