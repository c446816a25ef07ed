// Starts `tool2c --lsp` for files of the four languages, and again when its setting changes.
'use strict';

const { execFile } = require('node:child_process');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const LANGUAGES = ['tool', 'cool', 'hobbes', 'woolite'];
const SETTING = 'tool2c.path';

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {string} command
 * @returns {Promise<boolean>}
 */
function canServe(command) {
  return new Promise((resolve) => {
    execFile(command, ['--help'], (error, help) => resolve(!error && help.includes('--lsp')));
  });
}

/** @param {string} command */
async function explainMissing(command) {
  const choice = await vscode.window.showErrorMessage(
    `\`${command}\` was not found, or has no language server. Install tool2c and put it on the ` +
      `PATH, or give its full path in the setting ${SETTING}. Until then there are only colours.`,
    'Open the setting',
  );
  if (choice) await vscode.commands.executeCommand('workbench.action.openSettings', SETTING);
}

/** @param {vscode.FileSystemWatcher} fileEvents */
async function start(fileEvents) {
  await deactivate();
  const command = vscode.workspace.getConfiguration().get(SETTING) || 'tool2c';
  if (!(await canServe(String(command)))) {
    void explainMissing(String(command));
    return;
  }
  const documentSelector = LANGUAGES.flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({ language, scheme })));
  client = new LanguageClient('tool2c', { command: String(command), args: ['--lsp'] },
    { documentSelector, synchronize: { fileEvents } });
  await client.start();
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  const watcher = vscode.workspace.createFileSystemWatcher('**/{*.cl,*.h,tool2c-flags.txt}');
  context.subscriptions.push(watcher, vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration(SETTING)) void start(watcher);
  }));
  await start(watcher);
}

async function deactivate() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.stop();
}

module.exports = { activate, deactivate };
