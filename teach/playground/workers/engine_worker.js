// The compiler's worker: each message is a question for engine/questions.cpp, and gets its answer.
import { loadBison } from './bison.js';

/**
 * Emscripten's files lie beside this one, and are no part of its bundle.
 * @param {string} name
 */
async function factoryOf(name) {
  return (await import(new URL(name, import.meta.url).href)).default;
}

const engineReady = factoryOf('./engine.js').then((create) => create());
/** @type {Promise<(request: string) => string> | undefined} */
let bisonReady;

/** @param {{about: string}} question */
async function answer(question) {
  const engine = await engineReady;
  if (question.about === 'grammar') {
    engine.runBison = await (bisonReady ??= factoryOf('./bison/bison.js').then(loadBison));
  }
  const text = engine.stringToNewUTF8(JSON.stringify(question));
  const reply = engine.UTF8ToString(engine._answer(text));
  engine._free(text);
  return reply;
}

// After an exception from within the engine, its memory is not to be trusted.
self.addEventListener('message', ({ data }) => answer(data).then(
  (reply) => self.postMessage(reply),
  (error) => self.postMessage(JSON.stringify({
    failure: error instanceof RangeError ? 'this is too large or too deep for the browser' :
      `the compiler stopped: ${error.message ?? error}`,
    isBroken: true,
  }))));
