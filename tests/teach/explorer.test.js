// Drives the explorer in Chromium, as a lecturer would.
import assert from 'node:assert/strict';
import path from 'node:path';
import test, { after } from 'node:test';
import { launch, openView, textsOf, withPage } from './browser.js';
import { awkwardGrammar, example, lesson, output, root, run } from './helpers.js';

const browser = await launch();
after(() => browser.close());

const withGrammar = (file, sentence, use) =>
  withPage(browser, output('lalr-explain', [file, '--input', sentence, '-o', '-']), use);
const stackOf = async (page) => (await textsOf(page, '#stack li > span')).reverse().join(' ');

test('step, step back, jump, scrub and play', () =>
  withGrammar(lesson('precedence'), '1 + 2 * 3', async (page) => {
    assert.equal(await page.textContent('#counter'), '1 / 12');
    await page.click('#forward');
    assert.equal(await page.textContent('#headline'), 'Reduce by expr → NUM');
    await page.keyboard.press('N');
    assert.equal(await page.textContent('#headline'), 'Shift *: it binds tighter than +');
    assert.equal(await page.textContent('#why'), "Settled by %left '*' '/' precedence.y:5");
    assert.equal(await stackOf(page), '⊥ expr + expr');
    assert.equal(await page.textContent('#source .next'), '*');
    assert.equal(await page.textContent('#rule'), 'expr → expr • * expr');
    assert.equal(await page.textContent('#actions .current'), '*shift to state 9');
    await page.keyboard.press('ArrowLeft');
    assert.equal(await stackOf(page), '⊥ expr + NUM');

    await page.fill('#scrubber', '8');
    assert.equal((await textsOf(page, '#source .handle')).join(''), '2 * 3');
    assert.equal(await page.locator('#tree .handle').count(), 3);
    await page.selectOption('#pace', 'fast');
    await page.click('#play');
    await page.waitForSelector('#headline .accept');
    assert.deepEqual(await textsOf(page, '#tree .caption'), ['1', '2', '3']);
    assert.equal(await page.locator('#tree .node').count(), 10);
    await page.click('#source [data-offset="2"]');
    assert.equal(await page.textContent('#counter'), '2 / 12');
  }));

test('a typed sentence is parsed at once', () =>
  withGrammar(lesson('recovery'), '', async (page) => {
    assert.equal(await page.inputValue('#sentence'), 'ID = NUM ;');
    await page.fill('#sentence', '');
    await page.type('#sentence', 'pen = 1;');
    assert.equal(await page.textContent('#headline'), 'Accept');
    await page.click('#palette button:text-is("ID")');
    assert.equal(await page.textContent('#headline'), 'Syntax error at $end');
    assert.equal(await page.textContent('#why'), 'Expected =');
    await page.keyboard.press('ArrowRight');
    assert.equal(await page.textContent('#headline'), 'Recover: pop ID');
    await page.fill('#sentence', 'a ?');
    assert.equal(await page.textContent('#complaint'), '? is not a token of this grammar');
    await page.fill('#sentence', 'a = 1; ? =');
    assert.match(await page.textContent('#headline'), /^Syntax error/);
  }));

test('the automaton, conflicts, sets and table', () =>
  withGrammar(lesson('dangling-else'), '', async (page) => {
    await openView(page, 'automaton');
    await page.fill('#state-search', 'stmt . else');
    await page.press('#state-search', 'Enter');
    await page.waitForSelector('#focus-name:text-is("State 7")');
    assert.deepEqual(await textsOf(page, '.arrow'), ['stmt', 'else']);
    await page.click('#departures .card');
    await page.waitForSelector('#focus-name:text-is("State 8")');

    await openView(page, 'conflicts');
    assert.deepEqual(await textsOf(page, 'figcaption'), ['Shift', 'Reduce'].map((way) =>
      `${way} if ID then if ID then stmt • else stmt `));
    assert.equal(await page.locator('figure svg').count(), 2);
    await page.click('.hunk .link >> nth=1');
    assert.equal(await page.textContent('#grammar-text .lit'), '4stmt: "if" ID "then" stmt');
    assert.deepEqual(await textsOf(page, '#sets td'), ['stmt', 'no', 'if ID', '$end else']);
    await openView(page, 'table');
    assert.deepEqual(await textsOf(page, '.grid .unsettled'), ['s8 r1']);
  }));

test("a grammar's text stays text, in light and in dark", () =>
  withGrammar(awkwardGrammar, '</script><b>é', async (page) => {
    assert.equal(await page.textContent('#lookahead'), '</script><b>é');
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.click('#theme');
    assert.notEqual(await background(), light);
    await openView(page, 'conflicts');
    await page.fill('#conflict-search', '%nonassoc');
    assert.equal(await page.locator('#conflict-list tbody tr:visible').count(), 1);
  }));

test('the lexer view shows the race for each piece, and the rules that never win', () => {
  const html = output('lalr-explain',
    [lesson('assignments'), '--lexer', example('keywords-last.l'), '-o', '-']);
  return withPage(browser, html, async (page) => {
    await openView(page, 'lexer');
    await page.fill('#lexer-typing', 'é <= print');
    assert.equal(await page.textContent('#lexer-headline'), 'print is ID');
    assert.match(await page.textContent('#lexer-why'), /the first of the longest/);
    assert.deepEqual((await textsOf(page, '#race td:last-child')).slice(0, 2),
      ['wins', 'as long, but later']);
    await page.click('#lexer-source [data-offset="2"]');
    assert.deepEqual(await textsOf(page, '#race .reach'), ['<=', '<']);
    assert.match(await page.textContent('#lexer-rules .unsettled'), /"print"can never match/);
    await page.fill('#lexer-typing', 'x = 1; /* ; */');
    await openView(page, 'parse');
    await page.keyboard.press('End');
    assert.equal(await page.textContent('#headline'), 'Accept');
  });
});

test('a top-down parse steps like the other', () => {
  const html = output('lalr-explain',
    [example('predictive.txt'), '--tables=ll1', '--input', 'a + b', '-o', '-']);
  return withPage(browser, html, async (page) => {
    assert.equal(await page.textContent('#headline'), "Predict E → T E'");
    await page.fill('#scrubber', '4');
    assert.equal(await page.textContent('#why'), 'It can be empty, and + can follow it.');
    assert.deepEqual(await textsOf(page, '#stack li'), ["T'", "E'", '$end']);
    await page.fill('#sentence', 'a + + b');
    assert.equal(await page.textContent('#why'), 'Expected ( id');
    await openView(page, 'table');
    assert.equal(await page.locator('#table-cells .rule').count(), 13);
    await openView(page, 'grammar');
    assert.deepEqual((await textsOf(page, '#classes th')).slice(0, 4),
      ['LL(1)', 'yes', 'LR(0)', 'no']);
  });
});

const withProgram = (input, use) =>
  withPage(browser, run('tool2c', ['--explain', '-'], { input }).stdout, use);

test('pointing at the source, the AST or the C lights the other two', () => {
  const file = path.join(root, 'examples/grammars/area.tool');
  const html = output('tool2c', ['--explain', '-O0', file]);
  return withPage(browser, html, async (page) => {
    await openView(page, 'translation');
    const lit = async () => Promise.all(['source .picked', 'ast .picked', 'c .lit'].map(
      async (part) => (await textsOf(page, `#translation-${part}`)).join('')));
    const check = async (...patterns) =>
      (await lit()).forEach((text, pane) => assert.match(text, patterns[pane]));

    await page.hover('#translation-source [data-offset]:text-is("+")');
    await check(/^long \+ wide$/, /Binary \+ : Int$/, /^\d+ +return [^;]*wide[^;]*;/);
    await page.hover('#translation-ast .row:has-text("Assign")');
    await check(/^door = 2;$/, /Assign$/, /^\d+ +door = 2;$/);
    await page.hover('#translation-c .row:has-text("5, 4, 3")');
    await check(/^println/, /Println$/, /Room_walls/);
  });
});

test('a wrong program shows its recovery, and its errors in place of C', () =>
  withProgram('program P { println("</script>😀" + ); println(2); }', async (page) => {
    await page.keyboard.press('e');
    assert.equal(await page.textContent('#headline'), 'Syntax error at )');
    assert.equal(await page.textContent('#source .next'), ')');
    assert.match(await page.textContent('#source'), /"<\/script>😀"/);
    await openView(page, 'translation');
    assert.match(await page.textContent('#translation-c'), /error: expected an expression/);
  }));

test('a long program and a deep one put only what is in view on the page', async () => {
  const long = 'println(1 + 2 * 3);\n'.repeat(1000);
  const deep = `println(${'(1 - '.repeat(5000)}1${')'.repeat(5000)});\n`;
  await withProgram(`program P {\n${deep}${long}}`, async (page) => {
    for (const step of ['15000', '30000', await page.getAttribute('#scrubber', 'max')]) {
      await page.fill('#scrubber', step);
      assert.equal(await page.locator('#source .next').count(), 1);
    }
    assert.equal(await page.textContent('#headline'), 'Accept');
    await openView(page, 'translation');
    assert.ok(await page.locator('*').count() < 5000);
  });
});
