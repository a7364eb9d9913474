import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { command } from '../../src/cli/command.js';
import type { Result } from '../../src/lint/index.js';

export type Files = Record<string, string | Uint8Array>;

export function write(folder: string, files: Files): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
}

/** Runs `use` in a new repository that holds these files. */
export async function inFolder<T>(files: Files, use: (cwd: string) => Promise<T>): Promise<T> {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'truehue-')));
  try {
    mkdirSync(join(cwd, '.git'));
    write(cwd, files);
    return await use(cwd);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export interface Surroundings {
  cwd?: string;
  env?: Record<string, string>;
  stdin?: string;
  /** Makes standard output a terminal of this width. */
  columns?: number;
}

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs the command in this process. */
export async function truehue(args: string[], options: Surroundings = {}): Promise<Outcome> {
  const { cwd = tmpdir(), env = {}, stdin, columns } = options;
  let stdout = '';
  let stderr = '';
  const status = await command(args, {
    cwd,
    env,
    columns: () => columns,
    input: async () => (stdin === undefined ? undefined : Buffer.from(stdin)),
    print: (output) => (stdout += output.toString()),
    warn: (text) => (stderr += text),
  });
  return { status, stdout, stderr };
}

/** Each finding of a run as `file rule`. */
export async function findingsIn(cwd: string, ...args: string[]): Promise<string[]> {
  const { stdout, stderr } = await truehue(['lint', '--format=json', ...args], { cwd });
  if (!stdout) throw new Error(stderr);
  return (JSON.parse(stdout) as Result).findings.map(({ file, rule }) => `${file} ${rule}`);
}
