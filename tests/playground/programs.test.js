// Editing and running a program.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import { output, write } from '../teach/helpers.js';
import { editorOf, home, linkTo, replaceText, resultOf, runLink, untilText, withPlayground }
  from './playground.js';

const tool = (source, more) => linkTo({ language: 'tool', source, ...more });
const COUNTER = `program P { println(new Counter().twice(21)); }
class Counter {
  // Doubles a number.
  def twice(n: Int): Int = { return n + n; }
}`;

test('errors come with their fixes', () => withPlayground(tool(COUNTER), async (page) => {
  await replaceText(page, 'program', COUNTER.replace('twice(21)', 'twise(21)'));
  await untilText(page, '#messages', /program.tool:1:35: error: .*has no method `twise`/);
  await page.hover('.cm-lintRange-error');
  await page.click('.cm-diagnosticAction');
  await page.waitForSelector('#messages', { state: 'hidden' });
  await page.keyboard.press('Control+Enter');
  assert.equal((await resultOf(page)).output, '42\n');
}));

test('hover and completion, by keyboard', () => withPlayground(tool(COUNTER), async (page) => {
  await editorOf(page, 'program').focus();
  for (let count = 0; count < 36; count++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('F1');
  await untilText(page, '.hover', /twice\(n: Int\): Int[^]*Doubles a number/);
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('println(new Counter().');
  await untilText(page, '.cm-tooltip-autocomplete', /twice/);
}));

test('F1 is answered even if the editor changes while the compiler is at work', () =>
  withPlayground(tool(COUNTER), async (page) => {
    let release;
    const released = new Promise((resolve) => { release = resolve; });
    await page.context().route('**/engine.wasm', (route) => released.then(() => route.continue()));
    await page.reload();
    await editorOf(page, 'program').focus();
    for (let count = 0; count < 36; count++) await page.keyboard.press('ArrowRight');
    await page.keyboard.press('F1');
    await editorOf(page, 'program').blur();
    await page.waitForSelector('#program-editor .cm-editor:not(.cm-focused)');
    release();
    await untilText(page, '.hover', /twice\(n: Int\): Int/);
  }));

test('the views follow the text, and point back at it', () =>
  withPlayground(tool('program P { println(1); }', { view: 'lexer' }), async (page) => {
    const source = 'program P { println(8 + 2 * 3); }';
    await replaceText(page, 'program', source);
    await untilText(page, '#lexemes .row', /^\*/);
    await page.click('#tabs [value=parse]');
    await page.keyboard.press('Home');
    await page.keyboard.press('n');
    await untilText(page, '#headline', 'Shift *: it binds tighter than +');
    assert.equal(await page.textContent('#program-editor .next'), '*');
    await page.click('#tabs [value=translation]');
    await page.hover('#translation-ast .row:has-text("Binary *")');
    assert.equal(await page.textContent('#program-editor .next'), '2 * 3');
    await untilText(page, '#translation-c .lit', /14/);
    await page.click('#tabs [value=core]');
    await untilText(page, '#core-text', /2 \* 3/);
    await page.selectOption('#pass', 'fold_constants');
    await untilText(page, '#core-text .lit', /14/);

    const [file] = await Promise.all([page.waitForEvent('download'), page.click('#download-c')]);
    assert.equal(file.suggestedFilename(), 'program.c');
    write('program.tool', source);
    assert.equal(fs.readFileSync(await file.path(), 'utf8'), output('tool2c', ['program.tool']));
  }));

test('no program freezes the page', () => withPlayground(
  tool('program P { println("a"); println("b"); while (true) {} }', { run: 1 }), async (page) => {
    await untilText(page, '#output', /a\s+b/);
    await page.click('#stop');
    assert.equal(await page.textContent('#status'), 'Stopped.');
    for (const [source, error] of [
      ['while 1 do print("flood\\n") done', /the output has passed 1 MB/],
      ['let function f(): int = f() + 1 in f() end', /:1:14: runtime error: stack overflow/],
      ['let type l = {n: l} var a: l := nil in while 1 do a := new l {n = a} done end',
        /:1:\d+: runtime error: out of memory/],
      ['let type l = {n: l, s: string} var a: l := nil var s := "" in while 1 do (' +
        's := concat(s, "abcdefghij"); a := new l {n = a, s = s}; ord(s); ()) done end',
      /:1:\d+: runtime error: out of memory/],
      [`${'-('.repeat(3000)}1${')'.repeat(3000)}`, /the limit is 1000 levels/],
    ]) {
      assert.match((await runLink(page, { language: 'hobbes', source })).errors, error);
    }
  }));

test('deep nesting, deep recursion and much garbage are no errors', () =>
  withPlayground(home, async (page) => {
    for (const source of [
      `program P { ${'if (true) '.repeat(990)} println(7); }`,
      `program P { ${'if (false) println(0); else '.repeat(990)} println(7); }`,
      `program P { println(${'(1 - '.repeat(990)}7${')'.repeat(990)}); }`,
      `program P { println(new A().f(200000) - 199993); }
       class A { def f(n: Int): Int = { if (0 < n) n = this.f(n - 1) + 1; return n; } }`,
      `program P { println(new A().f(3000)); } class A { def f(n: Int): Int = {
         var a: Int[]; while (0 < n) { a = new Int[100000]; n = n - 1; } return 7; } }`,
    ]) {
      assert.deepEqual(await runLink(page, { language: 'tool', source }),
        { status: 'Ended with status 0.', output: '7\n', errors: '' });
    }
    assert.equal(await page.textContent('#messages'), '');
  }));

test("a program's text stays text", () => withPlayground(home, async (page) => {
  const text = "<img src=x>'); self.close(); ('\\ ${é😀} </script>";
  const result = await runLink(page, { language: 'tool', name: `${text}.tool`, source:
    `program rt { println("${text}"); println(new constructor().self(0)); }
     class constructor { def self(postMessage: Int): Int = { return 1 / postMessage; } }` });
  assert.equal(result.output, `${text}\n`);
  assert.ok(result.errors.startsWith(`${text}.tool:2:`), result.errors);
  assert.equal(await page.locator('img[src=x]').count(), 0);
}));

test('a program drives the drawn board', () => withPlayground(tool(`program P {
  while (true) do(new Board().led(new Board().button()).pwm(9, new Board().analog(0) / 4));
}`, { run: 1 }), async (page) => {
  await untilText(page, '#pins', 'pin 9: 128');
  await page.fill('#knob', '1023');
  await untilText(page, '#pins', 'pin 9: 255');
  await page.focus('#board-button');
  await page.keyboard.down(' ');
  await page.waitForSelector('[aria-label="The light is on"]');
  await page.keyboard.up(' ');
  await page.waitForSelector('[aria-label="The light is off"]');
  await page.click('#tabs [value=translation]');
  await untilText(page, '#translation-c', /board_led/);
  const { errors } =
    await runLink(page, { language: 'tool', source: 'program P { do(new Board().output(99)); }' });
  assert.match(errors, /:1:\d+: runtime error: this board has no pin 99/);
}));
