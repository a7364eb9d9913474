/** `parseRgba` beside its peers: `tsx bench/parsers/index.ts [NOTATION...]`. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { contenders } from './contenders.js';
import { notations } from './inputs.js';
import type { Measurement } from './worker.js';

/** The most exact peer. Every other library's answers, ours too, are checked against it. */
const REFEREE = '@csstools/css-color-parser';
const PASSES = 3;
const worker = fileURLToPath(new URL('worker.ts', import.meta.url));

function measure(name: string, notation: string): Measurement {
  const args = [...process.execArgv, worker, name, notation];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** Whether a library reads the notation: 99% of its answers within 1.5 of 255. */
function isRight({ sample }: Measurement, expected: Measurement['sample']): boolean {
  const right = sample.filter((channels, row) =>
    channels?.every((value, i) => {
      const gap = (i < 3 ? Math.min(Math.max(value, 0), 255) : value) - expected[row]![i]!;
      return Math.abs(gap) * (i < 3 ? 1 : 255) <= 1.5;
    }),
  );
  return right.length >= expected.length * 0.99;
}

/** Nanoseconds per color for each library that reads the notation. */
function race(notation: string): Map<string, number> {
  const referee = measure(REFEREE, notation);
  if (referee.sample.includes(null)) throw new Error(`${REFEREE} failed on ${notation}.`);
  const times = new Map(Object.keys(contenders).map((name) => [name, Infinity]));
  times.delete(REFEREE);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [name, best] of times) {
      const result = measure(name, notation);
      if (isRight(result, referee.sample)) times.set(name, Math.min(best, result.nanoseconds));
      else times.delete(name);
    }
  }
  if (!times.has('truehue')) throw new Error(`truehue's answers for ${notation} are wrong.`);
  return times.set(REFEREE, referee.nanoseconds);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : notations;
const ratios = chosen.map((notation) => {
  const times = race(notation);
  const ours = times.get('truehue')!;
  const peers = [...times].filter(([name]) => name !== 'truehue').sort((a, b) => a[1] - b[1]);
  const ratio = peers[0]![1] / ours;
  const others = peers.map(([name, time]) => `${name} ${time.toFixed(0)}`).join(', ');
  console.log(
    `${notation.padEnd(12)} ${ratio.toFixed(2)}x  truehue ${ours.toFixed(0)} ns; ${others}`,
  );
  return ratio;
});
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
console.log(`${'geometric mean'} ${mean.toFixed(2)}x the fastest peer of each notation`);
