/** Runs the command on each case of a JSON Lines file: `{ name, files, args?, finds }`. */
import { readFileSync } from 'node:fs';
import type { Result } from '../src/lint/index.js';
import { inFolder, truehue } from '../test/cli/support.js';

interface Case {
  name: string;
  files: Record<string, string>;
  args?: string[];
  finds: string[];
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: tsx scripts/lint-cases.ts CASES.jsonl');
  process.exit(2);
}

const listOf = (rules: string[]): string => [...new Set(rules)].sort().join(', ') || 'nothing';
const lines = readFileSync(path, 'utf8').split('\n');
const cases = lines.filter((line) => line.trim()).map((line): Case => JSON.parse(line));
let failed = 0;
for (const { name, files, args = [], finds } of cases) {
  const { status, stdout, stderr } = await inFolder(files, (cwd) =>
    truehue(['lint', '--format', 'json', ...args], { cwd }),
  );
  const found =
    status === 2 ? stderr : listOf((JSON.parse(stdout) as Result).findings.map(({ rule }) => rule));
  if (found === listOf(finds)) continue;
  failed++;
  console.log(`${name}: expected ${listOf(finds)}, found ${found}`);
}
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
