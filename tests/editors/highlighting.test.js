// VS Code's tokenizer and Vim itself colour the same samples. Below each line of a sample stands
// what each character should be: comment, string, number, word of the language, or nothing.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { root, scratch, write } from '../teach/helpers.js';

const samples = {
  tool: String.raw`
if (x1 < 10) ifs = "a\" + b; // "c
ww       nn        ssss      ccccc
/* a /* b
ccccccccc
*/ y "//" z
cc   ssss`,
  cool: String.raw`
IF x1 THEN tRUE (* a (* b *) c *) y -- "z
ww    wwww wwww ccccccccccccccccc   ccccc
"a\"--" 12 "b${'\\'}
sssssss nn sss
c" d "open
ss   sssss
e
`,
  hobbes: String.raw`
let x1 := 10 /* a /* b */ y // z
www       nn cccccccccccc
"a\"/*
ssssss
b" ends
ss`,
  woolite: String.raw`
if (x1 == '"') y = '\''; // "c
ww        sss      ssss  ccccc
ifs("a\"//", 10) /* z
    sssssss  nn`,
};

const extension = path.join(root, 'editors/vscode');
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(extension, file), 'utf8'));
const { languages, grammars } = readJson('package.json').contributes;

const wasm = createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm');
await oniguruma.loadWASM(fs.readFileSync(wasm));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => readJson(grammars.find((each) => each.scopeName === scope).path),
});

const letterFor = (name, patterns) => 'csnw '.at(patterns.findIndex((each) => each.test(name)));

async function colourAsVsCode(language, lines) {
  const { scopeName } = grammars.find((each) => each.language === language.id);
  const grammar = await registry.loadGrammar(scopeName);
  const patterns = [/^comment/, /^string/, /^constant.num/, /^(keyword.(?!op)|storage|constant)/];
  let state = textmate.INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ scopes, startIndex, endIndex }) => letterFor(scopes[1], patterns)
      .repeat(endIndex - startIndex)).join('').slice(0, line.length);
  });
}

function colourAsVim(language, lines) {
  const file = write(`sample${language.extensions[0]}`, lines.join('\n'));
  const script = write('colour.vim', `
    set nocompatible runtimepath^=${path.join(root, 'editors/vim')}
    syntax on
    highlight Number ctermfg=1 | highlight String ctermfg=2
    edit ${file}
    let Group = {l, c -> synIDattr(synIDtrans(get(synstack(l, c), 0)), 'name')}
    let Line = {_, l -> map(range(1, len(getline(l))), {_, c -> g:Group(l, c)})}
    call writefile([json_encode(map(range(1, line('$')), Line))], 'groups.json')
    quit!`);
  execFileSync('vim', ['-u', 'NONE', '-i', 'NONE', '-n', '-es', '-S', script], { cwd: scratch });
  const groups = JSON.parse(fs.readFileSync(path.join(scratch, 'groups.json'), 'utf8'));
  const patterns = [/Comment/, /String/, /Number/, /Statement|Constant|Type/];
  return groups.map((line) => line.map((group) => letterFor(group, patterns)).join(''));
}

function keywordsOf(id) {
  const lexer = fs.readFileSync(path.join(root, 'grammar', id, 'lexer.l'), 'utf8');
  return [...lexer.matchAll(/^(?:"|\(\?i:)([A-Za-z]+)[")] /gm)].map((match) => match[1]);
}

for (const [id, sample] of Object.entries(samples)) {
  const language = languages.find((each) => each.id === id);
  const rows = sample.split('\n').slice(1);
  const [lines, expected] = [0, 1].map((side) => rows.filter((_, index) => index % 2 === side));

  test(`VS Code can comment out ${id}`, () => assert.ok(readJson(language.configuration).comments));

  for (const [editor, colour] of [['VS Code', colourAsVsCode], ['Vim', colourAsVim]]) {
    test(`${editor} colours ${id}`, async () => {
      assert.deepEqual((await colour(language, lines)).map((line) => line.trimEnd()), expected);
    });

    test(`${editor} knows every keyword in the lexer of ${id}`, async () => {
      const words = keywordsOf(id);
      assert.ok(words.length > 10);
      const colours = await colour(language, words);
      assert.deepEqual(words.filter((_, index) => !/^w+$/.test(colours[index])), []);
    });
  }
}
