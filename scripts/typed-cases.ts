/**
 * Runs `interpret` on files of typed text: `tsx scripts/typed-cases.ts FILE...`. Each line is JSON:
 * `input`, and either `hex` or, for a refusal, perhaps a `suggestion`. `mayRefuse` allows both.
 */
import { readFileSync } from 'node:fs';
import { format, interpret } from '../src/color/index.js';

const paths = process.argv.slice(2);
if (!paths.length) throw new Error('Usage: tsx scripts/typed-cases.ts FILE...');
const lines = paths.flatMap((path) => readFileSync(path, 'utf8').trim().split('\n'));

const failures = lines.filter((line) => {
  const { input, hex, suggestion, mayRefuse }: Record<string, string> = JSON.parse(line);
  const result = interpret(input!);
  if (result.ok) return format(result.color, 'hex') !== hex;
  return (!!hex && !mayRefuse) || (!!suggestion && suggestion !== result.problem.suggestion);
});
for (const line of failures) console.log(`Failed: ${line}`);
console.log(`${lines.length - failures.length} passed, ${failures.length} failed`);
if (failures.length) process.exitCode = 1;
