// The controls that move through the steps: buttons, the slider and the keyboard.
import { NONE } from './data.js';
import { byId, inputById } from './dom.js';

/** @type {Record<string, string | undefined>} */
const BUTTON_OF_KEY = {
  'Home': 'first', 'ArrowLeft': 'back', 'PageUp': 'back', ' ': 'play', 'ArrowRight': 'forward',
  'PageDown': 'forward', 'End': 'last', 'p': 'previous-decision', 'n': 'next-decision',
  'e': 'next-error',
};

export class Player {
  index = 0;
  count = 0;
  /** @type {number[]} */
  decisions = [];
  /** @type {number[]} */
  errors = [];
  timer = 0;

  /** @param {(index: number) => void} show */
  constructor(show) {
    this.show = show;
    for (const id of Object.keys(this.targets())) {
      byId(id).addEventListener('click', () => this.goTo(this.targets()[id] ?? this.index));
    }
    byId('play').addEventListener('click', () => this.togglePlay());
    const scrubber = inputById('scrubber');
    scrubber.addEventListener('input', () => this.goTo(scrubber.valueAsNumber));
  }

  /**
   * Where each button leads from here, if anywhere.
   * @returns {Record<string, number | undefined>}
   */
  targets() {
    const { index, count } = this;
    return {
      'first': 0,
      'back': Math.max(index - 1, 0),
      'forward': Math.min(index + 1, count - 1),
      'last': count - 1,
      'previous-decision': this.decisions.filter((step) => step < index).pop(),
      'next-decision': this.decisions.find((step) => step > index),
      'next-error': this.errors.find((step) => step > index) ?? this.errors[0],
    };
  }

  /**
   * Gives true if the key is one of the player's.
   * @param {string} key
   */
  press(key) {
    const id = BUTTON_OF_KEY[key];
    if (id) byId(id).click();
    return Boolean(id);
  }

  /**
   * @param {{kind: string, conflict: number}[]} steps
   * @param {number} index the step to start at
   */
  load(steps, index) {
    const numbers = [...steps.keys()];
    this.count = steps.length;
    this.decisions = numbers.filter((step) => steps[step].conflict !== NONE);
    this.errors = numbers.filter((step) => steps[step].kind === 'error');
    byId('next-error').hidden = this.errors.length === 0;
    inputById('scrubber').max = `${this.count - 1}`;
    this.goTo(index);
  }

  /** @param {number} index */
  goTo(index) {
    this.pause();
    this.moveTo(index);
  }

  /** @param {number} index */
  moveTo(index) {
    this.index = index;
    inputById('scrubber').value = `${index}`;
    byId('counter').textContent = `${index + 1} / ${this.count}`;
    for (const [id, target] of Object.entries(this.targets())) {
      byId(id).setAttribute('aria-disabled', `${(target ?? index) === index}`);
    }
    this.show(index);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    byId('play').textContent = 'Play';
  }

  togglePlay() {
    if (this.timer) return this.pause();
    if (this.index === this.count - 1) this.moveTo(0);
    byId('play').textContent = 'Pause';
    return this.playOn();
  }

  playOn() {
    this.timer = window.setTimeout(() => {
      if (this.index === this.count - 1) return this.pause();
      this.moveTo(this.index + 1);
      return this.playOn();
    }, Number(inputById('pace').value));
  }
}
