// Small random grammars, and a slow but plain account of what they derive.
const NONTERMINALS = ['s', 't', 'u'];
const SYMBOLS = [...NONTERMINALS, "'a'", "'b'", "'c'", "'a'", "'b'"];

// Each nonterminal's first rule has only tokens, so that each derives something.
export function randomGrammar(random) {
  const side = (from) => Array.from({ length: random(4) },
    () => SYMBOLS[from + random(SYMBOLS.length - from)]).join(' ') || '%empty';
  const rules = NONTERMINALS.map((name) => {
    const sides = new Set([side(3), ...Array.from({ length: 1 + random(2) }, () => side(0))]);
    return `${name}: ${[...sides].join(' | ')};\n`;
  });
  return `%%\n${rules.join('')}`;
}

// All sentences of at most `longest` tokens, each as its tokens' labels between spaces.
export function sentencesOf({ symbols, rules }, longest) {
  const found = symbols.map(({ isToken, label }) => new Map(isToken ? [[`${label} `, 1]] : []));
  const join = (starts, symbol) => starts.flatMap(([start, size]) => [...found[symbol]]
    .filter(([, more]) => size + more <= longest).map(([end, more]) => [start + end, size + more]));
  for (let grew = true; grew;) {
    grew = false;
    for (const { left, right } of rules.slice(1)) {
      const before = found[left].size;
      for (const [sentence, size] of right.reduce(join, [['', 0]])) found[left].set(sentence, size);
      grew ||= found[left].size > before;
    }
  }
  return [...found[rules[0].right[0]].keys()].sort();
}
