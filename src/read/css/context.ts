/** What the rules and at-rules around a declaration make of it. */
import { modeWords } from '../mode-words.js';
import type { AtRule, ChildNode, Rule } from './nodes.js';
import { alternativesOf, joinModes, switchOf, targetOf, type Target } from './selectors.js';

export interface Context {
  /** The selectors in force, kept only while they pick the whole page. */
  readonly selectors: readonly string[];
  /** The mode that at-rules put it in. */
  readonly media: readonly string[];
  /** Where the declarations apply. If one of them is local, it is the only one. */
  readonly targets: readonly Target[];
  readonly conditional: boolean;
  readonly guarded?: boolean;
  /** Every selector in force is `body`'s. */
  readonly onBody?: boolean;
  /** Within a rule or a mixin that is marked so. */
  readonly deprecated?: true | string;
  /** Within `@theme`, which the page's own variables go before. */
  readonly isTailwind?: boolean;
  /** The mode that it would be, should its class turn out to be a theme. */
  readonly candidate?: readonly string[];
}

/** Selectors that the config names as themes. */
export type ThemeSelectors = ReadonlyMap<string, readonly string[]>;

/** The switch of a mode that only a media query turns on. */
export const MEDIA = '@media';

export const TOP: Context = {
  selectors: [],
  media: [],
  targets: [{ mode: [], local: '' }],
  conditional: false,
};

/** What a selector for the whole page, or for a theme, has in it. */
const HINT =
  /root|html|body|host|scope|global|dark|light|dim|night|contrast|theme|mode|scheme|brand|[*&]/i;

const isOwnStyle = (node: ChildNode): boolean =>
  node.type === 'decl' && !/^(--|\$|(color(-scheme)?|background(-color)?)$)/.test(node.prop);

function localTo(outer: Context, name: string): Context {
  const [{ mode, local }] = outer.targets as [Target];
  const targets = [{ mode, local: `${local} ${name}`.trim().slice(-400) }];
  return { ...outer, selectors: [], targets, candidate: undefined };
}

export function enterRule(outer: Context, rule: Rule, declared: ThemeSelectors): Context {
  const list = rule.selector.replace(/\s+/g, ' ');
  const mayBeWide =
    declared.size > 0 || HINT.test(list) || (!rule.nodes.some(isOwnStyle) && list.length < 200);
  if (outer.targets[0]!.local || !mayBeWide || list.length > 2000) return localTo(outer, list);

  const parents = outer.selectors.length > 0 ? outer.selectors.slice(0, 4) : [''];
  const selectors = parents.flatMap((parent) =>
    alternativesOf(list.includes('&') ? list.replaceAll('&', () => parent) : list).map((own) =>
      list.includes('&') ? own : `${parent} ${own}`.trim(),
    ),
  );
  const isStyled = rule.nodes.some(isOwnStyle);
  const targets = selectors.map((selector): Target => {
    const mode = declared.get(selector.replace(/["']/g, ''));
    const isNamedTheme = !isStyled && /^\.(\w+-)*theme-[-\w]+$|^\.[-\w]+-theme$/.test(selector);
    const found = mode ? { mode } : isNamedTheme ? switchOf(selector, true) : undefined;
    const target = found ? { ...found, local: '' } : targetOf(selector);
    const byMedia = outer.media.length > 0 && target.mode.length === 0;
    return {
      ...target,
      mode: joinModes(outer.media, target.mode),
      switch: byMedia ? MEDIA : target.switch,
    };
  });
  // A web component's own variables are not the page's.
  const isComponent = isStyled && selectors.every((selector) => selector.startsWith(':host'));
  const wide = isComponent ? [] : targets.filter(({ local }) => local === '');
  if (wide.length > 0) {
    const kept = selectors.filter((_, i) => targets[i]!.local === '');
    return { ...outer, selectors: kept, targets: wide };
  }

  const [{ mode }] = targets as [Target];
  const isOneMode = !isComponent && targets.every((target) => target.mode.join() === mode.join());
  const local = isOneMode ? targets.map((target) => target.local).join(', ') : list;
  const isSimple = !isStyled && isOneMode && /^(\.[-\w]+|\[[^\]]*\])$/.test(targets[0]!.local);
  const own = isSimple ? switchOf(targets[0]!.local, true)?.mode : undefined;
  return {
    ...outer,
    selectors: [],
    targets: [{ mode: isOneMode ? mode : outer.media, local }],
    candidate: own?.length ? joinModes(mode, own) : undefined,
  };
}

/** The mode that a media query or a Tailwind variant stands for, and whether it asks for more. */
function modeOfQuery(name: string, params: string): [mode: string[], isExact: boolean] {
  if (name === 'variant') return /^(light|dark)$/.test(params) ? [[params], true] : [[], false];
  const mode: string[] = [];
  const rest = params.replace(
    /(not\s+(?:all\s+and\s+)?)?\(\s*prefers-(color-scheme|contrast)\s*:\s*(light|dark|more|high)\s*\)/gi,
    (_, not: string | undefined, feature: string, value: string) => {
      const isDark = /dark/i.test(value) !== Boolean(not);
      if (!/contrast/i.test(feature)) mode.push(isDark ? 'dark' : 'light');
      else if (!not) mode.push('high', 'contrast');
      return '';
    },
  );
  return [mode, /^(\s|only|screen|all|and)*$/i.test(rest)];
}

export function enterAtRule(outer: Context, rule: AtRule): Context {
  const name = rule.name.toLowerCase();
  if (name === 'layer') return outer;
  if (name === 'theme') return { ...outer, isTailwind: true };
  let mode: string[] = [];
  let isExact = false;
  if (name === 'media' || name === 'variant') {
    [mode, isExact] = modeOfQuery(name, rule.params);
  } else if (name === 'plugin' && rule.params.includes('theme')) {
    const title = rule.nodes?.find((node) => node.type === 'decl' && node.prop === 'name');
    [mode, isExact] = [modeWords(title?.type === 'decl' ? title.value : ''), true];
  } else if (!/^(supports|container|if|else)$/.test(name)) {
    return localTo(outer, `@${name} ${rule.params}`);
  }
  return {
    ...outer,
    media: joinModes(outer.media, mode),
    targets: outer.targets.map((target) => ({ ...target, mode: joinModes(mode, target.mode) })),
    conditional: outer.conditional || !isExact,
    guarded: outer.guarded || name === 'supports' || rule.params.includes('color-gamut'),
  };
}
