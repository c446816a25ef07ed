// --tokens, --tree, --trace and --explain.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { lexemesOf } from '../../../teach/page/reading.js';
import { output, pageData, root, run, seededRandom } from '../helpers.js';
import { language, programs, sample } from '../languages.js';
import { stepsOfBison, stepsOfPage, stepsOfTrace } from '../steps.js';

const view = (flag, input) => run(language.command, [flag, '-'], { input });
const withExpression = (expression) => language.wrap.replace('_', () => expression);
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test("the trace and the page take the generated parser's own steps, also in recovery", () => {
  const random = seededRandom(3);
  const { grammar } = pageData(view('--explain', withExpression('1')).stdout);
  const seen = new Set();
  for (const file of sample(programs(), 25)) {
    const words = fs.readFileSync(file, 'utf8').split(/(?<=\w)(?=\W)/);
    if (words.length > 1000 || /\bimport\b/.test(words.join(''))) continue;
    for (let damage = random(4); damage > 0; damage--) {
      words.splice(random(words.length), random(2), words[random(words.length)]);
    }
    const source = words.join('');
    const real = stepsOfBison(view('--trace=bison', source).stdout);
    // Bison's log does not mention errors, only the steps of recovery.
    const logged = (steps) => steps.filter((step) => !/^\d+ error$/.test(step));
    assert.deepEqual(logged(stepsOfTrace(view('--trace', source).stdout)), real, source);
    const { tokens } = pageData(view('--explain', source).stdout).input;
    assert.deepEqual(logged(stepsOfPage(grammar, tokens)), real, source);
    for (const step of real) seen.add(step.split(' ')[1]);
  }
  assert.deepEqual([...seen].sort(), ['discard', 'pop', 'reduce', 'shift', 'shift-error']);
});

test('the trace names the line of the declaration that decided', () => {
  const [, file, line] = /shift `\*`: it binds tighter than `\+` \((\S+):(\d+): %left/
    .exec(view('--trace', withExpression('1 + 2 * 3')).stdout);
  const lines = fs.readFileSync(path.join(root, file), 'utf8').split('\n');
  assert.match(lines[line - 1], /^%left.*"\*"/);
});

test('a syntax error is traced and explained, but has no tree', () => {
  const source = withExpression('1 + * 2');
  const trace = view('--trace', source);
  assert.match(trace.stdout, /syntax error: unexpected `\*`; expected .*`\(`.*\n.*recover: pop/);
  assert.match(pageData(view('--explain', source).stdout).translation.diagnostics, /error: /);
  for (const { status, stderr } of [trace, view('--tree', source)]) {
    assert.equal(status, 1);
    assert.match(stderr, /^<stdin>:1:\d+: error: /);
  }
  assert.equal(view('--tree', source).stdout, '');
});

test('--tokens needs no program', () => {
  const { status, stdout } = view('--tokens', '+ abc\n  007');
  assert.equal(status, 0);
  assert.match(stdout, /^1:1 +PLUS +\+\n1:3 +\w+ +abc\n2:3 +\w+ +007\n2:6 +.*\n$/);
});

test('both lexer views cut the text where the real lexer does', () => {
  const { grammar, scanner } = pageData(view('--explain', withExpression('1')).stdout);
  assert.deepEqual(scanner.rules.filter((rule) => rule.whyIdle), []);
  const comments = language.comments.map((it) => it.replace('#', '(* " é *)')).join('');
  for (const file of sample(programs(), 12)) {
    const source = comments + fs.readFileSync(file, 'utf8').slice(0, 4000);
    const { stdout } = view('--explain', source);
    if (!stdout) continue;
    const { text, input } = pageData(stdout);
    const real = input.tokens.filter((token) => token > 0);
    const lexemes = lexemesOf({ grammar, text, input }, scanner).filter(({ token }) => token > 0);
    assert.deepEqual(lexemes.map(({ token }) => token), real, file);
    const named = view('--tokens=why', source).stdout.match(/^\d+:\d+ +`.*` +[A-Z]\w* /gm) ?? [];
    assert.equal(named.length, view('--tokens', source).stdout.match(/^\d/gm).length - 1, file);
  }
});

test('a wrong meaning still has a tree, with the types that are known', () => {
  const { status, stdout } = view('--tree=json', withExpression('missing + 2'));
  assert.equal(status, 1);
  const sum = nodesOf(JSON.parse(stdout)).find((node) => node.text === '+');
  assert.deepEqual(sum.children.map(({ text, type }) => [text, type?.toLowerCase()]),
    [['missing', undefined], ['2', 'int']]);
});

test("a program's text stays text", () => {
  const literal = '"</script><!-- &lt; \\\\ é😀"';
  const source = withExpression(literal);
  const nodes = nodesOf(JSON.parse(view('--tree=json', source).stdout));
  assert.ok(nodes.some((node) => node.text === literal));
  const svg = output('dot', ['-Tsvg'], { input: view('--tree=dot', source).stdout });
  assert.ok(svg.includes('&quot;&lt;/script&gt;&lt;!&#45;&#45; &amp;lt; \\\\ é😀&quot;'), svg);
  const page = view('--explain', source).stdout;
  assert.equal(page.match(/<\/script|<!--/g).length, 2);
  const { text, input } = pageData(page);
  assert.ok(input.spans.some((span) => text.slice(...span) === literal));
});

test('deep and long programs give output in proportion', () => {
  for (const expression of [`${'(1 - '.repeat(5000)}1${')'.repeat(5000)}`,
    Array(9000).fill('1').join(' + ')]) {
    const source = withExpression(expression);
    for (const flag of ['--tokens', '--tree', '--tree=json', '--format', '--trace']) {
      const { status, stdout, stderr } = view(flag, source);
      assert.equal(status, 0, `${flag}: ${stderr}`);
      assert.ok(stdout.length < 200 * source.length, flag);
    }
  }
});

test('lalr-explain reads our own grammar', () => {
  const summary = output('lalr-explain', [path.join(root, 'grammar', language.name, 'parser.y')]);
  assert.match(summary, /^\S+: \d+ states, \d+ conflicts settled by declarations, 0 unresolved\n/);
});
