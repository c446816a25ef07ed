// Every conformance case and every example, run in the page through a plain link.
import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { LANGUAGES } from '../../teach/playground/site/work.js';
import { output, root, run } from '../teach/helpers.js';
import { home, runLink, withPlayground } from './playground.js';

function read(file) {
  const bytes = fs.existsSync(file) ? fs.readFileSync(file) : Buffer.alloc(0);
  // Node's own decoder takes Windows-1252 for Latin-1.
  return isUtf8(bytes) ? `${bytes}` : output('iconv', ['-f', 'CP1252', '-t', 'UTF-8', file]);
}

// The classes beside the file and in its `-I` folders, which a link searches in their order.
function importsOf(file, flags) {
  if (!/^import/m.test(read(file))) return {};
  const folders = ['.', ...Array.from(flags.matchAll(/-I (\S+)/g), (match) => match[1])];
  return Object.fromEntries(folders.flatMap((folder) =>
    fs.readdirSync(path.resolve(file, '..', folder), { recursive: true })
      .filter((name) => /[A-Z].*\.cl$/.test(name)).map((name) => path.join(folder, name))
      .map((name) => [`file.${name}`, read(path.resolve(file, '..', name))])));
}

async function checkCase(page, language, file) {
  const beside = (extension) => read(file.replace(/\w+$/, extension));
  const name = path.basename(file);
  const std = /--std=(\w+)/.exec(beside('flags'))?.[1] ?? '';
  const result = await runLink(page, { language, name, source: read(file), input: beside('in'), std,
    ...importsOf(file, beside('flags')) });
  const line = beside('line').trim() || '\\d+';
  if (file.includes('/reject/')) {
    assert.equal(result.status, 'The program has errors.', file);
    return assert.match(result.errors, new RegExp(`:${line}:\\d+: error: |^error: `), file);
  }
  assert.equal(result.output, beside('out'), file);
  const fails = file.includes('/fail/');
  assert.equal(result.status, `Ended with status ${beside('exit').trim() || Number(fails)}.`, file);
  if (!fails) return assert.equal(result.errors, '', file);
  const real = run(`${language}2c`, ['--run', '-O0', name, ...beside('flags').match(/\S+/g) ?? []],
    { cwd: path.dirname(file), input: beside('in'), env: { CC: 'tcc' } });
  return assert.equal(result.errors, /^.*runtime error.*/m.exec(real.stderr)?.[0] ?? '', file);
}

for (const language of ['tool', 'cool', 'hobbes', 'woolite']) {
  test(language, () => withPlayground(home, async (page) => {
    const files = output('find', ['tests/conformance', `examples/${language}`, '-name',
      `*.${LANGUAGES[language].extension}`, '!', '-path', '*/lib/*'], { cwd: root });
    const cases = files.trim().split('\n').sort().map((file) => path.join(root, file))
      .filter((file) => !file.includes('/run/') || fs.existsSync(file.replace(/\w+$/, 'out')));
    assert.ok(cases.length > 50);
    const wrong = [];
    for (const file of cases) {
      await checkCase(page, language, file)
        .catch((error) => wrong.push([file, error.actual ?? error]));
    }
    assert.deepEqual(wrong, []);
  }));
}
