// Builds a real parser from each grammar, and holds the trace and the page's simulator against its
// steps on right sentences and on damaged ones.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import { readSentence } from '../../teach/page/sentence.js';
import { expectedTokens, simulate } from '../../teach/page/simulator.js';
import { awkwardGrammar, lesson, output, pageData, run, seededRandom, write } from './helpers.js';
import { stepsOfBison, stepsOfPage, stepsOfTrace } from './steps.js';

// Its arguments are the tokens, by Bison's symbol numbers.
const DRIVER = `
#include <stdio.h>
#include <stdlib.h>
static char** next;
static int yylex(void) { return *next ? atoi(*next++) : 0; }
static void yyerror(const char* message) { fputs(message, stderr); }
#include "parser.c"
static int yyreport_syntax_error(const yypcontext_t* context) {
  yysymbol_kind_t expected[YYNTOKENS];
  int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
  fputs("Reported", stderr);
  for (int i = 0; i < count; ++i) fprintf(stderr, " %d", expected[i]);
  fputs("\\n", stderr);
  return 0;
}
int main(int argc, char** argv) {
  static char codes[1000][8];
  for (int i = 1; i < argc; ++i) {
    int code = 0;
    while (YYTRANSLATE(code) != atoi(argv[i])) ++code;
    sprintf(argv[i] = codes[i], "%d", code);
  }
  next = argv + 1;
  yydebug = 1;
  return yyparse();
}`;

function randomSentence(grammar, random, symbol, depth) {
  if (grammar.symbols[symbol].isToken) return symbol > 2 ? [symbol] : [];
  if (depth === 0) return [];
  const rules = grammar.rules.filter((rule) => rule.left === symbol);
  return rules[random(rules.length)].right.flatMap((part) =>
    randomSentence(grammar, random, part, depth - 1));
}

function checkGrammar(file, settings, sentences) {
  const copy = write('grammar.y', `${settings}\n${fs.readFileSync(file, 'utf8')}`);
  output('bison', ['-Wnone', '-t', '-Dparse.error=custom', '-o', 'parser.c', copy]);
  output('cc', ['-w', '-o', 'parser', write('driver.c', DRIVER)]);
  const { grammar, vocabulary } = pageData(output('lalr-explain', [copy, '-o', '-']));
  const random = seededRandom(7);
  const seen = new Set();
  for (let count = 0; count < sentences; count++) {
    const tokens = [0, 1, 2].slice(random(3)).flatMap(() =>
      randomSentence(grammar, random, grammar.rules[0].right[0], 6)).slice(0, 60);
    for (let damage = random(3); damage > 0; damage--) {
      const [, token] = vocabulary.spellings[random(vocabulary.spellings.length)];
      tokens.splice(random(tokens.length + 1), random(2), token);
    }
    const sentence = tokens.map((token) => grammar.symbols[token].label).join(' ');
    const log = run('./parser', tokens.map(String)).stderr;
    const real = stepsOfBison(log);
    const trace = run('lalr-explain', [copy, '--input', sentence]);
    assert.deepEqual(stepsOfTrace(trace.stdout), real, sentence);
    assert.equal(trace.status, log.includes('Reported') ? 1 : 0, sentence);
    const typed = readSentence(vocabulary, sentence).input.tokens;
    assert.deepEqual(stepsOfPage(grammar, typed), real, sentence);
    for (const step of real) seen.add(step.split(' ')[1]);

    // Without LAC, Bison's own list of expected tokens is known to be wrong.
    if (!grammar.checksLookahead) continue;
    const expected = simulate(grammar, typed).filter(({ kind }) => kind === 'error')
      .map(({ top }) => expectedTokens(grammar, top));
    assert.deepEqual(expected.map((list) => ['Reported', ...list].join(' ')),
      log.match(/^Reported.*/gm) ?? [], sentence);
    assert.deepEqual(expected.map((list) => list.map((token) => grammar.symbols[token].label)),
      (trace.stdout.match(/; expected .*/g) ?? []).map((list) =>
        Array.from(list.matchAll(/`(.+?)`/g), (match) => match[1])), sentence);
  }
  return [...seen].sort();
}

for (const settings of ['', '%define parse.lac full', '%define lr.type canonical-lr',
  '%define lr.type ielr %define parse.lac full %define lr.default-reduction consistent']) {
  test(`the awkward grammar with "${settings}"`, () => {
    assert.deepEqual(checkGrammar(awkwardGrammar, settings, 14),
      ['discard', 'error', 'pop', 'reduce', 'shift', 'shift-error']);
  });
}

for (const name of ['precedence', 'not-lalr', 'recovery']) {
  test(`${name}.y`, () => assert.ok(checkGrammar(lesson(name), '', 8).includes('error')));
}
