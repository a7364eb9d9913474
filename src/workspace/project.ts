/** The files of one run, and what the rest of the project can say about their findings. */
import { resolve } from 'node:path';
import { settle, type Settings } from '../lint/config.js';
import { keepOnly, run, type Run } from '../lint/run.js';
import type { Config, Finding } from '../lint/types.js';
import { slugOf } from '../read/words.js';
import { loadContext, loadFile, shownPath, type File } from './files.js';
import { findFiles, walk, type Warn } from './find.js';
import { withImports } from './imports.js';

export class Project {
  private constructor(
    private readonly cwd: string,
    /** The config's folder. */
    private readonly root: string,
    private readonly config: Config,
    readonly settings: Settings,
    private readonly warn: Warn,
  ) {}

  static async open(cwd: string, root: string, config: Config, warn: Warn): Promise<Project> {
    const settings = await settle(config, (path) => shownPath(resolve(cwd, path), root));
    return new Project(cwd, root, config, settings, warn);
  }

  /** The files to check, with those that they point at and those that the config always reads. */
  async gather(patterns: readonly string[], piped?: File): Promise<File[]> {
    const { cwd, settings } = this;
    const found = await findFiles(patterns, cwd, this.warn);
    if (piped) found.set(piped.absolute, true);
    const files: File[] = [];
    for (const absolute of (
      await findFiles(this.config.tokens ?? [], this.root, this.warn)
    ).keys()) {
      if (!found.has(absolute) || settings.isIgnored(absolute))
        files.push(loadContext(absolute, cwd));
    }
    for (const [absolute, named] of found) {
      if (absolute === piped?.absolute) files.push(piped);
      else if (!settings.isIgnored(absolute)) files.push(loadFile(absolute, cwd, { named }));
    }
    return withImports(files, cwd).map((file) =>
      !file.context && settings.isIgnored(file.absolute) ? { ...file, context: true } : file,
    );
  }

  check(files: readonly File[]): Promise<Run> {
    return run(files, this.settings);
  }

  /**
   * When single files are checked, as before a commit, a name that they lack may well be in another
   * file of the project. Drops the findings for which that is so.
   */
  async confirm(result: Run, files: readonly File[]): Promise<Run> {
    const isDoubt = ({ rule }: Finding): boolean =>
      rule === 'unknown-variable' || rule === 'broken-alias';
    const doubts = result.findings.filter(isDoubt);
    if (doubts.length === 0) return result;
    const words = new Set(
      doubts.map((finding) => {
        const { file, start, end } = result.reports.get(finding)!.span;
        return slugOf(file.text.slice(start, end).replace(/[./]\$?value\W*$/, ''))
          .split('-')
          .at(-1)!;
      }),
    );
    const mention = new RegExp([...words].join('|'), 'i');
    const have = new Set(files.map(({ absolute }) => absolute));
    const others = (await walk(this.root, () => {}))
      .filter((absolute) => !have.has(absolute) && !this.settings.isIgnored(absolute))
      .map((absolute) => loadContext(absolute, this.cwd))
      .filter(({ text }) => mention.test(text) || text.includes('@import'));
    if (others.length === 0) return result;
    const wider = await run(withImports([...others, ...files], this.cwd), this.settings);
    const placeOf = ({ rule, file, line, column }: Finding): string =>
      `${rule} ${line} ${column} ${file}`;
    const confirmed = new Map(
      wider.findings.filter(isDoubt).map((finding) => [placeOf(finding), finding]),
    );
    const findings = result.findings.flatMap((finding) =>
      isDoubt(finding) ? (confirmed.get(placeOf(finding)) ?? []) : finding,
    );
    return keepOnly(
      { ...result, reports: new Map([...result.reports, ...wider.reports]) },
      findings,
    );
  }
}
