// Runs a WebAssembly program, with the standard streams and nothing else of the system. The engine
// has a stack of its own beside the program's, and only a worker's can be made large enough.
import fs from 'node:fs';
import { WASI } from 'node:wasi';
import { Worker, isMainThread, workerData } from 'node:worker_threads';

if (isMainThread) {
  const options = { workerData: process.argv[2], resourceLimits: { stackSizeMb: 256 } };
  new Worker(new URL(import.meta.url), options).on('exit', (status) => process.exit(status));
} else {
  const wasi = new WASI({ version: 'preview1', returnOnExit: true });
  const program = new WebAssembly.Module(fs.readFileSync(workerData));
  const imports = { wasi_snapshot_preview1: wasi.wasiImport };
  process.exit(wasi.start(new WebAssembly.Instance(program, imports)));
}
