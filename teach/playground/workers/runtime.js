// What the JavaScript of engine/javascript.cpp calls as `rt`. It says what the C runtime says. A
// `site` is the number of a place in the source.
import { MOST_BYTES, Memory } from './memory.js';
import { Halt, arrayOfBytes } from './streams.js';

/**
 * @typedef {object} Text an object, because Tool compares strings by identity
 * @property {string} bytes
 * @property {boolean} isInParts
 */
/** @typedef {Generator<Frame | Promise<unknown> | undefined, unknown, unknown>} Frame */

const DEEPEST_CALL = 1_000_000;
const LONGEST_PLAIN_ARRAY = 1 << 25; // beyond this, browsers keep an array as a hash table
const FUEL = 20_000; // turns of loops, and calls

export class Runtime {
  /** @type {string[]} */
  sites = [];
  site = 0; // of the latest allocation
  nullWord = '';
  fuel = 0;
  wantsPause = false;
  isTooDeep = false;
  memory = new Memory();
  /** @type {Frame[]} */
  stack = [];
  letters = Array.from({ length: 256 }, (_, byte) => this.text(String.fromCharCode(byte)));

  /**
   * @param {import('./streams.js').Input} input
   * @param {import('./streams.js').Output} output
   * @param {import('./board.js').Board} board
   */
  constructor(input, output, board) {
    this.input = input;
    this.output = output;
    this.board = board;
  }

  /**
   * @param {string} script
   * @returns {Promise<Halt>}
   */
  async run(script) {
    try {
      this.stack = [new Function('rt', script)(this)];
      for (let value; this.stack.length > 0;) {
        value = await this.resume(value);
        if (this.wantsPause && await this.memory.isFull()) this.fail(this.site, 'out of memory');
        this.wantsPause = false;
      }
      return new Halt(0);
    } catch (thrown) {
      return thrown instanceof Halt ? thrown : this.haltFor(thrown);
    } finally {
      this.output.flush(true);
      this.board.tell();
    }
  }

  /**
   * Runs the generators on the stack until one of them pauses, and gives what it waits for.
   * @param {unknown} value for the topmost
   */
  resume(value) {
    const { stack } = this;
    while (stack.length > 0) {
      const step = stack[stack.length - 1].next(value);
      if (step.done) {
        value = step.value;
        stack.pop();
        continue;
      }
      if (step.value === undefined || step.value instanceof Promise) return step.value;
      this.isTooDeep = stack.push(step.value) > DEEPEST_CALL;
      if (--this.fuel < 0) this.refuel();
      if (this.wantsPause) break;
    }
    return undefined;
  }

  refuel() {
    this.fuel = FUEL;
    this.output.flushIfDue();
    this.board.tellIfDue();
  }

  /**
   * The browser has met a limit of its own.
   * @param {unknown} thrown
   */
  haltFor(thrown) {
    if (/stack|recursion/.test(`${thrown}`)) return new Halt(1, 'runtime error: stack overflow');
    const isSize = /RangeError|InternalError|memory/.test(`${thrown}`);
    return isSize ? this.error(this.site, 'out of memory') : new Halt(1, `${thrown}`);
  }

  /**
   * @param {number} site
   * @param {string} message
   */
  error(site, message) {
    const bytes = arrayOfBytes(`${this.sites[site]}: runtime error: ${message}`);
    return new Halt(1, new TextDecoder().decode(bytes));
  }

  /** @type {(site: number, message: string) => never} */
  fail(site, message) { throw this.error(site, message); }

  /** @param {number} status */
  exit(status) { throw new Halt(status & 0xFF); }

  // Checks. Each gives back what it was given.

  /** @type {(object: object | null, site: number) => object} */
  receiver(object, site) {
    return object ?? this.fail(site, `cannot call a method on ${this.nullWord}`);
  }

  /** @type {(object: object | null, site: number) => object} */
  object(object, site) {
    return object ?? this.fail(site, `cannot use a field of ${this.nullWord}`);
  }

  /** @type {(array: ArrayLike<unknown> | null, site: number) => ArrayLike<unknown>} */
  array(array, site) { return array ?? this.fail(site, `the array is ${this.nullWord}`); }

  /** @type {(divisor: number, site: number) => number} */
  divisor(divisor, site) { return divisor || this.fail(site, 'division by zero'); }

  /** @type {(array: ArrayLike<unknown> | null, index: number, site: number) => never} */
  badIndex(array, index, site) {
    const { length } = this.array(array, site);
    return this.fail(site, `index ${index} is outside an array of length ${length}`);
  }

  // Objects, arrays and strings.

  /** @type {<T extends object>(object: T, words: number, site: number) => T} */
  made(object, words, site) {
    if (this.memory.note(object, 8 * words + 16)) [this.wantsPause, this.site] = [true, site];
    return object;
  }

  /** @type {(object: object, site: number) => object} */
  copy(object, site) {
    const copy = Object.assign(Reflect.construct(object.constructor, []), object);
    return this.made(copy, Object.keys(copy).length, site);
  }

  /** @type {(Kind: any, size: number, fill: unknown, site: number) => object} */
  newArray(Kind, size, fill, site) {
    if (size < 0) this.fail(site, `cannot make an array of negative size ${size}`);
    this.site = site;
    if (size > (Kind === Array ? LONGEST_PLAIN_ARRAY : MOST_BYTES / 4)) {
      this.fail(site, 'out of memory');
    }
    const array = new Kind(size);
    return this.made(fill === 0 ? array : array.fill(fill), 12 + (size >> 1), site);
  }

  /** @type {(bytes: string) => Text} */
  text(bytes) { return { bytes, isInParts: false }; }

  // The browser shares the parts of a long string, so only a short one counts in full.
  /** @type {(bytes: string) => Text} */
  joined(bytes) {
    const words = bytes.length >> 3;
    return this.made({ bytes, isInParts: words > 16 }, 4 + Math.min(words, 16), this.site);
  }

  // Once it is looked into, the browser makes a whole copy.
  /** @type {(text: Text) => string} */
  read(text) {
    if (text.isInParts) this.made(text, text.bytes.length >> 3, this.site).isInParts = false;
    return text.bytes;
  }

  /** @type {(byte: number, site: number) => Text} */
  textOfByte(byte, site) {
    return this.letters[byte] ?? this.fail(site, `character code ${byte} is outside 0 to 255`);
  }

  /** @type {(text: Text, first: number, count: number, site: number) => Text} */
  substring(text, first, count, site) {
    const bytes = this.read(text);
    if (first < 0 || count < 0 || first + count > bytes.length) {
      this.fail(site,
        `substring at ${first} of length ${count} is outside a string of length ${bytes.length}`);
    }
    if (count === 1) return this.letters[bytes.charCodeAt(first)];
    return this.made(this.text(bytes.slice(first, first + count)), 4, site);
  }

  /** @type {(text: Text, site: number) => Int32Array} */
  bytesOfText(text, site) {
    const bytes = this.read(text);
    return this.made(new Int32Array(arrayOfBytes(bytes)), 12 + (bytes.length >> 1), site);
  }

  /** @type {(name: string, values: unknown[], site: number) => Promise<unknown>} */
  async callBoard(name, values, site) {
    if (values.includes(null)) this.array(null, site);
    const result = this.board.call(name, values, this.input, (why) => this.fail(site, why));
    const pause = this.board.pauseFor(name, values);
    if (pause) this.output.flush();
    await pause;
    return result;
  }
}
