/** All of a project's files as one graph of tokens, resolved in every theme. */
import { once } from '../read/collections.js';
import type { Facts } from '../read/facts.js';
import type { Log, Notice, Silence, SystemPlan } from '../read/model.js';
import { syntaxOf } from '../read/paths.js';
import { isManifest } from '../read/tokens/evidence.js';
import { read } from '../read/read.js';
import type { Input } from '../read/source.js';
import { wordsOf } from '../read/words.js';
import { Bridge } from './bridge.js';
import { Links } from './pages/links.js';
import { Packages } from './pages/packages.js';
import type { System } from './resolve/system.js';
import { TokenSystem } from './resolve/token-system.js';
import { planTokenFiles } from './sets/plan.js';
import { Styles } from './styles.js';
import { planner, type ThemeSpec } from './themes/plan.js';
import { splitBySchemes } from './themes/schemes.js';

export type { ThemeSpec };

export interface Graph {
  /** The stylesheets and token files. Other files are left out. */
  readonly files: readonly Input[];
  readonly systems: readonly System[];
  /** The pages, whose systems come last in `systems`. */
  readonly styles: Styles | undefined;
  readonly bridge: Bridge;
  readonly notices: readonly Notice[];
  readonly silences: readonly Silence[];
  /** Those of `files` that could not be read. */
  readonly unread: readonly Input[];
  /** Data files that the user named, or the config lists, and that hold no tokens. */
  readonly tokenless: readonly Input[];
  /** Whether a file that could not be read has the name in it, and so may define it. */
  mayBeUnread(name: string): boolean;
}

export async function buildGraph(
  inputs: readonly Input[],
  specs: readonly ThemeSpec[] = [],
): Promise<Graph> {
  const found: Facts[] = [];
  for (const input of inputs) {
    const reading = await read(input);
    if (reading) found.push(reading);
  }
  const links = new Links(found, await Packages.among(inputs));
  const scripts = found.some(({ module }) => module)
    ? await (await import('./scripts/index.js')).tokensOfScripts(found, links)
    : undefined;
  const readings = scripts?.facts ?? found;
  const log: Log = { notices: [], silences: [] };
  const unread = readings.filter(({ failed }) => failed).map(({ file }) => file);
  const unreadWords = once(
    () => new Set(unread.flatMap(({ text }) => wordsOf(text.replaceAll('\0', '')))),
  );
  const mayBeUnread = (name: string): boolean =>
    unread.some(({ failure }) => failure) ||
    (unread.length > 0 && wordsOf(name).every((word) => unreadWords().has(word)));

  // Themes that the config makes of files may take them from any package.
  const isListed = specs.some(({ files }) => files.length > 0);
  const homeOf = (file: Input): string =>
    isListed || file.always ? '' : links.packageOf(file).folder;
  const { systems: listed, families, files } = planTokenFiles(readings, log, homeOf);
  const areSeveral = listed.filter(isOwn).length > 1;
  const plans = listed.map((plan) => (areSeveral ? withPrefix(plan) : plan));
  const plan = planner(specs, log);
  for (const sheets of families) plans.push({ sheets, themes: plan(sheets), extent: 'open' });
  // The first that has a name is the one that a variable is taken to be built from.
  plans.sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
  if (scripts?.plan) plans.push(scripts.plan);
  const systems: System[] = [];
  const mayDefine = (name: string): boolean =>
    mayBeUnread(name) || systems.some(({ names }) => names.has(name));
  for (const one of plans) systems.push(new TokenSystem(splitBySchemes(one), { mayDefine }));

  const bridge = new Bridge([...systems]);
  const hasStyles = readings.some(
    ({ styles, classLists }) => styles.length > 0 || classLists?.length,
  );
  const styles = hasStyles
    ? await Styles.build(readings, { links, bridge, specs, plan })
    : undefined;

  const relevant = readings.filter(({ file, root }) => !root || files.has(file));
  const logs = [...relevant.map((reading) => reading.log), log];
  const kept = new Set(relevant.map(({ file }) => file));
  const isMeant = (file: Input): boolean =>
    Boolean(file.named || file.always) &&
    /^(json|yaml)/.test(syntaxOf(file.path) ?? '') &&
    !isManifest(file.path);
  return {
    files: relevant.map(({ file }) => file),
    systems: [...systems, ...(styles?.systems ?? [])],
    styles,
    bridge,
    notices: logs.flatMap(({ notices }) => notices),
    silences: logs.flatMap(({ silences }) => silences),
    unread,
    tokenless: inputs.filter((file) => !kept.has(file) && isMeant(file)),
    mayBeUnread,
  };
}

function isOwn({ sheets }: SystemPlan): boolean {
  return sheets.length === 0 || sheets.some(({ file }) => !file.origin || !file.context);
}

function withPrefix(plan: SystemPlan): SystemPlan {
  const prefixed = (name: string): string =>
    name === 'default' ? plan.name! : `${plan.name}/${name}`;
  return {
    ...plan,
    themes: plan.themes.map((theme) => ({ ...theme, name: prefixed(theme.name) })),
  };
}
