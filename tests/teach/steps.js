// Three accounts of one parse, each reduced to lines such as "14 reduce expr" (state, step and the
// rule's left side) so that they can be compared.
import { simulate } from '../../teach/page/simulator.js';

// From what a generated parser prints with `parse.trace` on.
export function stepsOfBison(log) {
  const steps = [];
  let state = '';
  for (const line of log.split('\n')) {
    const add = (step) => steps.push(`${state} ${step}`);
    if (line.startsWith('Stack now')) state = line.split(' ').pop();
    if (line.startsWith('Shifting token error ')) add('shift-error');
    else if (line.startsWith('Shifting')) add('shift');
    if (line.startsWith('-> $$ =')) add(`reduce ${line.split(' ')[4]}`);
    if (line.startsWith('Error: popping')) add('pop');
    if (line.startsWith('Error: discarding')) add('discard');
    if (line.startsWith('Reported')) add('error');
  }
  return steps;
}

export function stepsOfTrace(trace) {
  const lines = trace.trimEnd().split('\n');
  const kinds = [
    [/^shift/, 'shift'], [/^reduce by `(\S+)/, 'reduce'], [/^recover: shift/, 'shift-error'],
    [/^recover: pop/, 'pop'], [/^recover: discard/, 'discard'], [/^syntax.*; expected/, 'error'],
  ];
  return lines.flatMap((line) => {
    const action = / {2}((shift `|reduce by|recover:|syntax error).*)/.exec(line)?.[1] ?? '';
    const [pattern, kind] = kinds.find(([candidate]) => candidate.test(action)) ?? [];
    return kind ? [[line.split(/ +/)[1], kind, ...pattern.exec(action).slice(1)].join(' ')] : [];
  });
}

export function stepsOfPage(grammar, tokens) {
  const unseen = ['quiet-error', 'accept', 'abort'];
  return simulate(grammar, tokens).filter(({ kind }) => !unseen.includes(kind))
    .map(({ kind, top, target }) => `${top.state} ${kind}` +
      (kind === 'reduce' ? ` ${grammar.symbols[grammar.rules[target].left].name}` : ''));
}
