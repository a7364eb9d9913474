/** The linter's stylesheet rules as a stylelint plugin, each named `truehue/<rule>`. */
import { resolve } from 'node:path';
import postcss, { type Root } from 'postcss';
import stylelint, { type Plugin, type PostcssResult, type RuleMeta } from 'stylelint';
import { UsageError } from '../workspace/errors.js';
import { Project } from '../workspace/project.js';
import { ConfigError, settle } from '../lint/config.js';
import type { Rule } from '../lint/rule.js';
import { rules } from '../lint/rules/index.js';
import { check } from '../lint/run.js';
import { problemsOf, record, strings } from '../lint/schema.js';
import { withThemes } from '../lint/support/list.js';
import type { Config } from '../lint/types.js';
import { remember } from '../read/collections.js';
import { buildGraph, type Graph } from '../graph/graph.js';
import { Printed } from './sheet.js';

const FOR_TOKEN_FILES = ['broken-alias', 'duplicate-key', 'hex-fallback'];
const FIXABLE = ['deprecated', 'raw-color', 'notation'];
/** The secondary options that stylelint gives every rule. */
const SHARED = ['severity', 'message', 'url', 'reportDisables', 'disableFix'];

/** The graphs of a stylesheet, so that its rules share one for as long as its text is the same. */
const graphs = new WeakMap<Root, Map<string, Promise<[Graph, Config]>>>();

async function analyze(text: string, absolute: string, tokens: string[]): Promise<[Graph, Config]> {
  const cwd = process.cwd();
  const listed = tokens.map((pattern) => resolve(cwd, pattern));
  const project = await Project.open({
    cwd,
    amend: (config) => ({ ...config, ignores: [], tokens: [...(config.tokens ?? []), ...listed] }),
  });
  const { config } = project;
  project.lay(absolute, text);
  const { files } = await project.gather([absolute]);
  const graph = await buildGraph(files, project.settings.themes);
  const unread = graph.notices.find(
    ({ span: { file } }) => file.always && graph.unread.includes(file),
  );
  if (unread) throw new UsageError(`${unread.span.file.path}: ${unread.message}`);
  return [graph, config];
}

/** The file's path with the extension that says how to read it, as a `.vue` file's does not. */
function pathOf(root: Root): string {
  const path = root.source?.input.file ?? resolve('stylesheet');
  if (path.endsWith('.scss')) return path;
  const { lang } = (root.source ?? {}) as { lang?: string };
  const isSass =
    lang === 'scss' ||
    root.some(
      (node) =>
        (node.type === 'decl' && node.prop.startsWith('$')) ||
        (node.type === 'comment' && node.raws.inline === true),
    );
  return isSass ? `${path}.scss` : path.replace(/(\.css)?$/, '.css');
}

async function run(rule: Rule, given: object, root: Root, result: PostcssResult): Promise<void> {
  const ruleName = `truehue/${rule.name}`;
  const own = Object.fromEntries(Object.entries(given).filter(([key]) => !SHARED.includes(key)));
  const { tokens = [], ...options } = own;
  const schema = record({ ...rule.options?.schema, tokens: strings('Token files.') });
  const problems = [...problemsOf({ ...options, tokens: [tokens].flat() }, schema, ruleName)];
  if (problems.length > 0) throw new ConfigError(problems.join(' '));

  const isScss = pathOf(root).endsWith('.scss');
  const printed = new Printed(
    root,
    isScss ? (await import('postcss-scss')).stringify : postcss.stringify,
  );
  const known = remember(graphs, root, () => new Map());
  const [graph, config] = await remember(known, `${tokens}\n${printed.text}`, () =>
    analyze(printed.text, pathOf(root), [tokens].flat()),
  );
  // The options in truehue's own config hold, unless stylelint's say otherwise.
  const configured = [config.rules?.[rule.name]].flat()[1] as object | undefined;
  const levels = Object.fromEntries(rules.map(({ name }) => [name, 'off']));
  const setting = rule.options ? ['error', { ...configured, ...options }] : 'error';
  const { findings, reports } = check(
    graph,
    await settle({ preset: config.preset, rules: { ...levels, [rule.name]: setting } }),
  );

  for (const finding of findings) {
    const { start, end } = reports.get(finding)!.span;
    const { node, start: offset } = printed.partAt(start);
    const { fix } = finding;
    stylelint.utils.report({
      result,
      ruleName,
      node,
      message: `${withThemes(finding)} (${ruleName})`,
      index: start - offset,
      endIndex: end - offset,
      fix: fix && { node, apply: () => printed.apply(fix) },
    });
  }
}

/** stylelint starts a stylesheet's rules together, so they queue, and each sees earlier fixes. */
const queues = new WeakMap<Root, Promise<void>>();

function pluginOf(rule: Rule): Plugin {
  const ruleName = `truehue/${rule.name}`;
  const create = (primary: unknown, secondary?: object) => (root: Root, result: PostcssResult) => {
    if (!stylelint.utils.validateOptions(result, ruleName, { actual: primary, possible: [true] }))
      return;
    const done = (queues.get(root) ?? Promise.resolve())
      .then(() => run(rule, secondary ?? {}, root, result))
      .catch((error: Error) => {
        if (!(error instanceof ConfigError || error instanceof UsageError)) throw error;
        result.warn(error.message, { stylelintType: 'invalidOption' });
        result.stylelint.stylelintError = true;
      });
    queues.set(root, done);
    return done;
  };
  const meta = { fixable: FIXABLE.includes(rule.name) } as RuleMeta;
  return stylelint.createPlugin(ruleName, Object.assign(create, { ruleName, messages: {}, meta }));
}

const plugins: Plugin[] = rules.filter(({ name }) => !FOR_TOKEN_FILES.includes(name)).map(pluginOf);

export default plugins;
