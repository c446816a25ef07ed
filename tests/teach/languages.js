// The four languages, and their programs anywhere in the repository.
import fs from 'node:fs';
import path from 'node:path';
import { output, root } from './helpers.js';

// In `shapes` and `wrap`, `_` stands for any expression.
const LANGUAGES = {
  tool: {
    extension: 'tool',
    comments: ['// #\n', '/* # */', '/* #\n */'],
    wrap: 'program P { println(_); }',
    shapes: ['_ || _', '_ && _', '_ < _', '_ == _', '_ + _', '_ - _', '_ * _', '_ / _', '!_',
      '_[_]', '_.length', '_.f(_)', 'new Int[_]', 'new A()'],
  },
  cool: {
    extension: 'cl',
    comments: ['-- #\n', '(* # *)', '(* #\n *)'],
    wrap: 'class Main { main() : Object { _ }; };',
    shapes: ['x <- _', '_ or _', '_ and _', 'not _', '_ < _', '_ = _', '_ >= _', '_ + _', '_ - _',
      '_ * _', '_ % _', 'isvoid _', '~_', '_@A.f(_)', '_.f(_)', '_.x', '_.x <- _', 'a[_]',
      'a[_] <- _', '_.a[_]', 'let x : Int <- _ in _', 'if _ then _ else _ fi', 'new A', 'f(_)'],
  },
  hobbes: {
    extension: 'hob',
    comments: ['/* # */', '/* #\n */'],
    wrap: '_',
    shapes: ['x := _', '_ | _', '_ & _', '_ < _', '_ = _', '_ + _', '_ - _', '_ * _', '_ / _', '-_',
      'a[_]', 'r.f', 'f(_)', 'new t [_] of _', 'new r {f = _}', 'if _ then _ endif',
      'let var v := _ in _ end'],
  },
  woolite: {
    extension: 'wool',
    comments: ['// #\n'],
    wrap: 'class P { int main() { return _; } }',
    shapes: ['_ || _', '_ && _', '!_', '_ < _', '_ == _', '_ + _', '_ - _', '_ * _', '_ / _', '-_',
      '(A) _', '_[_]', '_.length', '_.f(_)', 'f(_)', 'new int[_]', 'new int[_]()', 'new A()'],
  },
};

// A test of one language is given its name.
const name = process.argv[2];
export const language = { name, command: `${name}2c`, ...LANGUAGES[name] };

export function programs() {
  const folders = ['tests', 'examples', 'bench'].map((folder) => path.join(root, folder));
  return output('find', [...folders, '-name', `*.${language.extension}`]).trim().split('\n').sort();
}

// The flags that say how to read a case.
export function flagsOf(file) {
  const beside = file.replace(/\.\w+$/, '.flags');
  const text = fs.existsSync(beside) ? fs.readFileSync(beside, 'utf8') :
    /flags:.*/.exec(fs.readFileSync(file, 'utf8'))?.[0] ?? '';
  return text.match(/--std=\w+/) ?? [];
}

// At most `count` items, evenly spread.
export const sample = (items, count) =>
  items.filter((_, index) => index % Math.ceil(items.length / count) === 0);
