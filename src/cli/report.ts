/** Where the report goes, and what is said beside it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { formats, printable, type FormatOptions } from '../report/format.js';
import type { Run } from '../lint/run.js';
import type { File } from '../workspace/files.js';
import { version } from './help.js';
import { causeOf, UsageError } from '../workspace/errors.js';
import { type Host } from './host.js';

function colorsOf({ env, columns }: Host): FormatOptions['colors'] {
  const { NO_COLOR, FORCE_COLOR, COLORTERM = '', TERM, WT_SESSION } = env;
  if (NO_COLOR || /^(0|false)$/.test(FORCE_COLOR ?? '')) return 0;
  if (FORCE_COLOR === undefined && (columns() === undefined || TERM === 'dumb')) return 0;
  return FORCE_COLOR === '3' || WT_SESSION || /^(truecolor|24bit)$/.test(COLORTERM) ? 'all' : 256;
}

export class Reporter {
  /** Some part of the job could not be done. */
  hasFailed = false;

  /** `output` is a file to write to. With `aside`, standard output is taken by something else. */
  constructor(
    readonly host: Host,
    readonly format: string,
    private readonly output: string | undefined,
    private readonly aside: boolean,
  ) {}

  say(text: string): void {
    this.host.warn(`truehue: ${printable(text)}\n`);
  }

  fail(text: string): void {
    this.hasFailed = true;
    this.say(text);
  }

  refuseToOverwrite(files: readonly File[]): void {
    const target = this.output && resolve(this.host.cwd, this.output);
    if (files.some(({ absolute }) => absolute === target)) {
      throw new UsageError(`--output would write over ${this.output}, which is being checked.`);
    }
  }

  async print(result: Run): Promise<void> {
    const { host, output } = this;
    const isShown = output === undefined && !this.aside;
    const write = await formats[this.format]!();
    const text = write(result, {
      colors: isShown ? colorsOf(host) : 0,
      columns: isShown ? host.columns() : undefined,
      version: version(),
    });
    if (output === undefined) return isShown ? host.print(text) : host.warn(text);
    try {
      const target = resolve(host.cwd, output);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    } catch (error) {
      this.fail(`The report cannot be written to ${output}: ${causeOf(error)}.`);
    }
  }
}
