// Colours for the editors. The four languages have TextMate grammars for VS Code already, and this
// follows as much of that format as they use.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import cool from '../../../editors/vscode/syntaxes/cool.tmLanguage.json';
import hobbes from '../../../editors/vscode/syntaxes/hobbes.tmLanguage.json';
import tool from '../../../editors/vscode/syntaxes/tool.tmLanguage.json';
import woolite from '../../../editors/vscode/syntaxes/woolite.tmLanguage.json';

/**
 * @typedef {{name?: string, match?: string, begin?: string, end?: string, include?: string,
 *     patterns?: Pattern[]}} Pattern
 * @typedef {{patterns: Pattern[], repository?: Record<string, Pattern>}} Syntax
 */

/** @type {Syntax} */
const grammar = { patterns: [
  { name: 'comment', begin: '/\\*', end: '\\*/' },
  { name: 'comment', match: '//.*|^# .*' },
  { name: 'string', match: '"(?:\\\\.|[^"\\\\])*"|\'(?:\\\\.|[^\'\\\\])\'' },
  { name: 'string', match: '\\[(?:\\\\.|[^\\]\\\\])*\\]|\\\\.' },
  { name: 'keyword', match: '%[\\w%{}-]+|->|→|ε|\\breturn\\b' },
  { name: 'entity.name.type', match: '\\b[A-Z][A-Z_0-9]+\\b' },
] };

/** @type {Record<string, Syntax | undefined>} */
const SYNTAXES = { tool, cool, hobbes, woolite, grammar };

const STYLES = /** @type {const} */ ([
  [/^comment/, 'comment'], [/^string|^constant.character/, 'string'], [/^constant/, 'number'],
  [/^keyword.operator/, 'operator'], [/^keyword/, 'keyword'], [/type/, 'typeName'],
]);

/** @type {Map<string, RegExp>} */
const compiled = new Map();

/**
 * Moves past the pattern if it matches here. Not every browser knows `(?i:...)`.
 * @param {import('@codemirror/language').StringStream} stream
 * @param {string | undefined} source
 */
function take(stream, source) {
  if (source === undefined) return false;
  const pattern = compiled.get(source) ??
    new RegExp(source.replaceAll('(?i:', '(?:'), source.includes('(?i:') ? 'iy' : 'y');
  compiled.set(source, pattern);
  pattern.lastIndex = stream.pos;
  const size = pattern.exec(stream.string)?.[0].length ?? 0;
  stream.pos += size;
  return size > 0;
}

/**
 * @param {Syntax} syntax
 * @param {import('@codemirror/language').StringStream} stream
 * @param {Pattern[]} open the comments and strings that this place is in
 */
function takePiece(syntax, stream, open) {
  const inside = open.at(-1);
  if (inside && take(stream, inside.end)) return open.pop();
  for (const listed of (inside ?? syntax).patterns ?? []) {
    const pattern = syntax.repository?.[listed.include?.slice(1) ?? ''] ?? listed;
    if (take(stream, pattern.match)) return pattern.name ? pattern : inside;
    if (!take(stream, pattern.begin)) continue;
    open.push(pattern);
    return pattern;
  }
  if (!take(stream, '\\w+')) stream.next();
  return inside;
}

const highlighting = syntaxHighlighting(HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
  { tag: [tags.string, tags.number], color: 'var(--reduce)' },
  { tag: tags.keyword, color: 'var(--token)', fontWeight: 'bold' },
  { tag: tags.typeName, color: 'var(--nonterminal)' },
]));

/** @param {string} language */
export function coloursFor(language) {
  const syntax = SYNTAXES[language];
  return syntax ? [highlighting, StreamLanguage.define({
    startState: () => ({ open: /** @type {Pattern[]} */ ([]) }),
    token(stream, { open }) {
      const name = takePiece(syntax, stream, open)?.name ?? '';
      if (stream.eol() && open.at(-1)?.end?.includes('\\n')) open.pop();
      return STYLES.find(([scope]) => scope.test(name))?.[1] ?? null;
    },
  })] : [];
}
