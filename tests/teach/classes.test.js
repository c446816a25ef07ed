// Textbook notation, the classes, and the tables that we build ourselves.
import assert from 'node:assert/strict';
import test from 'node:test';
import { readSentence } from '../../teach/page/sentence.js';
import { simulate } from '../../teach/page/simulator.js';
import { parseTopDown } from '../../teach/page/top_down.js';
import { example, output, pageData, run, seededRandom, write } from './helpers.js';
import { randomGrammar, sentencesOf } from './random_grammars.js';

const explain = (text, ...flags) => run('lalr-explain', [write('grammar.txt', text), ...flags]);
const dataOf = (text, ...flags) =>
  pageData(explain(text, '-o', '-', '--search-time=0', ...flags).stdout);
const NAMES = ['LL(1)', 'LR(0)', 'SLR(1)', 'LALR(1)', 'LR(1)'];

for (const [answers, text] of [
  ['yes yes yes yes yes', 'S -> ( S ) | x'],
  ['no yes yes yes yes', 'E -> E + T | T\nT -> id'],
  ['no no yes yes yes', 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id'],
  ['no no no yes yes', 'S -> L = R | R\nL -> * R | id\nR -> L'],
  ['yes no no yes yes', 'S → AaAb | BbBa\nA → ε\nB → ε'],
  ['no no no no yes', 'S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c'],
  ['yes no no no yes', 'S -> ( X | E ] | F )\nX -> E ) | F ]\nE -> A\nF -> A\nA -> ε'],
  ['no no no no no', '%left +\nE -> E + E | id'],
  ['no no no no no', '<s> ::= a <s> a\n  | ε'],
]) {
  test(text, () => {
    const lines = explain(text, '--search-time=0').stdout.split('\n');
    const each = answers.split(' ').map((answer, index) => [NAMES[index], answer]);
    assert.equal(lines[1], `classes: ${each.map((pair) => pair.join(' ')).join(', ')}`);
    each.filter(([, answer]) => answer === 'no').forEach(([name], index) =>
      assert.ok(lines[2 + index].startsWith(`  not ${name}: `), lines[2 + index]));
  });
}

test('a line that is no rule is named', () => {
  const { status, stderr } = explain('E -> T\nT id\n');
  assert.equal(status, 1);
  assert.match(stderr, /grammar.txt:2: expected a rule such as/);
});

test('the tables show their conflicts, and their traces the choice that was made', () => {
  const notSlr = [example('not-slr.txt'), '--tables=slr'];
  assert.match(output('lalr-explain', notSlr), /SLR\(1\) table[^]* s\d+\/r5\n/);
  assert.match(output('lalr-explain', [...notSlr, '--input', 'a = b']), /shift `=`: unresolved/);
  const { status, stdout } = explain('E -> E + x | x', '--tables=ll1', '--input', 'x + x');
  assert.equal(status, 1);
  assert.match(stdout, /by default: .*\n.*give up: `E` is left-recursive/);
});

function sentencesUpTo(length, tokens) {
  if (length === 0) return [''];
  return ['', ...sentencesUpTo(length - 1, tokens).flatMap((rest) =>
    tokens.map((token) => `${token} ${rest}`))];
}

// A table without conflicts accepts the grammar's sentences and no others.
function checkParser(text, tables) {
  const { grammar, predictions, vocabulary } = dataOf(text, `--tables=${tables}`);
  const parse = (sentence) => {
    const { tokens } = readSentence(vocabulary, sentence).input;
    return predictions ? parseTopDown(grammar, predictions, tokens) : simulate(grammar, tokens);
  };
  const tokens = ['a', 'b', 'c'].filter((token) => text.includes(`'${token}'`));
  const accepted = sentencesUpTo(5, tokens).filter((it) => parse(it).at(-1).kind === 'accept');
  assert.deepEqual(accepted.sort(), sentencesOf(grammar, 5), `${tables}\n${text}`);
  const sentence = accepted.at(-1) ?? '';
  const trace = explain(text, `--tables=${tables}`, '--input', sentence).stdout;
  assert.deepEqual(trace.match(/(?<= {2})(predict|match|shift|reduce|accept)\b/g),
    parse(sentence).map(({ kind }) => kind));
}

test('on random grammars, our tables and classes agree with Bison', () => {
  const random = seededRandom(5);
  const seen = new Set();
  for (let count = Number(process.env.GRAMMARS ?? 30); count > 0; count--) {
    const text = randomGrammar(random);
    const bisonAccepts = (type) => !/conflict/.test(run('bison',
      [`-Flr.type=${type}`, '-Wno-other', '-o', 'parser.c', write('plain.y', text)]).stderr);
    const { grammar, classes } = dataOf(text);
    const [ll1, lr0, slr, lalr, lr1] = classes.map(({ answer }) => answer === 'yes');
    assert.deepEqual([lalr, lr1], [bisonAccepts('lalr'), bisonAccepts('canonical-lr')], text);
    assert.ok(lr0 <= slr && slr <= lalr && ll1 <= lr1, text);

    const ours = dataOf(text, '--tables=slr').grammar;
    const shape = ({ states }) => states.map(({ items, gotos }) =>
      [items.map(({ rule, dot }) => [rule, dot]), gotos]);
    assert.deepEqual(shape(ours), shape(grammar), text);
    assert.equal(ours.conflicts.length === 0, slr, text);
    for (const [tables, isIn] of Object.entries({ ll1, lr0, slr })) {
      seen.add(`${tables} ${isIn}`);
      if (isIn) checkParser(text, tables);
    }
  }
  assert.equal(seen.size, 6);
});
