// Prints the playground's size and the time from a keystroke to its views, and makes
// docs/playground.png.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { serve } from '../../teach/playground/serve.js';
import { launch } from '../teach/browser.js';
import { root } from '../teach/helpers.js';

const site = path.join(root, 'build/playground');
const kilobytes = (pattern) => fs.readdirSync(site, { recursive: true })
  .filter((name) => pattern.test(name)).reduce((sum, name) =>
    sum + zlib.gzipSync(fs.readFileSync(path.join(site, name))).length / 1000, 0).toFixed();
console.log(`gzipped: ${kilobytes(/^\w+\.(html|css|js|json|wasm)$/)} KB, ` +
  `and ${kilobytes(/^bison\/bison\./)} KB more for Bison`);

// Runs in the page: types a space, and waits until the views have been made anew.
function timeKeystroke() {
  const start = performance.now();
  document.execCommand('insertText', false, ' ');
  return new Promise((resolve) => new MutationObserver((_, observer) => {
    observer.disconnect();
    setTimeout(() => resolve(performance.now() - start));
  }).observe(document.querySelector('#stage'), { childList: true }));
}

const { server, address } = await serve(site, 0);
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const open = async (source, view) => {
  await page.goto(`${address}#v=1&language=tool&source=${encodeURIComponent(source)}&view=${view}`);
  await page.waitForSelector(`#${view}`);
};

const example = fs.readFileSync(path.join(root, 'examples/tool/derivative.tool'), 'utf8') +
  [...'ABCDEFGHIJKLMN'].map((it) => `class More${it} { def f(): Int = { return 1; } }\n`).join('');
for (const view of ['lexer', 'parse', 'translation']) {
  await open(example, view);
  await page.focus('#program-editor .cm-content');
  const times = [];
  while (times.length < 21) times.push(await page.evaluate(timeKeystroke));
  console.log(`${view}, ${example.split('\n').length} lines: a median of ` +
    `${times.sort((a, b) => a - b)[10].toFixed()} ms`);
}

await open(fs.readFileSync(path.join(root, 'examples/grammars/area.tool'), 'utf8'), 'translation');
await page.hover('#translation-ast .row:has-text("Binary +")');
await page.screenshot({ path: path.join(root, 'docs/playground.png') });
await browser.close();
server.close();
