// The extension for VS Code, as packed. No VS Code is here, so its side and the client's are mocks.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import test from 'node:test';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const tool2c = path.join(process.env.TOOL2C_BIN ?? path.join(root, 'build/bin'), 'tool2c');

async function activate(command) {
  const seen = { errors: [], started: [] };
  const mocks = {
    'vscode': {
      window: { showErrorMessage: async (message) => void seen.errors.push(message) },
      workspace: {
        getConfiguration: () => ({ get: () => command }),
        createFileSystemWatcher: () => ({}),
        onDidChangeConfiguration: () => ({}),
      },
    },
    'vscode-languageclient/node': {
      LanguageClient: function (name, server, options) {
        this.start = async () => seen.started.push({ server, options });
      },
    },
  };
  const require = createRequire(import.meta.url);
  const file = path.join(root, 'editors/vscode/extension.js');
  const load = Module._load;
  Module._load = (name, ...rest) => mocks[name] ?? load(name, ...rest);
  delete require.cache[file];
  await require(file).activate({ subscriptions: [] });
  Module._load = load;
  return seen;
}

test('it starts the server for all four languages', async () => {
  const { errors, started } = await activate(tool2c);
  assert.deepEqual(errors, []);
  assert.deepEqual(started[0].server, { command: tool2c, args: ['--lsp'] });
  assert.equal(new Set(started[0].options.documentSelector.map((each) => each.language)).size, 4);
});

test('it says what to do if there is no server', async () => {
  const { errors, started } = await activate(path.join(root, 'no such file'));
  assert.deepEqual(started, []);
  assert.match(errors[0], /was not found.*PATH.*tool2c\.path/);
});

test('the package holds the client library', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tool2c-test-'));
  const file = path.join(folder, 'a.vsix');
  execFileSync(path.join(root, 'scripts/vsix'), [file]);
  const names = execFileSync('python3', ['-m', 'zipfile', '--list', file], { encoding: 'utf8' });
  fs.rmSync(folder, { recursive: true });
  assert.match(names, /extension\/extension\.js/);
  assert.match(names, /node_modules\/vscode-languageclient\/lib\/node\/main\.js/);
  assert.doesNotMatch(names, /vsce/);
});
