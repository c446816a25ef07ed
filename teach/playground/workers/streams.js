// A program's input and output, as in runtime/input.c. Its text has one character for each byte.

const MOST_OUTPUT = 1 << 20;
const MILLISECONDS_BETWEEN_SENDS = 30;

// Thrown to end the program.
export class Halt {
  /**
   * @param {number} status
   * @param {string} error
   */
  constructor(status, error = '') {
    this.status = status;
    this.error = error;
  }
}

/** @param {string} bytes */
export const arrayOfBytes = (bytes) => Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));

export class Output {
  waiting = '';
  total = 0;
  sentAt = -Infinity;
  decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** @param {(text: string) => void} send */
  constructor(send) { this.send = send; }

  /** @param {string} bytes */
  write(bytes) {
    this.waiting += bytes.slice(0, MOST_OUTPUT - this.total);
    this.total += bytes.length;
    if (this.total > MOST_OUTPUT) throw new Halt(1, 'stopped: the output has passed 1 MB');
  }

  // A flood of messages would keep the page busy.
  flushIfDue() {
    if (performance.now() - this.sentAt > MILLISECONDS_BETWEEN_SENDS) this.flush();
  }

  flush(isLast = false) {
    const text = this.decoder.decode(arrayOfBytes(this.waiting), { stream: !isLast });
    this.waiting = '';
    if (!text) return;
    this.sentAt = performance.now();
    this.send(text);
  }
}

export class Input {
  at = 0;

  /** @param {string} text */
  constructor(text) {
    const bytes = new TextEncoder().encode(text);
    this.bytes = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }

  get hasEnded() { return this.at === this.bytes.length; }

  byte() { return this.hasEnded ? -1 : this.bytes.charCodeAt(this.at++); }

  /** @param {RegExp} pattern sticky, and able to match nothing */
  take(pattern) {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.bytes) ?? [''];
    this.at += match[0].length;
    return match;
  }

  line() { return this.take(/([^\n]*?)(?:\r?\n|$)/y)[1]; }

  number() {
    const [, sign, digits] = this.take(/[ \t-\r]*(-?)(\d*)/y);
    return Number(BigInt.asIntN(32, BigInt(`${sign}0${digits}`)));
  }

  numberLine() {
    const value = Number(/^[ \t-\r]*\+?(-?\d+)/.exec(this.line())?.[1]);
    return (value | 0) === value ? value | 0 : 0;
  }
}
