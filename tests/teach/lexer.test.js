// Builds a real scanner from each Flex file, and holds the terminal's reading of a text, and the
// page's, against it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { scanText } from '../../teach/page/scan.js';
import { example, lesson, output, pageData, root, run, seededRandom, write } from './helpers.js';

const TOKENS = "KEYWORD LINE PAIR CALL ID NUM STRING PRINT LE T0 T1 T2 T3 T4 '=' '+' '-' '('";
const grammarFile = write('tokens.y',
  `%token ${TOKENS}\n%% s: %empty | s t; t: ${TOKENS.replaceAll(' ', ' | ')};`);
output('bison', ['-d', '-o', 'tokens.c', grammarFile]);
const DRIVER = `
#include "tokens.h"
#define ECHO
#include "scanner.c"
int yywrap(void) { return 1; }
int main(void) {
  for (int token; (token = yylex()) != 0;) printf("%d\\n", token & 0x1FF);
  return 0;
}`;

const explain = (lexer, ...flags) =>
  run('lalr-explain', [grammarFile, '--lexer', write('scanner.l', lexer), ...flags]);

function checkAgainstFlex(lexer, texts) {
  const built = run('flex', ['-o', 'scanner.c', write('real.l', lexer)]);
  assert.equal(built.status, 0, lexer + built.stderr);
  output('cc', ['-w', '-o', 'scanner', write('driver.c', DRIVER)]);
  const page = explain(lexer, '-o', '-');
  assert.doesNotMatch(page.stderr, /cannot follow|error/, lexer);
  const { grammar, scanner } = pageData(page.stdout);
  assert.deepEqual(scanner.rules.filter((rule) => rule.whyIdle).map((rule) => `${rule.line}`),
    built.stderr.match(/\d+(?=: warning, rule cannot be matched)/g) ?? [], lexer);

  const nameOf = (code) => grammar.symbols.find((it) => it.code === Number(code))?.name ??
    '"invalid token"';
  for (const text of texts) {
    const real = (output('./scanner', [], { input: text }).match(/\d+/g) ?? []).map(nameOf);
    const inPage = scanText(scanner, grammar, text).lexemes.filter(({ token }) => token > 0);
    assert.deepEqual(inPage.map(({ token }) => grammar.symbols[token].name), real, lexer + text);
    const view = explain(lexer, '--tokens', '--input-file', write('input.txt', text)).stdout;
    const shown = view.matchAll(/^\d+:\d+ +`.*?` {2,}([A-Z]\w*|'.'|"invalid token") /gm);
    assert.deepEqual(Array.from(shown, (match) => match[1]), real, lexer + text);
  }
}

function randomTexts(random, pieces, count) {
  return Array.from({ length: count }, () =>
    Array.from({ length: 120 }, () => pieces[random(pieces.length)]).join(''));
}

test('definitions, conditions, case, context and actions', () => {
  const pieces = ['if', 'THEN', 'End', 'end', '#', 'ab', 'BA', 'f', '(', '1', '.', '..', '!', '=',
    '==', '(*', '*)', '*)', '"', ' ', ' ', '\n', '+', 'é', '?'];
  checkAgainstFlex(fs.readFileSync(path.join(root, 'tests/teach/awkward.l'), 'utf8'),
    randomTexts(seededRandom(2), pieces, 15));
});

test('conditionals, and anchors in definitions', () => {
  checkAgainstFlex(`%{
#define LEVEL 2
#if !defined(LEXDEBUG) && defined FLEX_SCANNER && LEVEL << 1 > 3
#define RET(x) return x
#else
#define RET(x) printf("0")
#endif
%}
FIRST ^#[a-z]+
LAST [0-9]+$
%%
{FIRST} RET(LINE);
{LAST} RET(T0);
[0-9] {
#ifdef LEXDEBUG
  return T1;
#elif LEVEL
  return NUM;
#else
  return T2;
#endif
}
[a-z]+ RET(ID);
.|\\n ;
`, ['#ab #cd 12\n#e 3 4']);
});

function randomPattern(random, depth) {
  const atoms = ['a', 'b', 'c', '"ab"', '[ab]', '[^a]', '.', '\\n', '[a-c]', '{D}'];
  if (depth === 0) return atoms[random(atoms.length)];
  const shapes = ['_', '__', '__', '(_|_)', '(_)*_', '(_)+', '_(_)?', '(_){2}', '(_){1,3}'];
  return shapes[random(shapes.length)].replace(/_/g, () => randomPattern(random, depth - 1));
}

test('random patterns match what they do in Flex, and the same rules never match', () => {
  const random = seededRandom(9);
  for (let count = Number(process.env.LEXERS ?? 8); count > 0; count--) {
    const rules = [0, 1, 2, 3, 4].map((token) => ['^', '', '', ''][random(4)] +
      `${randomPattern(random, random(3))}${['$', '/c', '', '', ''][random(5)]} return T${token};`);
    checkAgainstFlex(`D a|bc\n%%\n${rules.join('\n')}\n`, randomTexts(random, [...'aabbc\n'], 2));
  }
});

test('real text is parsed, from a file saved on Windows too', () => {
  const text = 'x = 1; /* print */\nprint x <= printer;\n';
  const saved =
    write('saved.txt', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const trace = (...flags) =>
    output('lalr-explain', [lesson('assignments'), '--lexer', example('assignments.l'), ...flags]);
  assert.match(trace('--input', text), /^2:12 .* printer +shift `ID`$/m);
  assert.equal(trace('--input-file', saved), trace('--input', text));
  assert.match(trace('--input-file', write('empty.txt', '')), /accept\n$/);
});

test('an action that cannot be followed gets a warning at its line, and is never run', () => {
  const { status, stderr } = explain(`%%
a return lookup(yytext);
b { if (fopen("made", "w")) return ID; }
c REJECT;
d { printf("return ID;"); /* return NUM; */ }
e return keyword_or(yytext, ID);
f { if (yyleng > 1) break; return ID; }
g { while (1) break; return keep(yytext, ID); }
%%
int keyword_or(char *text, int other) { if (text[1]) return KEYWORD; return other; }
int keep(char *text, int token) { if (text) return token; return token; }
`, '--input', 'b d');
  assert.deepEqual(stderr.match(/\d+(?=:\d+: warning: cannot follow)/g), ['2', '3', '4', '6', '7']);
  assert.match(stderr, /<input>:1:2: warning: no rule of .*scanner.l matches this/);
  assert.equal(status, 0);
});

test('a wrong Flex file gets an error at its place', () => {
  for (const [lexer, message] of [
    ['D [0-9]\n', /expected `%%`/],
    ['%%\n{D}+ ;', /:2:\d+: error: .*`D`/],
    ['D {D}\n%%\n{D} ;', /:3:\d+: error: /],
    ['%%\n[a-z ;', /:2:\d+: error: /],
    ['%%\n<= return LE;', /:2:2: error: `=` is no start condition/],
    ['%%\na { return ID;', /:2:3: error: .*not closed/],
    [`%%\n${'('.repeat(20000)}a ;`, /:2:\d+: error: /],
    ['%%\n((a{1000}){1000}){1000} ;', /error: /],
    ['%option nodefault\n%%\nb ;', /<input>:1:1: error: no rule/],
    ['%%\na yyless(0);', /<input>:1:1: error: .*for ever/],
  ]) {
    const { status, stderr } = explain(lexer, '--input', 'a');
    assert.equal(status, 1, lexer);
    assert.match(stderr, message);
  }
});
