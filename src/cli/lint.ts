import { resolve } from 'node:path';
import { formats } from '../report/format.js';
import { keepOnly, type Run } from '../lint/run.js';
import { countOf } from '../lint/support/list.js';
import { groupBy } from '../read/collections.js';
import { syntaxOf } from '../read/paths.js';
import type { Token } from '../graph/resolve/token.js';
import { oneOf, parseArguments, type Arguments, type Flags } from './arguments.js';
import { withFlags } from './flags.js';
import { contentsOf, type File } from '../workspace/files.js';
import { makeFixes, previewFixes } from './fix.js';
import { UsageError } from '../workspace/errors.js';
import { type Host } from './host.js';
import { Project } from '../workspace/project.js';
import { Reporter } from './report.js';

const FLAGS: Flags = {
  switches: ['--fix', '--fix-dry-run', '--quiet', '--untrusted'],
  options: [
    '--preset',
    '--rule',
    '--config',
    '--format',
    '--output',
    '--max-warnings',
    '--stdin-filename',
  ],
  short: { '-c': '--config', '-f': '--format', '-o': '--output', '-q': '--quiet' },
};

function maxWarningsOf(args: Arguments): number {
  const text = args.get('--max-warnings') ?? '-1';
  if (/^\d+$/.test(text)) return Number(text);
  if (text === '-1') return Infinity;
  throw new UsageError(`--max-warnings takes a whole number, not "${text}".`);
}

/** The absolute path that standard input stands for, if it is read. */
function pipedPathOf(args: Arguments, cwd: string): string | undefined {
  const name = args.get('--stdin-filename');
  const isImplied = name !== undefined && args.operands.length === 0;
  if (!args.operands.includes('-') && !isImplied) return undefined;
  if (name === undefined || !syntaxOf(name)) {
    throw new UsageError(
      'Standard input needs a --stdin-filename such as tokens.json or theme.css, to tell its syntax.',
    );
  }
  return resolve(cwd, name);
}

/** Checks the files, and fixes them if that is asked for. */
async function inspect(
  args: Arguments,
  piped: string | undefined,
  reporter: Reporter,
): Promise<Run> {
  const { host } = reporter;
  const project = await Project.open({
    cwd: host.cwd,
    config: args.get('--config'),
    untrusted: args.has('--untrusted'),
    amend: (config) => withFlags(config, args),
  });
  const patterns = args.operands.filter((operand) => operand !== '-');
  if (piped) {
    const bytes = (await host.input(true))!;
    project.lay(
      piped,
      contentsOf(() => bytes),
    );
    patterns.push(piped);
  }
  const { files, notes } = await project.gather(patterns.length > 0 ? patterns : ['.']);
  for (const { text, failed } of notes) reporter[failed ? 'fail' : 'say'](text);
  const check = (current: readonly File[]): Promise<Run> => project.check(current);

  const result = await check(files);
  reporter.refuseToOverwrite(result.graph.files as File[]);
  if (args.has('--fix-dry-run')) return previewFixes(files, result, check, reporter);
  return args.has('--fix') ? makeFixes(files, result, check, reporter, piped) : result;
}

function isCheckable({ kind, paints, definition }: Token): boolean {
  if (definition.place.file.context) return false;
  return definition.role === 'token' || kind === 'color' || paints.length > 0;
}

export async function lintCommand(argv: readonly string[], host: Host): Promise<number> {
  const args = parseArguments(argv, FLAGS);
  const format = oneOf('format', args.get('--format') ?? 'stylish', Object.keys(formats));
  const maxWarnings = maxWarningsOf(args);
  const piped = pipedPathOf(args, host.cwd);
  const isFilter = piped !== undefined && args.has('--fix') && !args.has('--fix-dry-run');
  const reporter = new Reporter(host, format, args.get('--output'), isFilter);

  const result = await inspect(args, piped, reporter);
  const { graph, findings, summary } = result;
  for (const { path, decoded, context } of graph.files as File[]) {
    if (!decoded?.guess || context) continue;
    reporter.say(
      `${path} is not valid UTF-8, and was read as ${decoded.guess}. Save it as UTF-8 if its names look wrong.`,
    );
  }

  const passed = (graph.files as File[]).filter(({ asked, context }) => asked && context);
  if (passed.length > 0) {
    const kinds = [...groupBy(passed, ({ origin }) => origin)];
    const counts = kinds.map(([origin, list]) => `${list.length} ${origin}`).join(', ');
    reporter.say(`Passed over ${countOf(passed.length, 'file')}: ${counts}.`);
  }

  const isEmpty =
    findings.length === 0 && !graph.systems.some(({ tokens }) => tokens.some(isCheckable));
  const errors = findings.filter(({ severity }) => severity === 'error');
  // "No problems" would mislead, but a program still needs its report.
  if (!isEmpty || format !== 'stylish')
    await reporter.print(args.has('--quiet') ? keepOnly(result, errors) : result);

  if (isEmpty) {
    const where =
      (piped && args.get('--stdin-filename')) ??
      (args.operands.slice(0, 5).join(', ') || 'this folder');
    reporter.fail(`Found no color to check in ${where}. It reads token files, CSS and SCSS.`);
  }
  for (const { limit, span } of graph.notices) {
    if (limit && !span.file.context) reporter.fail(`${span.file.path}: ${limit.message}`);
  }
  const isOver = summary.warnings > maxWarnings;
  if (isOver)
    reporter.say(
      `${countOf(summary.warnings, 'warning')} is more than the ${maxWarnings} that --max-warnings allows.`,
    );
  if (reporter.hasFailed) return 2;
  return errors.length > 0 || isOver ? 1 : 0;
}
