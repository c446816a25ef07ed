// Serves build/playground/ and opens it in Chromium. `scripts/playground --test` runs these tests.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after } from 'node:test';
import { serve } from '../../teach/playground/serve.js';
import { launch } from '../teach/browser.js';
import { root } from '../teach/helpers.js';

export const site = path.join(root, 'build/playground');
const { server, address } = await serve(site, 0);
const browser = await launch();
after(() => browser.close().then(() => server.close()));

export const home = `${address}index.html`;
export const linkTo = (pairs) => `${home}#v=1&${Object.entries(pairs)
  .map((pair) => pair.map(encodeURIComponent).join('=')).join('&')}`;

// Each use has storage of its own. It fails if the page logs, throws or loads from elsewhere.
export async function withPlayground(link, use) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 120) * 1000);
  const page = await context.newPage();
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.stack));
  context.on('request', (it) => it.url().startsWith(address) || problems.push(it.url()));
  await page.goto(link);
  try {
    await use(page);
  } finally {
    await context.close();
    assert.deepEqual(problems, []);
  }
}

export const untilText = (page, selector, pattern) =>
  page.locator(selector).filter({ hasText: pattern }).first().waitFor();

export const editorOf = (page, name) => page.locator(`#${name}-editor .cm-content`);

export async function replaceText(page, name, text) {
  await editorOf(page, name).focus();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
}

export async function resultOf(page) {
  await untilText(page, '#status', /Ended|errors/);
  const [status, output, errors] =
    await Promise.all(['#status', '#output', '#errors'].map((it) => page.textContent(it)));
  return { status, output, errors };
}

export async function runLink(page, pairs) {
  await page.evaluate((link) => {
    document.querySelector('#status').textContent = '';
    location.href = link;
  }, linkTo({ ...pairs, run: 1 }));
  return resultOf(page);
}
