// Runs every command in a `console` block of the teaching pages, and checks the output shown.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { root, run } from './helpers.js';

function checkPage(page, folder) {
  const text = fs.readFileSync(path.join(root, page), 'utf8');
  const examples = Array.from(text.matchAll(/^```console\n([^]*?)^```/gm), (match) => match[1])
    .flatMap((block) => block.split(/^\$ /m).slice(1));
  assert.ok(examples.length > 0);
  for (const example of examples) {
    const [command, ...shown] = example.trimEnd().split('\n');
    const pattern = shown.map((line) =>
      (line === '...' ? '(.*\n)+' : `${line.replace(/[^\w ]/g, (c) => `[\\${c}]`)}\n`)).join('');
    test(command, () => {
      const { stdout } = run('bash', ['-c', command], { cwd: path.join(root, folder) });
      assert.match(stdout, new RegExp(`^${pattern}$`));
    });
  }
}

checkPage('docs/lessons.md', 'examples/grammars');
checkPage('docs/teaching.md', 'examples/grammars');
checkPage('docs/grammars.md', 'examples/grammars');
