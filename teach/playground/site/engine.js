// The page's side of a worker with the compiler in it. Questions are asked one at a time, and of
// those about the same thing only the newest is worth an answer.

/** @typedef {import('./answers.js').Answers} Answers */

/**
 * @typedef {object} Errand
 * @property {{about: string}} question
 * @property {(answer: any) => void} resolve
 * @property {(error: Error) => void} reject
 */

// Stale work that has taken this long is ended, though a new worker takes a moment to start.
const PATIENCE = 1000;

export class Engine {
  /** @type {Worker | null} */
  worker = null;
  /** @type {Map<string, Errand>} */
  waiting = new Map();
  /** @type {Errand | null} */
  current = null;
  hasAnswered = false;
  timer = 0;

  /**
   * Gives null if a newer question has taken this one's place. Throws if there can be no answer.
   * @template {keyof Answers} About
   * @param {About} about
   * @param {object} details
   * @returns {Promise<Answers[About] | null>}
   */
  ask(about, details) {
    return new Promise((resolve, reject) => {
      this.waiting.get(about)?.resolve(null);
      this.waiting.set(about, { question: { about, ...details }, resolve, reject });
      if (!this.current) return this.askNext();
      if (this.current.question.about !== about) return undefined;
      this.current.resolve(null);
      if (this.hasAnswered) this.timer ||= window.setTimeout(() => this.finish(true), PATIENCE);
      return undefined;
    });
  }

  askNext() {
    const [errand] = this.waiting.values();
    this.current = errand ?? null;
    if (!errand) return;
    this.waiting.delete(errand.question.about);
    (this.worker ??= this.startWorker()).postMessage(errand.question);
  }

  startWorker() {
    const worker = new Worker(new URL('engine_worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }) => this.take(JSON.parse(data)));
    worker.addEventListener('error', () =>
      this.take({ failure: 'the compiler could not be loaded', isBroken: true }));
    return worker;
  }

  /** @param {{failure?: string, isBroken?: boolean}} answer */
  take(answer) {
    this.hasAnswered = true;
    if (answer.failure === undefined) this.current?.resolve(answer);
    else this.current?.reject(new Error(answer.failure));
    this.finish(Boolean(answer.isBroken));
  }

  /** @param {boolean} endsWorker */
  finish(endsWorker) {
    clearTimeout(this.timer);
    this.timer = 0;
    if (endsWorker) {
      this.worker?.terminate();
      [this.worker, this.hasAnswered] = [null, false];
    }
    this.askNext();
  }
}
