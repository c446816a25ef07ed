// runtime/board/board.h for the drawn board. It has the pins of `--target=virtual`, but real time.
import { nextTask } from './memory.js';

const LAST_PIN = 28;
const LAST_CHANNEL = 5;
const MILLISECONDS_BETWEEN_PAUSES = 10;

export class Board {
  /** @type {import('../site/answers.js').Controls} */
  controls = { isPressed: false, knob: 0 };
  /** @type {import('../site/answers.js').Pins} */
  pins = {};
  /** @type {Set<number>} */
  outputs = new Set();
  hasChanged = false;
  start = performance.now();
  pausedAt = 0;
  toldAt = 0;

  /** @param {(pins: import('../site/answers.js').Pins) => void} send */
  constructor(send) { this.send = send; }

  tell() {
    if (this.hasChanged) this.send(this.pins);
    [this.hasChanged, this.toldAt] = [false, performance.now()];
  }

  tellIfDue() {
    if (this.hasChanged && performance.now() - this.toldAt > MILLISECONDS_BETWEEN_PAUSES) {
      this.tell();
    }
  }

  /**
   * @param {number | 'led'} pin
   * @param {number} level from 0 to 255
   */
  set(pin, level) {
    this.hasChanged ||= this.pins[pin] !== level;
    this.pins[pin] = level;
  }

  /**
   * Only in a pause can the worker hear of the button and the knob.
   * @param {string} name of the function that was just called
   * @param {any[]} values
   */
  pauseFor(name, values) {
    const sleep = name === 'board_sleep' ? values[0] : 0;
    if (sleep <= 0 && performance.now() - this.pausedAt < MILLISECONDS_BETWEEN_PAUSES) return null;
    this.tell();
    return nextTask(sleep).then(() => { this.pausedAt = performance.now(); });
  }

  /**
   * @param {string} name
   * @param {any[]} values
   * @param {import('./streams.js').Input} input
   * @param {(why: string) => never} fail
   */
  call(name, [first, second], input, fail) {
    const within = (/** @type {number} */ value, /** @type {number} */ last, why = '') =>
      (value >= 0 && value <= last ? value : fail(why));
    const pin = () =>
      within(first, LAST_PIN, `this board has no pin ${first} that a program may use`);
    switch (name.replace('board_', '')) {
      case 'led': return this.set('led', 255 * first);
      case 'button': return this.controls.isPressed;
      case 'output':
        this.outputs.add(pin());
        return this.set(first, 0);
      case 'input':
        this.outputs.delete(pin());
        return this.set(first, 255 * second);
      case 'write': return this.outputs.has(pin()) && this.set(first, 255 * second);
      case 'read': return this.pins[pin()] === 255;
      case 'analog':
        within(first, LAST_CHANNEL, `this board has no analog channel ${first}`);
        return first === 0 ? this.controls.knob : 0;
      case 'pwm':
        this.outputs.add(within(first, LAST_PIN, `this board has no PWM on pin ${first}`));
        return this.set(first, within(second, 255, `the duty ${second} is outside 0 to 255`));
      case 'millis': return (performance.now() - this.start) | 0;
      case 'micros': return (1000 * (performance.now() - this.start)) | 0;
      case 'i2c_write':
      case 'i2c_read':
        within(first, 127, `the I2C address ${first} is outside 0 to 127`);
        return false; // nothing is on the bus
      case 'available': return !input.hasEnded;
      case 'receive': return input.byte();
      default: return undefined;
    }
  }
}
