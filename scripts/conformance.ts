/**
 * Runs the engine on a corpus of browsers' answers: `tsx scripts/conformance.ts FILE [MINIMUM%]`.
 * Each line is JSON: `input`, `agree` (how many engines agree) and `rgba` (their answer, or null).
 */
import { readFileSync } from 'node:fs';
import { parseRgba } from '../src/color/index.js';
import { sameRgba } from '../test/color/differential/compare.js';

interface Case {
  input: string;
  agree: number;
  rgba?: [number, number, number, number] | null;
}

const [path, minimum = '100'] = process.argv.slice(2);
if (!path) throw new Error('Usage: tsx scripts/conformance.ts FILE [MINIMUM%]');
const lines = readFileSync(path, 'utf8').trim().split('\n');
const cases = lines.map((line): Case => JSON.parse(line)).filter((one) => 'rgba' in one);

function passes({ input, rgba }: Case): boolean {
  return sameRgba(
    parseRgba(input),
    rgba ? { r: rgba[0], g: rgba[1], b: rgba[2], a: rgba[3] } : null,
  );
}

/** Prints and returns the percentage of cases that pass. */
function report(label: string, group: Case[]): number {
  const failures = group.filter((one) => !passes(one));
  for (const { input, rgba } of failures.slice(0, 10)) {
    console.log(`  ${JSON.stringify(input)}: ${JSON.stringify(parseRgba(input))}, not ${rgba}`);
  }
  const passed = group.length - failures.length;
  const percent = (100 * passed) / group.length;
  console.log(`${label}: ${passed} of ${group.length} (${percent.toFixed(3)}%)`);
  return percent;
}

// Where two engines refuse what the third accepts, truehue accepts it on purpose.
report(
  'Two engines agree on a value',
  cases.filter(({ agree, rgba }) => agree === 2 && rgba),
);
const percent = report(
  'Three engines agree',
  cases.filter(({ agree }) => agree === 3),
);
if (!(percent >= Number(minimum))) {
  console.error(`That is below ${minimum}%.`);
  process.exitCode = 1;
}
