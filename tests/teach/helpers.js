// What the tests of the teaching tools share.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const bin = process.env.TOOL2C_BIN ?? path.join(root, 'build/bin');
export const example = (name) => path.join(root, 'examples/grammars', name);
export const lesson = (name) => example(`${name}.y`);
export const awkwardGrammar = path.join(root, 'tests/teach/awkward.y');

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'teach-test-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

export function write(name, text) {
  fs.writeFileSync(path.join(scratch, name), text);
  return path.join(scratch, name);
}

export function run(program, args, options = {}) {
  const env = { ...process.env, PATH: `${bin}:${process.env.PATH}`, ...options.env };
  const result = spawnSync(program, args,
    { cwd: scratch, encoding: 'utf8', maxBuffer: 1 << 30, ...options, env });
  assert.ifError(result.error);
  return result;
}

// The standard output of a command that must succeed.
export function output(program, args, options) {
  const { status, stdout, stderr } = run(program, args, options);
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stderr}`);
  return stdout;
}

export function pageData(html) {
  return JSON.parse(/<script id="data"[^>]*>(.*)<\/script>/.exec(html)[1]);
}

// A function that gives the same whole numbers below its argument on every run.
export function seededRandom(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}
