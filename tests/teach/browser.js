// Opens pages in headless Chromium: $CHROMIUM, or the one on the PATH.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { output, write } from './helpers.js';

export function launch() {
  const found = () => output('sh', ['-c', 'command -v chromium || command -v chromium-browser']);
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? found().trim() });
}

// Fails if the page logs anything, throws, or asks for any other file.
export async function withPage(browser, html, use, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  const address = pathToFileURL(write('page.html', html)).href;
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('request', (request) => request.url() === address || problems.push(request.url()));
  await page.goto(address);
  try {
    await use(page);
  } finally {
    await page.close();
    assert.deepEqual(problems, []);
  }
}

export async function openView(page, name) {
  await page.click(`#tabs a[href="#${name}"]`);
  await page.waitForSelector(`#${name}`);
}

export const textsOf = (page, selector) => page.locator(selector).allTextContents();
