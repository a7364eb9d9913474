/** All of a project's files as one graph of tokens, resolved in every theme. */
import { Bridge } from './bridge.js';
import { once } from '../read/collections.js';
import type { ThemeSelectors } from '../read/css/context.js';
import { promoteThemes, withSystemModes } from './themes/promote.js';
import { planTokenFiles } from './sets/plan.js';
import { MAX_THEMES, tooManyThemes } from '../read/limits.js';
import {
  referencesOf,
  type Log,
  type Notice,
  type Sheet,
  type Silence,
  type SystemPlan,
} from '../read/model.js';
import { read, type Reading } from '../read/read.js';
import { System } from './resolve/system.js';
import type { Input } from '../read/source.js';
import { declaredTheme } from './themes/declared.js';
import { inferThemes } from './themes/infer.js';
import { splitBySchemes } from './themes/schemes.js';
import { wordsOf } from '../read/words.js';

/** A theme as the config lists it. */
export interface ThemeSpec {
  readonly name: string;
  /** A test for each pattern, in the order in which the files apply. */
  readonly files: readonly ((path: string) => boolean)[];
  readonly selectors: readonly string[];
}

export interface Graph {
  /** The stylesheets and token files. Other files are left out. */
  readonly files: readonly Input[];
  readonly systems: readonly System[];
  /** The one of `systems` that all stylesheets make up. */
  readonly styles: System | undefined;
  readonly bridge: Bridge;
  readonly notices: readonly Notice[];
  readonly silences: readonly Silence[];
  /** Those of `files` that could not be read. */
  readonly unread: readonly Input[];
  /** Whether a file that could not be read has the name in it, and so may define it. */
  mayBeUnread(name: string): boolean;
}

export async function buildGraph(
  inputs: readonly Input[],
  specs: readonly ThemeSpec[] = [],
): Promise<Graph> {
  const selectors: ThemeSelectors = new Map(
    specs.flatMap(({ name, selectors }) =>
      selectors.map((selector) => [selector.replace(/["']/g, ''), wordsOf(name)]),
    ),
  );
  const readings: Reading[] = [];
  for (const input of inputs) {
    const reading = await read(input, selectors);
    if (reading) readings.push(reading);
  }
  const log: Log = { notices: [], silences: [] };
  const unread = readings.filter(({ failed }) => failed).map(({ file }) => file);
  const unreadWords = once(
    () => new Set(unread.flatMap(({ text }) => wordsOf(text.replaceAll('\0', '')))),
  );
  const mayBeUnread = (name: string): boolean =>
    unread.some(({ failure }) => failure) ||
    (unread.length > 0 && wordsOf(name).every((word) => unreadWords().has(word)));

  const { systems: listed, loose, files } = planTokenFiles(readings, log);
  const plans = listed.map((plan) => (listed.length > 1 ? withPrefix(plan) : plan));
  if (loose.length > 0) plans.push(planOf(loose, specs, log));
  const systems: System[] = [];
  const mayDefine = (name: string): boolean =>
    mayBeUnread(name) || systems.some(({ names }) => names.has(name));
  for (const plan of plans) systems.push(new System(splitBySchemes(plan), { mayDefine }));

  const bridge = new Bridge([...systems]);
  const sheets = promoteThemes(
    readings.flatMap(({ sheet }) =>
      sheet ? { ...sheet, layers: withSystemModes(sheet.layers) } : [],
    ),
  );
  let styles: System | undefined;
  if (sheets.length > 0) {
    const plan = splitBySchemes(withThemesOfTokens(planOf(sheets, specs, log), bridge));
    const tokenOf = systems.length > 0 ? bridge.tokenOf.bind(bridge) : undefined;
    systems.push((styles = new System(plan, { mayDefine, bridge: tokenOf })));
  }

  const relevant = readings.filter(({ file, root }) => !root || files.has(file));
  const logs = [...relevant.map((reading) => reading.log), log];
  return {
    files: relevant.map(({ file }) => file),
    systems,
    styles,
    bridge,
    notices: logs.flatMap(({ notices }) => notices),
    silences: logs.flatMap(({ silences }) => silences),
    unread,
    mayBeUnread,
  };
}

function withPrefix(plan: SystemPlan): SystemPlan {
  const prefixed = (name: string): string =>
    name === 'default' ? plan.name! : `${plan.name}/${name}`;
  return {
    ...plan,
    themes: plan.themes.map((theme) => ({ ...theme, name: prefixed(theme.name) })),
  };
}

/** The themes that the config lists for these sheets, or else those that they seem to have. */
function planOf(sheets: readonly Sheet[], specs: readonly ThemeSpec[], log: Log): SystemPlan {
  const lists = specs.map(({ files }) =>
    files.flatMap((matches) => sheets.filter(({ file }) => matches(file.path))),
  );
  const listed = new Set(lists.flat());
  const shared = sheets.filter((sheet) => !listed.has(sheet));
  let themes =
    listed.size > 0
      ? specs.map(({ name }, i) => declaredTheme(name, [...shared, ...lists[i]!]))
      : inferThemes(sheets);
  if (themes.length > MAX_THEMES) {
    const limit = tooManyThemes(themes.length);
    const { file } = sheets.findLast((sheet) => !sheet.file.context) ?? sheets[0]!;
    log.notices.push({
      kind: 'syntax',
      span: { file, start: 0, end: 0 },
      message: limit.message,
      limit,
    });
    themes = [{ ...themes[0]!, guessed: true }];
  }
  return { sheets, themes, extent: 'open' };
}

/** Stylesheets with no themes of their own take those of the tokens that their variables use. */
function withThemesOfTokens(plan: SystemPlan, bridge: Bridge): SystemPlan {
  const [only, ...others] = plan.themes;
  if (others.length > 0 || bridge.slugs().size === 0) return plan;
  const tokens = only!.layers.flatMap(({ definitions }) =>
    definitions.filter(({ role }) => role === 'token'),
  );
  const defined = new Set(tokens.map(({ name }) => name));
  const used = tokens
    .flatMap(referencesOf)
    .find(({ name }) => !defined.has(name) && bridge.find(name));
  const [system] = (used && bridge.find(used.name)) ?? [];
  return system
    ? { ...plan, themes: system.themes.map(({ name, scheme }) => ({ ...only!, name, scheme })) }
    : plan;
}
