// Runs GNU Bison, a program of its own to which only text is passed. It was written to run once, so
// each run starts from a copy of the memory that it was loaded with.

/**
 * @param {(options: object) => Promise<any>} create Emscripten's factory
 * @returns {Promise<(request: string) => string>} from JSON to JSON, as engine/exports.cpp wants
 */
export async function loadBison(create) {
  let messages = '';
  const print = (/** @type {string} */ line) => { messages += `${line}\n`; };
  const bison = await create({
    thisProgram: 'bison',
    print,
    printErr: (/** @type {string} */ line) => line.startsWith('program exited') || print(line),
    preRun: [(/** @type {any} */ loaded) => { loaded.ENV.LC_ALL = 'C.UTF-8'; }],
  });
  const { FS } = bison;
  const [memory, stack] = [bison.HEAPU8.slice(), bison.stackSave()];

  return (request) => {
    const { arguments: words, grammar } = JSON.parse(request);
    bison.HEAPU8.set(memory);
    bison.stackRestore(stack);
    messages = '';
    FS.writeFile('grammar.y', grammar);
    FS.writeFile('report.xml', '');
    bison.callMain(words);
    for (const stream of FS.streams.slice(3)) if (stream) FS.close(stream);
    return JSON.stringify({ messages, report: FS.readFile('report.xml', { encoding: 'utf8' }) });
  };
}
