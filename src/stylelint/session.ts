/** stylelint shows a rule one file at a time. A session lets them all share one reading of their project. */
import { dirname } from 'node:path';
import type { Graph } from '../graph/graph.js';
import { settle } from '../lint/config.js';
import type { Report, Rule } from '../lint/rule.js';
import { rules } from '../lint/rules/index.js';
import { check } from '../lint/run.js';
import type { Finding } from '../lint/types.js';
import { groupBy, remember } from '../read/collections.js';
import { findConfig } from '../workspace/config.js';
import { UsageError } from '../workspace/errors.js';
import type { File } from '../workspace/files.js';
import { isInside } from '../workspace/paths.js';
import { Project } from '../workspace/project.js';
import { findRoot } from '../workspace/root.js';

export type Found = readonly [Finding, Report];

/** A graph, and what each rule finds in it. */
class Analysis {
  readonly #found = new Map<string, Promise<Map<string, Found[]>>>();
  readonly #texts: ReadonlyMap<string, string>;

  private constructor(
    private readonly project: Project,
    readonly files: readonly File[],
    private readonly graph: Graph,
  ) {
    const checked = files.filter(({ context }) => !context);
    this.#texts = new Map(checked.map(({ absolute, text }) => [absolute, text]));
  }

  /** `earlier` is used again if the files are the same. */
  static async of(project: Project, files: readonly File[], earlier?: Analysis): Promise<Analysis> {
    const isSame = earlier?.files.length === files.length;
    if (isSame && files.every((file, i) => file === earlier.files[i])) return earlier;
    const graph = await project.graphOf(files);
    const unread = graph.notices.find(
      ({ span: { file } }) => file.always && file.context && graph.unread.includes(file),
    );
    if (unread) throw new UsageError(`${unread.span.file.path}: ${unread.message}`);
    return new Analysis(project, files, graph);
  }

  checks(absolute: string, text: string): boolean {
    return this.#texts.get(absolute) === text;
  }

  async #run(rule: Rule, options: object): Promise<Map<string, Found[]>> {
    const { config } = this.project;
    // The options in truehue's own config hold, unless stylelint's say otherwise.
    const configured = [config.rules?.[rule.name]].flat()[1] as object | undefined;
    const levels = Object.fromEntries(rules.map(({ name }) => [name, 'off']));
    const setting = rule.options ? ['error', { ...configured, ...options }] : 'error';
    const settings = await settle({
      preset: config.preset,
      rules: { ...levels, [rule.name]: setting },
    });
    const { reports } = check(this.graph, settings);
    return groupBy(reports, ([, { span }]) => (span.file as File).absolute);
  }

  async findingsIn(absolute: string, rule: Rule, options: object): Promise<readonly Found[]> {
    const key = rule.name + JSON.stringify(options);
    return (await remember(this.#found, key, () => this.#run(rule, options))).get(absolute) ?? [];
  }
}

class Session {
  /** Of the file that was last asked about, with its text as stylelint has it. */
  #single?: Analysis;
  /** Of the whole project, as it is on the disk. */
  #whole?: Analysis;
  readonly #seen = new Set<string>();
  #isWholeFresh = false;

  constructor(readonly project: Project) {}

  refresh(): void {
    this.project.refresh();
    this.#seen.clear();
    this.#single = undefined;
    this.#isWholeFresh = false;
  }

  /** One file is quicker to check alone, and several all at once. `alone` is text that has no file. */
  async analyze(absolute: string, text: string, alone: boolean): Promise<Analysis> {
    const { project } = this;
    if (this.#single?.checks(absolute, text)) return this.#single;
    const isOneOfMany = !alone && this.#seen.add(absolute).size > 1;
    if (isOneOfMany && project.tree.contents(absolute).text === text) {
      if (!this.#isWholeFresh) {
        const { files } = await project.gather([project.root]);
        this.#whole = await Analysis.of(project, files, this.#whole);
        this.#isWholeFresh = true;
      }
      if (this.#whole!.checks(absolute, text)) return this.#whole!;
    }
    project.lay(absolute, text);
    try {
      const { files } = await project.gather([absolute], { alone, insist: true });
      return (this.#single = await Analysis.of(project, files));
    } finally {
      project.lay(absolute);
    }
  }
}

const MOST_SESSIONS = 16;
const sessions = new Map<string, Session>();
/** Those that have looked at the disk since `expire`. */
const fresh = new Map<string, Promise<Session>>();
const homes = new Map<string, Promise<string>>();

/** The disk may have changed. What has not is still not read again. */
export function expire(): void {
  fresh.clear();
  homes.clear();
}

async function open(key: string, cwd: string, tokens: readonly string[]): Promise<Session> {
  const project = await Project.open({
    cwd,
    amend: (config) => ({ ...config, tokens: [...(config.tokens ?? []), ...tokens] }),
  });
  const known = sessions.get(key);
  const isSame = JSON.stringify(known?.project.config) === JSON.stringify(project.config);
  const session = isSame ? known! : new Session(project);
  session.refresh();
  sessions.delete(key);
  sessions.set(key, session);
  if (sessions.size > MOST_SESSIONS) sessions.delete(sessions.keys().next().value!);
  return session;
}

/** The session of the config or the project that a file is under. `tokens` are absolute. */
export async function sessionFor(absolute: string, tokens: readonly string[]): Promise<Session> {
  const folder = dirname(absolute);
  const cwd = await remember(homes, folder, async () => {
    const config = findConfig(folder);
    const fallback = isInside(absolute, process.cwd()) ? process.cwd() : folder;
    return config ? dirname(config) : ((await findRoot(folder)) ?? fallback);
  });
  const key = JSON.stringify([cwd, tokens]);
  return remember(fresh, key, () => open(key, cwd, tokens));
}
