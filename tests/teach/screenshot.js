// Makes docs/explorer.png.
import path from 'node:path';
import { launch, withPage } from './browser.js';
import { output, root } from './helpers.js';

const browser = await launch();
const html = output('tool2c', ['--explain', path.join(root, 'examples/grammars/area.tool')]);
await withPage(browser, html, async (page) => {
  for (const key of ['End', 'p']) await page.keyboard.press(key);
  await page.screenshot({ path: path.join(root, 'docs/explorer.png') });
}, { deviceScaleFactor: 1.25 });
await browser.close();
