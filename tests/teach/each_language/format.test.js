// --format keeps the tree and the comments, needs no second go, and leaves no spare parentheses.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { output, root, run, seededRandom, write } from '../helpers.js';
import { flagsOf, language, programs, sample } from '../languages.js';

const format = (input, options = []) =>
  run(language.command, ['--format', ...options, '-'], { input });

// Without positions; empty if the syntax is wrong.
const treeOf = (input, options = [], cwd = undefined) =>
  run(language.command, ['--tree', ...options, '-'], { input, cwd }).stdout
    .replace(/ +<(\S+:)?\d+:\d+>/g, '');

const warningsOn = (input) =>
  run(language.command, ['--check', '-'], { input }).stderr.split('add parentheses').length;

test('every program formats to the same tree, and then stays as it is', () => {
  let count = 0;
  for (const file of programs()) {
    const [source, flags, folder] = [fs.readFileSync(file), flagsOf(file), path.dirname(file)];
    const { status, stdout, stderr } = format(source, flags);
    assert.ok(status === 0 || !/internal error/.test(stderr), `${file}: ${stderr}`);
    if (status !== 0) assert.equal(stdout, '', file);
    if (status !== 0 || stdout === source.toString()) continue;
    assert.equal(format(stdout, flags).stdout, stdout, file);
    assert.equal(treeOf(stdout, flags, folder), treeOf(source, flags, folder), file);
    count++;
  }
  assert.ok(count > 50);
});

test('the layout and the tree of a sample of everything', () => {
  const file = (name) => path.join(root, 'tests/teach/samples', name);
  const messy = file(`messy.${language.extension}`);
  assert.equal(output(language.command, ['--format', messy]),
    fs.readFileSync(file(`tidy.${language.extension}`), 'utf8'));
  assert.equal(output(language.command, ['--tree', messy]),
    fs.readFileSync(file(`${language.name}.tree`), 'utf8'));
});

test('only formatting may replace a source file, and only if its syntax is right', () => {
  for (const [flag, expression, status, kept] of [['--format', '(1)', 0, false],
    ['--format', '(1', 1, true], ['--tree', '(1)', 2, true]]) {
    const source = language.wrap.replace('_', expression);
    const file = write('program', source);
    assert.equal(run(language.command, [flag, file, '-o', file]).status, status);
    assert.equal(fs.readFileSync(file, 'utf8'), kept ? source : format(source).stdout);
  }
  const accented = language.comments[0].replace('#', 'é') + language.wrap.replace('_', '1');
  const plain = language.wrap.replace('_', '1 + 2 + 3');
  for (const saved of [Buffer.from(accented, 'latin1'), Buffer.from(plain, 'utf16le')]) {
    const file = write('program', saved);
    const { stderr } = run(language.command, ['--format', file, '-o', file]);
    assert.match(stderr, /not saved as UTF-8/);
    assert.deepEqual(fs.readFileSync(file), saved);
  }
  for (const end of ['\r\n', '\r']) {
    const file = write('program', plain + end);
    output(language.command, ['--format', file, '-o', file]);
    assert.equal(fs.readFileSync(file, 'utf8'), format(plain).stdout.replaceAll('\n', end));
  }
});

test('parentheses that a warning asks for stay', { skip: language.name !== 'hobbes' }, () => {
  for (const text of ['(1 | 2) & 3\n', '1 | 2 & 3\n']) assert.equal(format(text).stdout, text);
});

test('comments survive between any two tokens', () => {
  const random = seededRandom(11);
  const pick = (items) => items[random(items.length)];
  let count = 0;
  for (const file of sample(programs(), Number(process.env.SAMPLES ?? 10))) {
    if (format(fs.readFileSync(file)).status !== 0) continue;
    const { stdout } = run(language.command, ['--tokens', '-'], { input: fs.readFileSync(file) });
    if (stdout.includes('<U+')) continue; // a literal of several lines
    const gap = () => pick([' ', ' ', '\n', '\n\n']) +
      (random(4) ? '' : pick(language.comments).replace('#', `note${count++}`) + gap());
    const tokens = stdout.trimEnd().split('\n').map((line) => line.replace(/^\S+ +\S+ */, ''));
    const source = tokens.map((token) => gap() + token).join('');
    const { stdout: once, stderr } = format(source);
    assert.deepEqual(once.match(/note\d+/g), source.match(/note\d+/g), `${file}: ${stderr}`);
    assert.equal(format(once).stdout, once, file);
    assert.equal(treeOf(once), treeOf(source), file);
  }
  assert.ok(count > 50);
});

function* withoutOnePair(text) {
  const open = [];
  for (const [at, character] of text.split('').entries()) {
    if (character === '(') open.push(at);
    if (character !== ')') continue;
    const start = open.pop();
    const belongsToSyntax = /(\b(f|A|main|println)|\])$/.test(text.slice(0, start)) ||
      text.slice(start, at) === '(A';
    if (belongsToSyntax) continue;
    yield `${text.slice(0, start)} ${text.slice(start + 1, at)} ${text.slice(at + 1)}`;
  }
}

test('random expressions keep the parentheses that they need, and no others', () => {
  const random = seededRandom(5);
  const expression = (depth) => (depth === 0 || random(6) === 0 ? ['x', '1'][random(2)] :
    language.shapes[random(language.shapes.length)]
      .replace(/_/g, () => `(${expression(depth - 1)})`));
  let kept = 0;
  for (let count = Number(process.env.EXPRESSIONS ?? 15); count > 0; count--) {
    const source = language.wrap.replace('_', expression(4));
    const { stdout, stderr } = format(source);
    const tree = treeOf(source);
    assert.notEqual(stdout, '', `${source}\n${stderr}`);
    assert.equal(treeOf(stdout), tree, `${source}\n${stdout}`);
    for (const shorter of withoutOnePair(stdout)) {
      if (warningsOn(shorter) > warningsOn(stdout)) continue;
      assert.notEqual(treeOf(shorter), tree, `${stdout}needs less:\n${shorter}`);
      kept++;
    }
  }
  assert.ok(kept > 2);
});
