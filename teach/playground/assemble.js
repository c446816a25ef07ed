// Puts the playground's folder together: node assemble.js BUILT SOURCES SITE. BUILT has what
// Emscripten made, and SOURCES the libraries that it was made from.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { allExamples, read, root } from './examples.js';

const [built, sources, site] = process.argv.slice(2).map((folder) => path.resolve(folder));
const here = path.join(root, 'teach/playground');

/** @type {(file: string, text: string) => void} */
const write = (file, text) => fs.writeFileSync(path.join(site, file), text);

/** @type {(from: string, to: string) => void} */
const copy = (from, to) => fs.cpSync(from, path.join(site, to), { recursive: true });

// Gives the names of the npm packages that went in.
async function bundle() {
  const entryPoints =
    ['site/main.js', 'site/playground.css', 'workers/engine_worker.js', 'workers/run_worker.js'];
  const { metafile } = await build({ absWorkingDir: here, entryPoints, entryNames: '[name]',
    outdir: site, bundle: true, minify: true, format: 'esm', metafile: true });
  return new Set(Object.keys(metafile.inputs).flatMap((file) =>
    /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []));
}

// Bison is under the GPL, so it goes with its licence, its source and our changes.
function addBison() {
  for (const file of ['bison.js', 'bison.wasm']) copy(path.join(built, file), `bison/${file}`);
  copy(path.join(sources, 'bison/COPYING'), 'bison/COPYING');
  copy(path.join(here, 'bison'), 'bison/patch');
  for (const file of fs.readdirSync(sources)) {
    if (/^bison_.*orig\.tar\.\w+$/.test(file)) copy(path.join(sources, file), `bison/${file}`);
  }
}

/** @param {string} folder */
function licenceIn(folder) {
  const file = fs.readdirSync(folder).find((name) => /^LICEN[CS]E(\.|$)/.test(name));
  return file ? fs.readFileSync(path.join(folder, file), 'utf8') : 'See its source.\n';
}

/** @param {Set<string>} packages */
function licences(packages) {
  const libraries = ['fmtlib', 'nlohmann-json3', 'pugixml', 'utf8proc'];
  const folders = [['tool2c', root], ...libraries.map((name) => [name, path.join(sources, name)]),
    ...[...packages].sort().map((name) => [name, path.join(root, 'node_modules', name)])];
  return 'GNU Bison is a separate program, with which the playground exchanges only text. It is\n' +
    'under the GNU General Public License, version 3 or later. The folder bison/ has that\n' +
    'licence (COPYING), its source, and our changes (patch/).\n' +
    folders.map(([name, folder]) => `\n==== ${name} ====\n\n${licenceIn(folder)}`).join('');
}

fs.rmSync(site, { recursive: true, force: true });
write('licences.txt', licences(await bundle()));
write('index.html', read('teach/playground/site/index.html')
  .replace('<!-- views -->', read('teach/page/views.html')));
write('examples.json', JSON.stringify(allExamples()));
for (const file of ['engine.js', 'engine.wasm']) copy(path.join(built, file), file);
addBison();
