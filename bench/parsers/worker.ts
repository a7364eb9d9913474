/** Times one library on one notation, and prints nanoseconds per color with a sample of results. */
import { contenders } from './contenders.js';
import { inputs } from './inputs.js';

export interface Measurement {
  nanoseconds: number;
  /** Channels for a fixed run of texts; `null` where the library failed. */
  sample: (number[] | null)[];
}

const ROUNDS = 60;
const COUNT = 2000;

const [name, notation] = process.argv.slice(2) as [string, string];
const { parse, channels } = await contenders[name]!(notation);

// Each result is stored, so that none can be optimized away, and soon dropped, as in real use.
const recent: unknown[] = Array.from({ length: 8 }, () => null);

function time(texts: string[]): number {
  const start = performance.now();
  for (let i = 0; i < texts.length; i++) recent[i & 7] = parse(texts[i]!);
  return ((performance.now() - start) * 1e6) / texts.length;
}

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}

// Other work on the machine only ever adds time, so the quickest round is the truest.
const times = attempt(() =>
  Array.from({ length: ROUNDS }, (_, seed) => time(inputs(notation, seed, COUNT))),
);
const measurement: Measurement = {
  nanoseconds: times ? Math.min(...times) : 0,
  sample: inputs(notation, 0, 1000).map((text) => times && attempt(() => channels(parse(text)))),
};
console.log(JSON.stringify(measurement));
