/** Holds a stylesheet against the tokens that it seems to be built from, theme by theme. */
import { isPreference } from '../../../graph/cascade/conditions.js';
import type { Theme } from '../../../graph/resolve/theme.js';
import type { Token } from '../../../graph/resolve/token.js';
import { groupBy } from '../../../read/collections.js';
import { isThemeWord, modeWords, schemeOf } from '../../../read/mode-words.js';
import type { Input } from '../../../read/source.js';
import { compare, measureOf, type Source } from './compare.js';
import { sourceOf, type Link, type Origin } from './link.js';

export interface Difference {
  readonly variable: Token;
  readonly origin: Origin;
  readonly source: Source;
  /** The theme of the tokens. */
  readonly theme: Theme;
}

export interface Comparison {
  /** The variables that agree in some theme. */
  readonly agreed: ReadonlySet<string>;
  readonly differences: readonly Difference[];
}

type Pair = Omit<Difference, 'theme'>;

/** Whether its value comes from a query that is no theme's, such as one for wide screens. */
function isResponsive({ definition, aliasOf }: Token, depth = 0): boolean {
  if (definition.setting?.conditions.some((condition) => !isPreference(condition))) return true;
  return aliasOf !== undefined && depth < 16 && isResponsive(aliasOf, depth + 1);
}

/** Whether it takes its value from a token file, which leaves the theme to a guess. */
function leansOnOthers(variable: Token, depth = 0): boolean {
  const isLeaning = (target: Token | undefined): boolean =>
    target !== undefined &&
    (target.definition.value.data !== undefined || leansOnOthers(target, depth + 1));
  return depth < 6 && variable.targets.slice(0, 6).some(isLeaning);
}

function pairsOf(file: Input, built: Theme, { origins }: Link, theme: Theme): Pair[] {
  return [...origins].flatMap(([name, origin]) => {
    const [variable, source] = [built.get(name), sourceOf(origin, theme)];
    return variable?.definition.place.file === file &&
      source &&
      !isResponsive(variable) &&
      !leansOnOthers(variable)
      ? { variable, origin, source }
      : [];
  });
}

/** The pixels in a rem: 16, unless most of what the build converted shows another number. */
function rootSizeOf(pairs: readonly Pair[]): number {
  const sizes = pairs.flatMap(({ variable, source }) => {
    const [from, to] = [measureOf(source.datum.text), measureOf(variable.text)];
    return from?.[1] === 'px' && to?.[1] === 'rem' && to[0] !== 0
      ? { from: from[0], size: Math.round(from[0] / to[0]) }
      : [];
  });
  const [most = []] = [...groupBy(sizes, ({ size }) => size).values()].sort(
    (a, b) => b.length - a.length,
  );
  return new Set(most.map(({ from }) => from)).size > 1 && most.length * 2 > sizes.length
    ? most[0]!.size
    : 16;
}

/** The themes of the tokens that one of the stylesheet's may be, by its name and the file's. */
function candidatesFor(name: string, file: Input, themes: readonly Theme[]): readonly Theme[] {
  const wordsOf = new Map(themes.map((theme) => [theme, modeWords(theme.name)]));
  const known = new Set([...wordsOf.values()].flat());
  const inPath = modeWords(file.path.split(/[\\/]/).slice(-2).join('/')).filter(
    (word) => known.has(word) || isThemeWord(word),
  );
  const words = [...inPath, ...modeWords(name).filter((word) => word !== 'system')];
  const scheme = schemeOf(words);
  const isScheme = (word: string): boolean => /^(light|dark|day|night)$/.test(word);
  const fitting = themes.filter(
    (theme) =>
      words.every((word) => isScheme(word) || wordsOf.get(theme)!.includes(word)) &&
      (!scheme || (theme.scheme ?? 'light') === scheme),
  );
  const isExact = (theme: Theme): boolean =>
    wordsOf.get(theme)!.every((word) => words.includes(word));
  return words.length > 0 && fitting.some(isExact) ? fitting.filter(isExact) : fitting;
}

/** Of a theme's many permutations, this many are tried. */
const MOST_TRIED = 64;

export function compareBuild(file: Input, themes: readonly Theme[], link: Link): Comparison {
  const agreed = new Set<string>();
  const differences: Difference[] = [];
  // A stylesheet with no themes of its own is given those of the tokens that it uses.
  const areLent =
    themes.length > 1 &&
    themes.every(({ plan }) => plan.layers === themes[0]!.plan.layers) &&
    !/light-dark\(/i.test(file.text);
  for (const built of areLent ? themes.slice(0, 1) : themes) {
    const trials = candidatesFor(areLent ? '' : built.name, file, link.system.themes)
      .slice(0, MOST_TRIED)
      .map((theme) => {
        const pairs = pairsOf(file, built, link, theme);
        const root = rootSizeOf(pairs);
        const verdicts = groupBy(pairs, ({ source, variable }) => compare(source, variable, root));
        return { theme, same: verdicts.get(true) ?? [], other: verdicts.get(false) ?? [] };
      });
    const [best] = trials.sort(
      (a, b) => b.same.length - b.other.length - (a.same.length - a.other.length),
    );
    for (const { variable } of best?.same ?? []) agreed.add(variable.definition.name);
    for (const pair of best?.other ?? []) differences.push({ ...pair, theme: best!.theme });
  }
  return { agreed, differences };
}
