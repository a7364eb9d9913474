/** Runs the command on each case of some JSON Lines files, and compares all that the case expects. */
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { colorsOf, cssOf, themesByName } from '../src/graph/palette.js';
import { loadTokens, type Result } from '../src/lint/index.js';
import { Project } from '../src/workspace/project.js';
import { inFolder, truehue } from '../test/cli/support.js';

type Palettes = Record<string, Record<string, string>>;

interface Case {
  name: string;
  files: Record<string, string>;
  args?: string[];
  /** Packages to install in the case's folder. */
  needs?: string[];
  /** Exactly the rules that report, but for those in `may`. */
  finds: string[];
  may?: string[];
  count?: number;
  /** By theme, where `*` is every theme. */
  colors?: Palettes;
  /** The files that `--fix` changes, with their new text. */
  fixed?: Record<string, string>;
}

const listOf = (rules: string[]): string => [...new Set(rules)].sort().join(', ') || 'nothing';

async function palettesOf({ files, needs }: Case, cwd: string): Promise<Palettes> {
  if (!needs) return loadTokens(Object.entries(files).map(([path, text]) => ({ path, text })));
  const project = await Project.open({ cwd });
  const { graph } = await project.check((await project.gather(['.'])).files);
  return Object.fromEntries(
    [...themesByName(graph)].map(([name, themes]) => [
      name,
      Object.fromEntries(
        themes.flatMap(colorsOf).map(({ definition, color }) => [definition.name, cssOf(color)]),
      ),
    ]),
  );
}

async function* faultsOf(given: Case, cwd: string): AsyncGenerator<string> {
  const { files, args = [], needs = [], finds, may = [], count, colors, fixed } = given;
  if (needs.length > 0) mkdirSync(join(cwd, 'node_modules'));
  for (const name of needs)
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name));

  const { status, stdout, stderr } = await truehue(['lint', '--format', 'json', ...args], { cwd });
  if (status === 2) return yield stderr.trim();
  const { findings } = JSON.parse(stdout) as Result;
  const said = findings.map(({ message }) => `\n    ${message}`).join('');
  const found = listOf(findings.map(({ rule }) => rule).filter((rule) => !may.includes(rule)));
  if (found !== listOf(finds)) yield `expected ${listOf(finds)}, found ${found}${said}`;
  else if (count !== undefined && count !== findings.length)
    yield `expected ${count} findings${said}`;

  const palettes = colors ? await palettesOf(given, cwd) : {};
  for (const [theme, expected] of Object.entries(colors ?? {})) {
    const all = Object.keys(palettes);
    for (const name of theme === '*' && all.length > 0 ? all : [theme])
      for (const [token, color] of Object.entries(expected))
        if (palettes[name]?.[token] !== color)
          yield `${token} in ${name} is ${palettes[name]?.[token]}, not ${color}`;
  }

  if (!fixed) return;
  await truehue(['lint', '--fix', ...args], { cwd });
  const now = Object.keys(files).map(
    (path) => [path, readFileSync(join(cwd, path), 'utf8')] as const,
  );
  const changed = Object.fromEntries(now.filter(([path, text]) => text !== files[path]));
  if (!isDeepStrictEqual(changed, fixed)) yield `--fix gave ${JSON.stringify(changed)}`;
}

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error('Usage: tsx scripts/lint-cases.ts CASES.jsonl…');
  process.exit(2);
}
for (const path of paths) {
  const lines = readFileSync(path, 'utf8').split('\n');
  const cases = lines.filter((line) => line.trim()).map((line): Case => JSON.parse(line));
  let failed = 0;
  for (const one of cases) {
    const faults: string[] = [];
    await inFolder(one.files, async (cwd) => {
      for await (const fault of faultsOf(one, cwd)) faults.push(fault);
    });
    if (faults.length === 0) continue;
    failed++;
    console.log(`${one.name}: ${faults.join('; ')}`);
  }
  console.log(`${path}: ${cases.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
