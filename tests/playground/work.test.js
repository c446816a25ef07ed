// Links, saved work and files; and the size of it all.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import zlib from 'node:zlib';
import { workFromFiles } from '../../teach/playground/site/files.js';
import { readFragment } from '../../teach/playground/site/link.js';
import { decodeWork, newWork } from '../../teach/playground/site/work.js';
import { seededRandom } from '../teach/helpers.js';
import { editorOf, home, linkTo, replaceText, resultOf, site, untilText, withPlayground }
  from './playground.js';

const MINE = 'program Mine { println(1 + 1); }';
const untilProgram = (page, text) => untilText(page, '#program-editor', text);

// These are as version 1 wrote them. They must open for ever.
const FROZEN = {
  plain: 'v=1&language=tool&source=program%20P%7Bprintln(1+2)%3B%7D&run=1',
  short: 'v=1&z=eJwrszVUy0nMSy9NTE-1LcnPz1HLS8xNtS0oyk8vSszVA4sU55cWJcPFVI0M' +
    'AlTNnQqKMvNKcvI0zDVVjZ1UzV0A3fEZXA&run=1',
  saved: ['tool2c.work.1798000000000.abcd',
    'v=1&language=hobbes&name=old.hob&source=print(getchar())&input=3'],
};

test('links and saved work of version 1 open', () =>
  withPlayground(`${home}#${FROZEN.plain}`, async (page) => {
    assert.equal((await resultOf(page)).output, '3\n');
    await page.goto(`${home}#${FROZEN.short}`);
    await untilText(page, '#output', '7');
    await page.evaluate((pair) => localStorage.setItem(...pair), FROZEN.saved);
    await page.selectOption('#language', 'hobbes');
    await page.click('#start');
    assert.equal((await resultOf(page)).output, '3');
  }));

test('work survives a reload, and no link or example takes its place', () =>
  withPlayground(home, async (page) => {
    await untilProgram(page, 'program');
    await replaceText(page, 'program', MINE);
    await page.reload();
    await untilProgram(page, MINE);
    await page.goto(linkTo({ language: 'tool', source: 'program Theirs {}' }));
    await untilProgram(page, 'Theirs');
    await replaceText(page, 'program', 'program Changed {}');
    await page.waitForURL(home);
    await page.reload();
    await untilProgram(page, 'Changed');
    await page.selectOption('#library', { label: 'queens.tool' });
    await page.goto('about:blank');
    await page.goto(home);
    await untilProgram(page, MINE);
    assert.equal(await page.locator('optgroup[label="My work"] option').count(), 2);
  }));

const savedSources = (page) => page.evaluate(() => Object.keys(localStorage).sort()
  .filter((key) => key.startsWith('tool2c.work.'))
  .map((key) => new URLSearchParams(localStorage.getItem(key)).get('source')));

test('two tabs do not overwrite each other', () => withPlayground(home, async (page) => {
  await untilProgram(page, 'program');
  await replaceText(page, 'program', MINE);
  const other = await page.context().newPage();
  await other.goto(home);
  await untilProgram(other, MINE);
  await replaceText(page, 'program', 'program First {}');
  await other.waitForFunction(() => Object.values(localStorage).join().includes('First'));
  await replaceText(other, 'program', 'program Second {}');
  await untilText(other, '#notice', 'Another tab');
  assert.deepEqual(await savedSources(other), ['program First {}', 'program Second {}']);
}));

test('work with a huge input is kept, though no link can hold it', () =>
  withPlayground(home, async (page) => {
    await untilProgram(page, 'program');
    await replaceText(page, 'program', MINE);
    await page.locator('#input').evaluate((box) => {
      box.value = 'x'.repeat(1_100_000);
      box.dispatchEvent(new Event('input'));
    });
    await page.reload();
    await untilProgram(page, MINE);
    await page.click('#share');
    await untilText(page, '#notice', 'cannot hold');
    await assert.rejects(readFragment(`v=1&source=${'x'.repeat(1_100_000)}`), /more than 1 MB/);
  }));

test('a language comes back with the work last seen, even if storage is full', () =>
  withPlayground(home, async (page) => {
    await untilProgram(page, 'program');
    await replaceText(page, 'program', MINE);
    const older = await page.inputValue('#library');
    await page.selectOption('#library', { label: 'queens.tool' });
    await replaceText(page, 'program', 'program Newer {}');
    await page.selectOption('#library', older);
    await page.evaluate(() => { Storage.prototype.setItem = () => { throw new Error('full'); }; });
    await replaceText(page, 'program', 'program Unkept {}');
    await untilText(page, '#notice', 'cannot keep');
    await page.selectOption('#language', 'cool');
    await page.selectOption('#language', 'tool');
    await untilProgram(page, 'Unkept');
  }));

test('Back leaves the work of a link that was edited', () => withPlayground(home, async (page) => {
  await untilProgram(page, 'program');
  await replaceText(page, 'program', MINE);
  await page.goto(linkTo({ language: 'tool', source: 'program Theirs {}' }));
  await untilProgram(page, 'Theirs');
  await replaceText(page, 'program', 'program Changed {}');
  await page.goBack();
  await untilProgram(page, MINE);
}));

test('a link carries the work, and a damaged one gets a message', () => withPlayground(
  linkTo({ language: 'hobbes', source: `print(getchar()) /* ${'é+ '.repeat(50)} */`, input: '&' }),
  async (page) => {
    await untilProgram(page, 'getchar');
    await page.click('#share');
    const link = await page.inputValue('#link');
    assert.match(link, /#v=1&z=/);
    await page.goto(link);
    assert.equal((await resultOf(page)).output, '&');
    for (const [damaged, message] of [
      [link.slice(0, -20), /cut short/],
      [`${home}#v=1&language=tool&source=%E2%8`, /`?%`? that is not followed/],
      [`${home}#v=2&language=tool&source=x`, /later version/],
      [`${home}#v=1&language=constructor&source=x`, /its language is none of/],
      [`${home}#v=1&language=tool`, /no source/],
      [`${home}#v=1&lesson=99`, /no such lesson/],
    ]) {
      await page.goto(damaged);
      await untilText(page, '#notice', message);
    }
  }));

test('a link that is damaged at random is read or refused, and nothing else', async () => {
  const random = seededRandom(4);
  let refused = 0;
  for (let count = 0; count < 2000; count++) {
    const letters = [...(count % 2 ? FROZEN.plain : FROZEN.short)];
    letters.splice(random(letters.length), random(3), '%&=z.é-A'[random(8)]);
    await readFragment(letters.join('')).then(decodeWork).catch((error) => {
      assert.match(error.message, /^its? /);
      refused++;
    });
  }
  assert.ok(refused > 0 && refused < 2000);
});

test('files open as people save them, with those that they import', () =>
  withPlayground(home, async (page) => {
    const file = (name, buffer) => ({ name, mimeType: 'text/plain', buffer });
    await untilProgram(page, 'program');
    await page.setInputFiles('#files', [
      file('Greeter.cl', Buffer.from('class G { hi() : String { "héllo" }; };', 'latin1')),
      file('main.cl', Buffer.from('\ufeffimport Greeter;\r\nclass Main inherits IO {\r\n' +
        'main() : Object { out_string(new G.hi()) }; };', 'utf16le'))]);
    await untilProgram(page, 'import Greeter');
    await page.click('#start');
    assert.equal((await resultOf(page)).output, 'héllo');
    await page.setInputFiles('#files', file('photo.tool', Buffer.from([1, 0, 2])));
    await untilText(page, '#notice', 'photo.tool is not text');
  }));

test('each opened file finds its part', async () => {
  const open = (texts) => workFromFiles(
    Object.entries(texts).map(([name, text]) => new File([text], name)),
    newWork({ language: 'tool', source: MINE }));
  for (const [texts, name, input, remark] of [
    [{ 'in.txt': 'a -> b', 'p.y': '%%' }, 'p.y', 'a -> b', ''],
    [{ 'in.txt': 'one two' }, 'program.tool', 'one two', ''],
    [{ 'in.txt': 'a b', 'rules.txt': '# a note\n<a list> ::= a b' }, 'rules.txt', 'a b', ''],
    [{ 'rules.txt': '\tS --> a S | b' }, 'rules.txt', '', ''],
    [{ 'A.cl': 'import B;', 'B.cl': 'import A; class Main {};' }, 'B.cl', '', ''],
    [{ 'A.cl': '-- import B;', 'B.cl': '(* import B; *) import A;' }, 'B.cl', '', ''],
    [{ 'list.cl': '', 'main.cl': 'import List;' }, 'main.cl', '', ''],
    [{ 'Node.cl': '', 'Stack.cl': 'import StackImpl;', 'StackImpl.cl': 'import Node;' },
      'Stack.cl', '', ''],
    [{ 'a.cl': 'class A {};', 'b.cl': 'class Main {};' }, 'b.cl', '',
      '`a.cl` is not part of the program until that says `import a;`.'],
  ]) {
    const found = await open(texts);
    assert.deepEqual([found.work.name, found.work.input, found.remark], [name, input, remark]);
  }
});

test('the Tab key passes through the editor to every control', () =>
  withPlayground(home, async (page) => {
    await editorOf(page, 'program').waitFor();
    await untilProgram(page, 'program');
    const reached = new Set();
    for (let count = 0; count < 30; count++) {
      await page.keyboard.press('Tab');
      reached.add(await page.evaluate(() =>
        document.activeElement.id || document.activeElement.value || document.activeElement.role));
    }
    for (const name of ['language', 'share', 'start', 'textbox', 'parse', 'stop', 'input']) {
      assert.ok(reached.has(name), name);
    }
  }));

test('it loads under 2 MB gzipped, and Bison comes with its licence, source and patch', () => {
  const files = fs.readdirSync(site, { recursive: true });
  const size = files.filter((name) => /\.(html|css|js|json|wasm)$/.test(name)).reduce(
    (sum, name) => sum + zlib.gzipSync(fs.readFileSync(path.join(site, name))).length, 0);
  assert.ok(size < 2_000_000, `${size}`);
  for (const pattern of [/^bison\/COPYING$/, /^bison\/bison_.*tar/, /patch\/no_parser.c$/]) {
    assert.ok(files.some((name) => pattern.test(name)), `${pattern}`);
  }
});
