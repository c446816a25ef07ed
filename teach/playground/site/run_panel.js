// Run and Stop, the program's output, and the drawn board. Each run has a worker of its own, which
// cannot reach the page and can be ended at any moment.
import { byId, inputById, make } from '../../page/dom.js';

// Longer output is cut into blocks that the browser lays out only when they are in view.
const BLOCK_SIZE = 1 << 15;

export class RunPanel {
  /** @type {Worker | null} */
  worker = null;
  /** @type {import('./answers.js').Controls} */
  controls = { isPressed: false, knob: inputById('knob').valueAsNumber };
  openText = new Text();
  scrollRequest = 0;

  constructor() {
    byId('stop').addEventListener('click', () => this.end('Stopped.'));
    const button = byId('board-button');
    const hold = (/** @type {boolean} */ isPressed) => (/** @type {Event} */ event) => {
      if (event instanceof KeyboardEvent && ![' ', 'Enter'].includes(event.key)) return;
      button.setAttribute('aria-pressed', `${isPressed}`);
      this.control({ isPressed });
    };
    for (const name of ['pointerdown', 'keydown']) button.addEventListener(name, hold(true));
    for (const name of ['pointerup', 'pointerleave', 'pointercancel', 'keyup', 'blur']) {
      button.addEventListener(name, hold(false));
    }
    byId('knob').addEventListener('input', () =>
      this.control({ knob: inputById('knob').valueAsNumber }));
    this.control({});
  }

  /** @param {Partial<import('./answers.js').Controls>} change */
  control(change) {
    Object.assign(this.controls, change);
    byId('board').style.setProperty('--turn', `${this.controls.knob / 1023}`);
    byId('knob-value').textContent = `${this.controls.knob}`;
    this.worker?.postMessage({ controls: this.controls });
  }

  /** @param {string} status */
  reset(status) {
    this.end(status);
    byId('output').replaceChildren(this.openText = new Text());
    this.showPins({});
  }

  /**
   * @param {string} script
   * @param {string} input
   */
  start(script, input) {
    this.reset('Running…');
    const worker = new Worker(new URL('run_worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }) => this.worker === worker && this.hear(data));
    worker.addEventListener('error', () => this.end('The program could not be started.'));
    worker.postMessage({ controls: this.controls, script, input });
    this.worker = worker;
    byId('stop').setAttribute('aria-disabled', 'false');
  }

  /** @param {string} status */
  end(status, error = '') {
    if (status === 'Stopped.' && !this.worker) return;
    this.worker?.terminate();
    this.worker = null;
    byId('stop').setAttribute('aria-disabled', 'true');
    byId('status').textContent = status;
    byId('errors').textContent = error;
  }

  /** @param {import('./answers.js').RunEvent} event */
  hear({ output, pins, ending }) {
    if (output) this.addOutput(output);
    if (pins) this.showPins(pins);
    if (ending) this.end(`Ended with status ${ending.status}.`, ending.error);
  }

  /** @param {string} text */
  addOutput(text) {
    const pane = byId('output');
    this.openText.appendData(text);
    while (this.openText.length > 2 * BLOCK_SIZE) {
      const lineEnd = this.openText.data.lastIndexOf('\n', BLOCK_SIZE) + 1;
      const full = this.openText;
      this.openText = full.splitText(lineEnd || BLOCK_SIZE);
      this.openText.before(make('div', full));
    }
    this.scrollRequest ||= requestAnimationFrame(() => {
      [pane.scrollTop, this.scrollRequest] = [pane.scrollHeight, 0];
    });
  }

  /** @param {import('./answers.js').Pins} pins */
  showPins({ led = 0, ...numbered }) {
    const lit = (/** @type {HTMLElement} */ light, /** @type {number} */ level) => {
      light.style.setProperty('--level', `${level / 255}`);
      return light;
    };
    lit(byId('led'), led).setAttribute('aria-label', `The light is ${led ? 'on' : 'off'}`);
    byId('pins').replaceChildren(...Object.entries(numbered).map(([pin, level]) =>
      make('li', lit(make('span.light'), level), `pin ${pin}: ${level}`)));
  }
}
