// Runs one program, and is then thrown away. It hears of the board's controls, and tells of output,
// of the board's pins and of the end.
import { Board } from './board.js';
import { Runtime } from './runtime.js';
import { Input, Output } from './streams.js';

/** @param {import('../site/answers.js').RunEvent} event */
const tell = (event) => self.postMessage(event);
const board = new Board((pins) => tell({ pins }));

self.addEventListener('message', async ({ data: { controls, script, input } }) => {
  board.controls = controls;
  if (script === undefined) return;
  const runtime = new Runtime(new Input(input), new Output((output) => tell({ output })), board);
  tell({ ending: await runtime.run(script) });
});
