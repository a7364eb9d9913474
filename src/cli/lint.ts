import { resolve } from 'node:path';
import { formats } from '../report/format.js';
import { keepOnly, type Run } from '../lint/run.js';
import { countOf } from '../lint/support/list.js';
import { syntaxOf } from '../read/paths.js';
import type { Token } from '../graph/resolve/token.js';
import { oneOf, parseArguments, type Arguments, type Flags } from './arguments.js';
import { loadConfig } from '../workspace/config.js';
import { withFlags } from './flags.js';
import { fileFrom, isFile, isInside, shownPath, type File } from '../workspace/files.js';
import { makeFixes, previewFixes } from './fix.js';
import { UsageError } from '../workspace/errors.js';
import { type Host } from './host.js';
import { Project } from '../workspace/project.js';
import { Reporter } from './report.js';

const FLAGS: Flags = {
  switches: ['--fix', '--fix-dry-run', '--quiet'],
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

async function readPiped(args: Arguments, host: Host): Promise<File | undefined> {
  const name = args.get('--stdin-filename');
  const isImplied = name !== undefined && args.operands.length === 0;
  if (!args.operands.includes('-') && !isImplied) return undefined;
  if (name === undefined || !syntaxOf(name)) {
    throw new UsageError(
      'Standard input needs a --stdin-filename such as tokens.json or theme.css, to tell its syntax.',
    );
  }
  const bytes = (await host.input(true))!;
  return fileFrom(() => bytes, resolve(host.cwd, name), host.cwd, { named: true, piped: true });
}

/** Checks the files, and fixes them if that is asked for. */
async function inspect(args: Arguments, piped: File | undefined, reporter: Reporter): Promise<Run> {
  const { cwd } = reporter.host;
  const { config, folder } = await loadConfig(cwd, args.get('--config'));
  const project = await Project.open(cwd, folder, withFlags(config, args), (path, cause) =>
    reporter.fail(`The folder ${shownPath(path, cwd)} cannot be read: ${cause}.`),
  );
  const patterns = args.operands.filter((operand) => operand !== '-');
  if (patterns.length === 0 && !piped) patterns.push('.');
  const files = await project.gather(patterns, piped);
  const isPartial = patterns
    .map((path) => resolve(cwd, path))
    .every((path) => isFile(path) && isInside(path, folder));
  const check = async (current: readonly File[]): Promise<Run> => {
    const found = await project.check(current);
    return isPartial ? project.confirm(found, current) : found;
  };

  const result = await check(files);
  reporter.refuseToOverwrite(result.graph.files as File[]);
  if (args.has('--fix-dry-run')) return previewFixes(files, result, check, reporter);
  return args.has('--fix') ? makeFixes(files, result, check, reporter) : result;
}

function holdsColor({ kind, paints, definition }: Token): boolean {
  if (definition.place.file.context) return false;
  return kind === 'color' || paints.length > 0 || definition.members.some(({ isColor }) => isColor);
}

export async function lintCommand(argv: readonly string[], host: Host): Promise<number> {
  const args = parseArguments(argv, FLAGS);
  const format = oneOf('format', args.get('--format') ?? 'stylish', Object.keys(formats));
  const maxWarnings = maxWarningsOf(args);
  const piped = await readPiped(args, host);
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

  const isEmpty =
    findings.length === 0 && !graph.systems.some(({ tokens }) => tokens.some(holdsColor));
  const errors = findings.filter(({ severity }) => severity === 'error');
  // "No problems" would mislead, but a program still needs its report.
  if (!isEmpty || format !== 'stylish')
    await reporter.print(args.has('--quiet') ? keepOnly(result, errors) : result);

  if (isEmpty) {
    const where = piped?.path ?? (args.operands.slice(0, 5).join(', ') || 'this folder');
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
