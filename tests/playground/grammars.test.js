// Editing a grammar, with the real Bison in the page.
import assert from 'node:assert/strict';
import test from 'node:test';
import { textsOf } from '../teach/browser.js';
import { editorOf, home, linkTo, replaceText, untilText, withPlayground } from './playground.js';

const SUMS = "%token NUM\n%%\ne: e '-' e | NUM;\n";

test('one click applies a fix, and it can be undone', () => withPlayground(
  linkTo({ language: 'grammar', source: SUMS, input: '3 - 2 - 1' }), async (page) => {
    await page.click('#verdict button');
    await untilText(page, '.unresolved h3', 'A missing precedence');
    await page.click('.fix .primary');
    await untilText(page, '#verdict', 'No unresolved conflict');
    assert.match(await editorOf(page, 'grammar').textContent(), /%left '-'/);
    await page.keyboard.press('Control+z');
    await untilText(page, '#verdict', '1 unresolved conflict');
  }));

test('a fix that asks for other tables gets them', () => withPlayground(linkTo({
  language: 'grammar', name: 'pairs.y', tables: 'lalr',
  source: "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c';\nx: 'e';\ny: 'e';\n",
}), async (page) => {
  await untilText(page, '#messages', /^pairs.y:/);
  await page.click('#verdict button');
  await page.click('.fix .primary');
  await untilText(page, '#verdict', 'No unresolved conflict');
}));

test('a lexer that jams is an error, and the search box keeps its letters', () => withPlayground(
  linkTo({ language: 'grammar', source: SUMS, lexer: '%option nodefault\n%%\n[0-9]+ return NUM;',
    input: '1\n2' }), async (page) => {
    await untilText(page, '#headline', 'Syntax error');
    await untilText(page, '#input-complaint', 'No rule of the lexer matches \\n');
    await editorOf(page, 'grammar').press('Control+f');
    await page.keyboard.type('open e');
    assert.equal(await page.inputValue('#grammar-editor [name=search]'), 'open e');
  }));

test('tokens that share a word are lit one by one', () => withPlayground(
  linkTo({ language: 'grammar', source: 'S -> aSb | ε', input: 'aabb' }), async (page) => {
    await untilText(page, '#headline', 'Accept');
    await page.keyboard.press('Home');
    await page.click('#forward');
    assert.deepEqual(await textsOf(page, '#source [data-offset]'), ['a', 'a', 'bb']);
    assert.deepEqual(await textsOf(page, '#source .next'), ['a']);
  }));

test('the views follow the grammar, the lexer, the input and the tables', () => withPlayground(
  linkTo({ language: 'grammar', source: SUMS, lexer: '%%\n[0-9]+ return NUM;\n. return *yytext;',
    input: 'x-1' }), async (page) => {
    await untilText(page, '#headline', 'Syntax error');
    await replaceText(page, 'lexer', '%%\n[0-9x]+ return NUM;\n. return *yytext;\nx ;');
    await untilText(page, '#headline', 'Accept');
    await untilText(page, '#lexer-editor .cm-lintRange-warning', 'x');
    await replaceText(page, 'grammar', '%%\ne: missing;');
    await untilText(page, '#messages', /grammar.y:2.4-10: error: symbol .missing. is used/);
    await replaceText(page, 'grammar', 'E -> NUM R\nR -> - NUM R | ε');
    await replaceText(page, 'lexer', ' ');
    await replaceText(page, 'input', '1 - 2 - 3');
    await page.selectOption('#tables', 'll1');
    await page.waitForSelector('#parse.top-down #headline .accept');
    await page.click('#tabs [value=table]');
    await untilText(page, '#table-cells', 'R → ε');
  }));

for (const language of ['Tool', 'COOL', 'Hobbes', 'Woolite']) {
  test(`in ${language}'s own grammar, %right turns the tree`, () =>
    withPlayground(home, async (page) => {
      await page.selectOption('#language', 'grammar');
      await page.selectOption('#library', { label: language });
      await untilText(page, '#verdict', /No unresolved conflict(?! ·)/);
      await untilText(page, '#headline', 'Accept');
      const decision = async (expected) => {
        await untilText(page, '#headline', 'Accept');
        await page.click('#previous-decision');
        await untilText(page, '#headline', expected);
      };
      await decision('Reduce: - groups to the left');
      const [saved] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
      const text = Buffer.concat(await (await saved.createReadStream()).toArray()).toString();
      await replaceText(page, 'grammar', text.replace(/%left(?=.*"-")/, '%right'));
      await decision('Shift -: - groups to the right');
    }));
}

test('the lessons open, and their commands can be tried', () =>
  withPlayground(linkTo({ lesson: 8 }), async (page) => {
    await untilText(page, '#lesson-text h3', '8. The lexer');
    await page.click('#lesson-text .primary');
    await untilText(page, '#lexemes .row', /printer/);
    const titles = await textsOf(page, 'optgroup[label=Lessons] option');
    assert.equal(titles.length, 10);
    for (const label of titles) {
      await page.selectOption('#library', { label });
      await untilText(page, '#lesson-text h3', label);
      await untilText(page, '#verdict[aria-busy=false]', /unresolved conflict/);
    }
  }));
