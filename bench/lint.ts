/** Times the built command, as a whole process, beside Terrazzo and stylelint, and as its job grows. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { css, dtcg, manyFiles, manyThemes } from './lint/fixtures.js';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const TRUEHUE = at('../dist/cli.js');
const TERRAZZO = at('node_modules/@terrazzo/cli/bin/cli.js');
const STYLELINT = at('node_modules/stylelint/bin/stylelint.mjs');

if (![TRUEHUE, TERRAZZO, STYLELINT].every(existsSync)) {
  console.error('Run `npm run build` and `npm ci --prefix bench` first.');
  process.exit(2);
}

// Extra certificates slow every start of Node, and none of the tools needs them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NO_COLOR: '1' };
const scratch = mkdtempSync(join(tmpdir(), 'truehue-bench-'));

function folder(name: string, files: Record<string, string>): string {
  const path = join(scratch, name);
  mkdirSync(path);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
  return path;
}

interface Job {
  readonly cwd: string;
  readonly args: readonly string[];
  readonly runs: number;
  /** What its output must match, so that a run that skips the work does not count. */
  readonly expect: RegExp;
}

function once({ cwd, args, expect }: Job): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const elapsed = performance.now() - start;
  assert.equal(status, 0, stderr);
  assert.match((stdout + stderr).slice(-2000), expect);
  return elapsed;
}

/** The median time of each job. They take turns, so that other load falls on all alike. */
function measure(...jobs: Job[]): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = 0; jobs.some(({ runs }) => round < runs); round++) {
    jobs.forEach((job, i) => round < job.runs && times[i]!.push(once(job)));
  }
  return times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]!);
}

function truehue(cwd: string, tokens: string, runs: number, ...flags: string[]): Job {
  const args = ['--max-old-space-size=1024', TRUEHUE, 'lint', ...flags];
  // V8 cannot use its start-up cache with other flags than it was built with.
  return {
    cwd,
    args: flags.length > 0 ? args : args.slice(1),
    runs,
    expect: new RegExp(` ${tokens}`),
  };
}

function row(work: string, [first, second]: number[], note: string): void {
  const ms = (time: number): string => `${Math.round(time).toLocaleString('en')} ms`.padStart(10);
  console.log(
    `${work.padEnd(46)}${ms(first!)}${ms(second!)}${`${(second! / first!).toFixed(1)}x`.padStart(8)}  ${note}`,
  );
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Whole processes; medians.\n`,
  );
  const small = folder('json', { 'color.tokens.json': dtcg(0, 10_000) });
  const styles = folder('css', { 'color.css': css(10_000) });
  const peers = folder('peers', {
    'color.tokens.json': dtcg(0, 10_000),
    'terrazzo.config.mjs': `export default { tokens: ['color.tokens.json'] };`,
    'color.css': css(10_000),
    '.stylelintrc.json': JSON.stringify({
      rules: {
        'color-no-invalid-hex': true,
        'no-unknown-custom-properties': true,
        'declaration-block-no-duplicate-custom-properties': true,
      },
    }),
  });
  const all = '10,000 color tokens';
  const terrazzo = { cwd: peers, args: [TERRAZZO, 'lint'], runs: 3, expect: /No errors/ };
  const stylelint = {
    cwd: peers,
    args: [STYLELINT, 'color.css', '-f', 'verbose'],
    runs: 15,
    expect: /1 source checked[^]*0 problems/,
  };
  row(
    '10,000 DTCG tokens: truehue, Terrazzo',
    measure(truehue(small, all, 15), terrazzo),
    'at least 20x, goal 50x',
  );
  row(
    '10,000 custom properties: truehue, stylelint',
    measure(truehue(styles, all, 15), stylelint),
    'at least 2x, goal 3x',
  );

  const strict = ['--preset', 'strict'];
  const large = folder('large', { 'color.tokens.json': dtcg(0, 100_000) });
  row(
    'Strict, 1 GB heap: 10,000, 100,000 tokens',
    measure(
      truehue(small, all, 5, ...strict),
      truehue(large, '100,000 color tokens', 5, ...strict),
    ),
    'at most 12x',
  );
  const files = (count: number, tokens: string): Job =>
    truehue(folder(`files${count}`, manyFiles(count)), tokens, 5, ...strict);
  row(
    'Strict: 100, 1,000 files of 100 tokens',
    measure(files(100, all), files(1000, '100,000 color tokens')),
    'the job grows 10x',
  );
  const themes = (count: number): Job =>
    truehue(folder(`themes${count}`, manyThemes(count)), `${all} in ${count} themes`, 5, ...strict);
  row(
    'Strict: 20, 200 themes of 500 tokens',
    measure(themes(20), themes(200)),
    'the job grows 5.5x',
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
