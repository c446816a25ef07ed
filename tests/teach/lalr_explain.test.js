// The `lalr-explain` command: what it reads from a grammar, and how it fails.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { awkwardGrammar, lesson, output, pageData, run, scratch, write } from './helpers.js';

const explain = (...args) => run('lalr-explain', args);
const dataOf = (file) => pageData(output('lalr-explain', [file, '-o', '-']));

test('rules and declarations are found on their lines', () => {
  const { rules, conflicts } = dataOf(awkwardGrammar).grammar;
  assert.deepEqual(rules.map((rule) => rule.line),
    [0, 15, 15, 16, 17, 18, 18, 19, 20, 21, 22, 22, 23, 23, 23, 26, 27, 28, 29, 31, 32, 33, 25]);
  assert.deepEqual(rules.filter((rule) => rule.endsRecovery).map((rule) => rule.line), [19]);
  const settled = conflicts.filter((conflict) => conflict.isResolved);
  assert.deepEqual(new Set(settled.map(({ line, declaration }) => `${line} ${declaration}`)),
    new Set(["10 %nonassoc '<'", "11 %left '+' '-'", '13 %precedence NEG']));
});

test('nullable, FIRST and FOLLOW see through nullable symbols', () => {
  const file = write('sets.y', `%%
    s: a b 'c' | 'x' s a;  a: %empty | 'a';  b: a a | 'b';  unreachable: s 'u';`);
  assert.equal(/Nonterminals\n([^]*?)(\n\n|$)/.exec(explain(file).stdout)[1], `\
  s
    FIRST:  'c' 'x' 'a' 'b'
    FOLLOW: $end 'a'
  a (nullable)
    FIRST:  'a'
    FOLLOW: $end 'c' 'a' 'b'
  b (nullable)
    FIRST:  'a' 'b'
    FOLLOW: 'c'`);
});

test('a token may be typed by name, by alias, bare, or as a number or a word', () => {
  const actions = (sentence) => explain(awkwardGrammar, '--input', sentence).stdout
    .match(/shift `.+?`|accept/g).join(', ');
  const expected = 'shift `if`, shift `-`, shift `number`, shift `then`, shift `ID`, shift `!`, ' +
    'shift `end of file`, accept';
  for (const sentence of ["IF '-' NUM THEN ID '!'", '"if" - "number" "then" ID !',
    'if-4.5 then iffy!']) {
    assert.equal(actions(sentence), expected);
  }
  assert.equal(actions(''), 'shift `end of file`, accept');
});

test('without a lexer, a keyword or a sign stands for the token of that name', () => {
  const file = write('keywords.y', `%token IF T_THEN ID NUM PLUS ASSIGN EQ
    %% s: IF e T_THEN ID ASSIGN e; e: NUM | ID | e PLUS NUM | e EQ NUM;`);
  assert.equal(explain(file, '--input', 'if x == 1 then iffy = 1 + 2').stdout
    .match(/(?<=shift `)\w+/g).join(' '), 'IF ID EQ NUM T_THEN ID ASSIGN NUM PLUS NUM');
});

test('a rule may have the invalid token', () => {
  const file = write('invalid.y', '%token A %% s: A | YYUNDEF;');
  assert.match(output('lalr-explain', [file, '--input', 'A']), /accept\n$/);
});

test('many empty phrases in a row are no endless loop', () => {
  const names = Array.from({ length: 300 }, (_, index) => `a${index}`);
  const rules = names.map((name) => `${name}: ${name}_b; ${name}_b: %empty;`).join('\n');
  const file = write('empty.y', `%% s: ${names.join(' ')} 'x';\n${rules}`);
  assert.match(output('lalr-explain', [file, '--input', 'x']), /accept\n$/);
});

test('with several start symbols, the tokens that Bison makes up are not seen', () => {
  const file = write('starts.y', '%token A B %start s t %% s: A; t: B s;');
  for (const args of [[], ['-o', '-'], ['--input', 'A'], ['--input', 'B A'], ['--tables=slr'],
    ['--tables=ll1', '--input', 'B A'], ['--tables=lr0', '--input', 'B A']]) {
    assert.doesNotMatch(output('lalr-explain', [file, ...args]), /YY_PARSE/);
  }
  assert.doesNotMatch(explain(file, '--input', '?').stderr, /YY_PARSE/);
});

test('text that is no token is pointed at', () => {
  const { status, stdout, stderr } = explain(lesson('precedence'), '--input', '1 + NUN');
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /<input>:1:5: error: `NUN` is not a token[^]*did you mean `NUM`/);
});

test("Bison's errors are passed on under the grammar's name, and no page is written", () => {
  const page = write('old.html', 'old');
  const { status, stderr } = explain(write('my grammar.y', '%%\ns: missing;'), '-o', page);
  assert.equal(status, 1);
  assert.match(stderr, /my grammar\.y:2\.4-10: error: symbol .missing. is used/);
  assert.equal(fs.readFileSync(page, 'utf8'), 'old');
});

test('a grammar that breaks its %expect is still explained', () => {
  const { stdout, stderr } = explain(write('expect.y', "%expect 0 %% e: e e | 'x';"));
  assert.match(stderr, /1 found, 0 expected/);
  assert.match(stdout, /1 unresolved/);
});

test('a parser that would never stop is stopped', () => {
  const file = write('loop.y', "%left 'x' %left HIGH %% s: a s | 'x'; a: %empty %prec HIGH;");
  const { status, stdout } = explain(file, '--input', 'x');
  assert.equal(status, 1);
  assert.match(stdout, /go round for ever\n$/);
});

test('no file of the student is touched', () => {
  const parser = write('precious.c', 'mine');
  const file = write('output.y', `%output "${parser}" %header "precious.c" %% s: 'x';`);
  assert.equal(explain(file).status, 0);
  assert.equal(fs.readFileSync(parser, 'utf8'), 'mine');
  assert.equal(explain(file, '-o', file).status, 2);
  assert.match(fs.readFileSync(file, 'utf8'), /^%output/);
});

test('a grammar saved on Windows reads the same', () => {
  const text = fs.readFileSync(lesson('precedence'), 'utf8');
  const clean = explain(write('saved.y', text)).stdout;
  const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  assert.equal(explain(write('saved.y', saved)).stdout, clean);
});

test('a wrong call, a missing file and a missing Bison give one line and status 2', () => {
  for (const { status, stderr } of [explain(), explain(path.join(scratch, 'none.y')),
    run('lalr-explain', [lesson('recovery')], { env: { BISON: 'no-such-bison' } })]) {
    assert.equal(status, 2);
    assert.match(stderr, /^lalr-explain: error: .*\n$/);
  }
});

const examples = '/usr/share/doc/bison/examples';
test("Bison's own examples", { skip: !fs.existsSync(examples) && 'they are not installed' }, () => {
  const files = output('find', [examples, '-regex', '.*[.]yy?']).trim().split('\n');
  for (const file of files) {
    const { status, stdout, stderr } = explain(file, '-o', '-');
    assert.equal(status, 0, file);
    assert.doesNotMatch(stderr, /error:/);
    assert.ok(pageData(stdout).grammar.rules.slice(1).every((rule) => rule.line > 0), file);
  }
});
