import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { formats, printable, type FormatOptions } from '../lint/formats/format.js';
import { keepOnly, type Run } from '../lint/run.js';
import { countOf } from '../lint/support/list.js';
import { MAX_FILE_SIZE, tooLarge } from '../tokens/limits.js';
import { syntaxOf } from '../tokens/paths.js';
import { oneOf, parseArguments, type Arguments, type Flags } from './arguments.js';
import { loadConfig, withFlags } from './config.js';
import { fileFrom, isFile, isInside, rewrite, shownPath, type File } from './files.js';
import { fixAll } from './fix.js';
import { version } from './help.js';
import { causeOf, UsageError, type Host } from './host.js';
import { Project } from './project.js';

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

async function readPiped(args: Arguments, host: Host): Promise<File | undefined> {
  const name = args.get('--stdin-filename');
  if (!args.operands.includes('-') && (name === undefined || args.operands.length > 0))
    return undefined;
  if (name === undefined || !syntaxOf(name)) {
    throw new UsageError(
      'Standard input needs a --stdin-filename such as tokens.json or theme.css, to tell its syntax.',
    );
  }
  const bytes = (await host.input(true))!;
  const within = (): Uint8Array => {
    if (bytes.length > MAX_FILE_SIZE) throw tooLarge();
    return bytes;
  };
  return fileFrom(within, resolve(host.cwd, name), host.cwd, { named: true });
}

function colorsOf({ env, columns }: Host): FormatOptions['colors'] {
  const { NO_COLOR, FORCE_COLOR, COLORTERM = '', TERM, WT_SESSION } = env;
  if (NO_COLOR || /^(0|false)$/.test(FORCE_COLOR ?? '')) return 0;
  if (FORCE_COLOR === undefined && (columns() === undefined || TERM === 'dumb')) return 0;
  return FORCE_COLOR === '3' || WT_SESSION || /^(truecolor|24bit)$/.test(COLORTERM) ? 'all' : 256;
}

function hasColors({ graph, findings }: Run): boolean {
  const isChecked = ({
    kind,
    paints,
    definition,
  }: (typeof graph.systems)[0]['tokens'][0]): boolean =>
    (kind === 'color' || paints.length > 0 || definition.members.some(({ isColor }) => isColor)) &&
    !definition.place.file.context;
  return findings.length > 0 || graph.systems.some(({ tokens }) => tokens.some(isChecked));
}

export async function lintCommand(argv: readonly string[], host: Host): Promise<number> {
  const { cwd } = host;
  const args = parseArguments(argv, FLAGS);
  const formatName = oneOf('format', args.get('--format') ?? 'stylish', Object.keys(formats));
  const maxWarnings = args.get('--max-warnings') ?? '-1';
  if (!/^(\d+|-1)$/.test(maxWarnings))
    throw new UsageError(`--max-warnings takes a whole number, not "${maxWarnings}".`);

  let hasFailed = false;
  const say = (text: string): void => host.warn(`truehue: ${printable(text)}\n`);
  const fail = (text: string): void => {
    hasFailed = true;
    say(text);
  };

  const { config, folder } = await loadConfig(cwd, args.get('--config'));
  const project = await Project.open(cwd, folder, withFlags(config, args), (path, cause) =>
    fail(`The folder ${shownPath(path, cwd)} cannot be read: ${cause}.`),
  );
  const piped = await readPiped(args, host);
  const patterns = args.operands.filter((operand) => operand !== '-');
  const files = await project.gather(patterns.length > 0 || piped ? patterns : ['.'], piped);
  const paths = patterns.map((pattern) => resolve(cwd, pattern));
  const isPartial =
    (piped || paths.length > 0) && paths.every((path) => isFile(path) && isInside(path, folder));
  const check = async (current: readonly File[]): Promise<Run> => {
    const found = await project.check(current);
    return isPartial ? project.confirm(found, current) : found;
  };

  const isDryRun = args.has('--fix-dry-run');
  const isFilter = piped !== undefined && args.has('--fix') && !isDryRun;
  const output = args.get('--output');
  const target = output === undefined ? undefined : resolve(cwd, output);
  const fixing = args.has('--fix') || isDryRun ? await fixAll(files, check) : undefined;
  let result = fixing?.result ?? (await check(files));
  if (result.graph.files.some((file) => (file as File).absolute === target)) {
    throw new UsageError(`--output would write over ${output}, which is being checked.`);
  }

  if (fixing && isDryRun) {
    const lines = [...fixing.changes.values()].flat();
    host.warn(
      `${[...lines, `--fix would make ${countOf(lines.length, 'change')}.`].join('\n')}\n\n`,
    );
  } else if (fixing) {
    let count = 0;
    const saved = fixing.files.map((file, i) => {
      const changes = fixing.changes.get(file.path);
      try {
        if (file.absolute === piped?.absolute)
          host.print(file.decoded?.encode(file.text) ?? file.text);
        else if (changes) rewrite(file, file.text);
        count += changes?.length ?? 0;
        return file;
      } catch (error) {
        fail(`${file.path} was left as it is, because ${causeOf(error)}.`);
        return files[i]!;
      }
    });
    if (saved.some((file, i) => file !== fixing.files[i])) result = await check(saved);
    if (count > 0) say(`Fixed ${countOf(count, 'problem')}.`);
  }

  for (const { path, decoded, context } of result.graph.files as File[]) {
    if (decoded?.guess && !context)
      say(
        `${path} is not valid UTF-8, and was read as ${decoded.guess}. Save it as UTF-8 if its names look wrong.`,
      );
  }
  const { errors, warnings } = result.summary;
  const isEmpty = !hasColors(result);
  const shown = args.has('--quiet')
    ? keepOnly(
        result,
        result.findings.filter(({ severity }) => severity === 'error'),
      )
    : result;
  const isTerminal = target === undefined && !isFilter;
  const report = (await formats[formatName]!())(shown, {
    colors: isTerminal ? colorsOf(host) : 0,
    columns: isTerminal ? host.columns() : undefined,
    version: version(),
  });
  if (target !== undefined) {
    try {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, report);
    } catch (error) {
      fail(`The report cannot be written to ${output}: ${causeOf(error)}.`);
    }
  } else if (!isEmpty || formatName !== 'stylish') {
    (isFilter ? host.warn : host.print)(report);
  }

  if (isEmpty)
    fail(
      `Found no color to check in ${patterns.slice(0, 5).join(', ') || (piped?.path ?? 'this folder')}. It reads token files, CSS and SCSS.`,
    );
  for (const { limit, span } of result.graph.notices)
    if (limit && !span.file.context) fail(`${span.file.path}: ${limit.message}`);
  const isOver = maxWarnings !== '-1' && warnings > Number(maxWarnings);
  if (isOver)
    say(
      `${countOf(warnings, 'warning')} is more than the ${maxWarnings} that --max-warnings allows.`,
    );
  return hasFailed ? 2 : errors > 0 || isOver ? 1 : 0;
}
