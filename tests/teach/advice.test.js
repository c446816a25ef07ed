// What is said about conflicts must be true, and a fix must work.
import assert from 'node:assert/strict';
import test from 'node:test';
import { awkwardGrammar, output, pageData, run, seededRandom, write } from './helpers.js';
import { randomGrammar, sentencesOf } from './random_grammars.js';

const dataOf = (text, ...flags) =>
  pageData(output('lalr-explain', [write('grammar.y', text), '-o', '-', ...flags]));
const unresolved = ({ conflicts }) => conflicts.filter((conflict) => !conflict.isResolved);
const withoutDot = (tree) => [tree.symbol,
  tree.isExpanded && tree.children.filter((child) => child.symbol >= 0).map(withoutDot)];
const leavesOf = (tree) => (tree.isExpanded ? tree.children.flatMap(leavesOf) : [tree.symbol]);

function checkExample({ rules }, { finding, readings }) {
  const checkTree = ([symbol, children]) => {
    if (!children) return;
    const parts = `${children.map((child) => child[0])}`;
    assert.ok(rules.some(({ left, right }) => left === symbol && `${right}` === parts));
    children.forEach(checkTree);
  };
  const trees = readings.map(({ tree }) => tree);
  for (const tree of trees) checkTree(withoutDot(tree));
  if (!finding.includes('is ambiguous')) return;
  assert.equal(trees[0].symbol, trees[1].symbol);
  assert.deepEqual(leavesOf(trees[0]), leavesOf(trees[1]));
  assert.notDeepEqual(withoutDot(trees[0]), withoutDot(trees[1]));
}

const MISTAKES = [
  ['A missing precedence', "%left '+' %nonassoc '<' %% e: e '+' e | e '<' e | 'n' | '-' e;",
    /`\[- e\] \+ e`/],
  ['A missing precedence', "%% e: e '*' e | e '+' e | e '^' e | '-' e | e '-' e | 'n';",
    /%left '\+' '-'\n%left '\*'\n%precedence UNARY\n%right '\^'[^]*%prec UNARY/],
  ['A missing precedence', "%% e: e op e { f($2); } | 'n'; op: '+' { a(); } | '*' { b(); };",
    /e '\*' e/],
  ['A missing precedence', "%token LET IN\n%left '+'\n%% e: e '+' e | LET 'x' IN e | 'x';",
    /`LET x IN \[e \+ e\]`/],
  ['The dangling else', "%token IF ELSE %% s: IF s | IF s ELSE s | 'x';", /`IF \[IF s ELSE s\]`/],
  ['The dangling else', "%token IF ELSE %% s: IF s e | 'x'; e: %empty | ELSE s;", /%prec NO_ELSE/],
  ['A mid-rule action', "%% s: { a(); } 'x' 'y' { f($2); } | 'x' 'z';",
    /'x' \{ a\(\); \} 'y' \{ f\(\$1/],
  ['An ambiguous list', "%% l: l l | 'x' ';' | 'y' ';';", /l: l l_item/],
  ['An ambiguous list', "%% l: l l { cat($1, $2); } | 'x' { one($1); } | %empty;",
    /l l_item \{ cat[^]*l_item: +'x' \{ one/],
  ['A missing precedence', "%% e: e '+' e | e '*' e | e '!' | 'n';", /'\+'\n.* '\*'\n.* '!'\n/],
  ['An ambiguous list', "%% l: l ',' l | 'x';", /l ',' 'x'/],
  ['An ambiguous list', "%% p: %empty | p l; l: 'x' | l 'x';", /p 'x'/],
  ['A doubly optional list or part', "%% l: %empty | 'x' | l 'x';", /Remove `l → 'x'`/],
  ['A doubly optional list or part', "%% s: 'f' l ')'; l: ',' 'x' | l ',' 'x' | %empty;", /Remove/],
  ['A doubly optional list or part', "%% s: '(' o ')'; o: %empty | l; l: %empty | l 'x';",
    /Remove/],
  ['Too little lookahead', "%% s: a 'x' 'y' | b 'x' 'z'; a: 'i'; b: 'i';", /'i' 'x' 'y'/],
  ['States that LALR merged',
    "%% s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'x'; f: 'x';", /lr.type ielr/],
  ['A phrase with an open end', `%token IF OR AND %% e: a o; o: OR a o | %empty;
    a: f m; m: AND f m | %empty; f: 'x' | IF e;`, /%prec ENDS_HERE/],
  ['A missing precedence', 'E -> E + E | E * E | id', /^%left \+\n%left \*\nE/],
];

for (const [title, text, expected] of MISTAKES) {
  test(`${title}: ${text}`, () => {
    const { grammar, advice } = dataOf(text);
    assert.deepEqual(advice.map((one) => one.title), [title]);
    checkExample(grammar, advice[0]);
    const { fix } = advice[0];
    assert.match(`${fix.text}\n${fix.summary}\n${fix.outcome}`, expected);
    const edited = dataOf(fix.text).grammar;
    assert.deepEqual(unresolved(edited), []);
    assert.deepEqual(sentencesOf(edited, 5), sentencesOf(grammar, 5));
  });
}

test('the summary gives a cause once, with its edit', () => {
  const summary = output('lalr-explain', [write('minus.y',
    "%left '+'\n%nonassoc '<'\n%%\ne: e '+' e | e '<' e | 'n' | '-' e;")]);
  assert.equal(summary.match(/Fix: /g).length, 1);
  assert.match(summary, /A missing precedence \(2 conflicts\)[^]*minus.y:3\n +\+ %precedence '-'/);
});

test('each cause in a grammar has its own card, and every conflict is on one', () => {
  const { grammar, advice } = pageData(output('lalr-explain', [awkwardGrammar, '-o', '-']));
  assert.equal(advice.length, 3);
  assert.deepEqual(advice.flatMap((one) => one.conflicts).sort((a, b) => a - b),
    [...grammar.conflicts.keys()].filter((number) => !grammar.conflicts[number].isResolved));
});

test('a search that gives up says so, and claims nothing', () => {
  const palindromes = "%% s: 'a' s 'a' | 'b' s 'b' | %empty;";
  for (const [text, seconds] of [[palindromes, '0.3'], ["%% e: e '+' e | 'n';", '0']]) {
    const summary = output('lalr-explain', [write('hard.y', text), `--search-time=${seconds}`]);
    assert.match(summary, /gave up/);
    assert.doesNotMatch(summary, /is ambiguous|little lookahead|Fix:/);
  }
});

test('a grammar that asks for better tables is not told to ask again', () => {
  const rules = "%% s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'x'; f: 'x';";
  for (const tables of ['ielr', 'canonical-lr']) {
    const file = write('own.y', `%define lr.type ${tables}\n${rules}`);
    assert.match(run('lalr-explain', [file, '--tables=lalr']).stdout,
      /Fix: Use the tables that the grammar asks for.*\n *Then Bison finds no conflict/);
  }
});

test('progress is shown on a terminal, and only there', () => {
  const command = `lalr-explain ${write('sum.y', "%expect 1 %% e: e '+' e | 'n';")} >/dev/null`;
  assert.match(output('script', ['-qec', command, '/dev/null']), /cause 1 of 1: searching/);
  assert.equal(run('sh', ['-c', command]).stderr, '');
});

test('on random grammars, examples are true and fixes remove conflicts and no sentence', () => {
  const random = seededRandom(11);
  let fixes = 0;
  for (let count = Number(process.env.GRAMMARS ?? 25); count > 0; count--) {
    const text = randomGrammar(random);
    const { grammar, advice } = dataOf(text, '--search-time=0.3');
    for (const one of advice) {
      checkExample(grammar, one);
      if (!one.fix) continue;
      fixes++;
      const edited = dataOf(one.fix.text, '--search-time=0').grammar;
      if (advice.length === 1) assert.deepEqual(unresolved(edited), [], text);
      assert.deepEqual(sentencesOf(edited, 5), sentencesOf(grammar, 5), text + one.fix.text);
    }
  }
  assert.ok(fixes > 0);
});
