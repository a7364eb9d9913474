/**
 * Prints a corpus for `conformance.ts` from generated colors and the answers of all three engines:
 * `tsx scripts/fresh-corpus.ts [COUNT] [SEED] > FILE`.
 */
import { engines, evaluateIn } from '../test/browsers/index.js';
import { askBrowser, rgbaOf, sameRgba, type Answer } from '../test/color/differential/compare.js';
import { sampleColors } from '../test/color/differential/generators.js';

const [numRuns = 50_000, seed = 1] = process.argv.slice(2).map(Number);
const inputs = [...new Set(sampleColors(numRuns, seed))];

// A blank page is in quirks mode, where hex needs no "#".
const ask = `(texts) => {
  document.write('<!doctype html><body>');
  document.close();
  return (${askBrowser})(texts);
}`;
const answers: Answer[][] = [];
for (const engine of engines) answers.push(await evaluateIn(engine, ask, inputs));

const lines = inputs.map((input, i) => {
  const values = answers.map((ofEngine) => rgbaOf(ofEngine[i]!));
  const camps = values.map((value) => values.filter((other) => sameRgba(value, other)).length);
  const agree = camps.every((size) => size === 3) ? 3 : Math.min(Math.max(...camps), 2);
  const value = values[camps.indexOf(Math.max(...camps))];
  const rgba = value ? [value.r, value.g, value.b, value.a] : null;
  return JSON.stringify(agree > 1 ? { input, agree, rgba } : { input, agree });
});
console.log(lines.join('\n'));
