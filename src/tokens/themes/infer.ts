/**
 * Works out the themes of files that do not list them. Each layer is in a mode, a set of words such
 * as dark and dimmed; a theme is such a set too, and has every layer whose words are among its own.
 */
import { append, Clusters, groupBy, product, productSize, remember } from '../collections.js';
import { referencesOf, type Definition, type Layer, type Sheet, type ThemePlan } from '../model.js';
import { colorfulNames } from './colorful.js';
import { inCascadeOrder } from './declared.js';
import { isThemeWord, schemeOf } from './mode-words.js';
import { labelSiblings } from './siblings.js';

/** Past this, independent switches are tried one at a time and not in every combination. */
const MOST_COMBINATIONS = 64;

/** One position of a switch, with what it defines itself. */
interface Variant {
  readonly words: readonly string[];
  readonly names: Set<string>;
  readonly needs: Set<string>;
  /** It comes from a file's path, and not from a selector or a mode inside the file. */
  isFile: boolean;
  /** The words of the variant that it only overrides a part of. */
  over?: readonly string[];
}

const isSubset = (a: readonly string[], b: readonly string[]): boolean =>
  a.every((word) => b.includes(word));

function shares(a: Set<string>, b: Set<string>): boolean {
  const [few, many] = a.size < b.size ? [a, b] : [b, a];
  for (const name of few) if (many.has(name)) return true;
  return false;
}

export function inferThemes(sheets: readonly Sheet[]): ThemePlan[] {
  const all = sheets.flatMap(({ layers }) => layers);
  if (sheets.length === 1 && all.every(({ mode }) => mode.length === 0)) {
    return [themeOf([], [], all, new Map())];
  }
  const colorful = colorfulNames(sheets);
  const counts = ({ name, role, scope }: Definition): boolean =>
    role === 'token' && scope === '' && colorful.has(name);
  const labels = labelSiblings(sheets, counts);

  const modes = new Map<Layer, readonly string[]>();
  const variants = new Map<string, Variant>();
  const switches = new Clusters<string>();
  const owners = new Map<string, string>();
  const variantOf = (words: readonly string[]): Variant =>
    remember(variants, words.toSorted().join(' '), () => {
      for (const word of words) switches.join(words[0]!, word);
      if (schemeOf(words)) switches.join('\nscheme', words[0]!);
      return { words, names: new Set(), needs: new Set(), isFile: false };
    });
  const base = variantOf([]);

  for (const sheet of sheets) {
    const label = labels.get(sheet);
    for (const layer of sheet.layers) {
      modes.set(layer, [...new Set([...(label?.words ?? []), ...layer.mode])]);
      const definitions = layer.definitions.filter(counts);
      if (definitions.length === 0) continue;
      const fromFile = layer.mode.length === 0 ? (label?.words ?? []) : undefined;
      const variant = variantOf(fromFile ?? layer.mode);
      const [word] = variant.words;
      variant.isFile ||= fromFile !== undefined;
      const together = fromFile ? label && `${label.family}` : layer.switch;
      if (word && together) switches.join(`\n${together}`, word);
      for (const definition of definitions) {
        variant.names.add(definition.name);
        for (const { name } of referencesOf(definition)) variant.needs.add(name);
        if (word && !fromFile)
          switches.join(
            remember(owners, definition.name, () => word),
            word,
          );
      }
      // Sheets that differ only within their modes are versions of each other all the same.
      if (!fromFile && label?.words.length) {
        variantOf(label.words).isFile = true;
        switches.join(`\n${label.family}`, label.words[0]!);
      }
    }
  }

  const named = sheets.find(({ defaultMode }) => defaultMode)?.defaultMode;
  const others = [...variants.values()].filter((variant) => variant !== base);
  const axes = [...groupBy(others, ({ words }) => switches.find(words[0]!)).values()].map((axis) =>
    positionsOf(axis, base, named),
  );
  const picks = productSize(axes) <= MOST_COMBINATIONS ? product(axes) : oneAtATime(axes);
  const index = new LayerIndex(modes);
  return picks.map((picked) => {
    const words = picked.flatMap((variant) => variant.words);
    const lent = picked.flatMap((variant) => variant.over ?? variant.words);
    const own = index.within(words);
    const borrowed = picked.some(({ over }) => over) ? index.within(lent) : [];
    const isSure = axes.length === 1 || words.every(isThemeWord);
    const kept = new Set(own);
    const theme = themeOf(
      words,
      borrowed.filter((layer) => !kept.has(layer)),
      own,
      modes,
    );
    return {
      ...theme,
      guessed: !isSure || !picked.every((variant) => isEvident(variant, labels.size)),
    };
  });
}

/** Whether a variant is surely a whole theme. Two files that merely clash might not be. */
function isEvident({ words, isFile }: Variant, siblings: number): boolean {
  return !isFile || words.every(isThemeWord) || siblings <= 8;
}

function oneAtATime(axes: Variant[][]): Variant[][] {
  const usual = axes.map(([first]) => first!);
  return [usual, ...axes.flatMap((axis, i) => axis.slice(1).map((other) => usual.with(i, other)))];
}

/** The variants of one switch that stand on their own, the usual one first. */
function positionsOf(axis: Variant[], base: Variant, named?: readonly string[]): Variant[] {
  const byWord = new Map<string, Variant[]>();
  for (const variant of axis) for (const word of variant.words) append(byWord, word, variant);
  const finerThan = (variant: Variant): Variant[] => {
    const lists = variant.words.map((word) => byWord.get(word)!);
    const fewest = lists.reduce((a, b) => (b.length < a.length ? b : a), axis);
    return fewest.filter((other) => other !== variant && isSubset(variant.words, other.words));
  };
  /** A variant that finer ones only add to, or that needs what they define, is a shared part. */
  const standsAlone = (variant: Variant): boolean => {
    const finer = finerThan(variant);
    if (finer.length < 2) return true;
    const lacks = new Set(
      [...variant.needs].filter((n) => !variant.names.has(n) && !base.names.has(n)),
    );
    if (variant === base && finer.filter((other) => shares(other.names, lacks)).length > 1)
      return false;
    return variant.names.size === 0
      ? variant !== base
      : finer.some((other) => shares(other.names, variant.names));
  };

  const positions = axis.filter(standsAlone);
  const light = positions.find(({ words }) => words.join() === 'light');
  const lightIsUsual = light && [...light.names].some((name) => !base.names.has(name));
  const isOwn =
    named && (named.join() === 'light' || !axis.some((v) => v.words.join() === named.join()));
  const isPlain = !axis.some(({ isFile }) => isFile);
  if (
    isOwn &&
    isPlain &&
    !light &&
    (axis.some(({ words }) => schemeOf(words)) || !schemeOf(named))
  ) {
    positions.unshift({ ...base, words: named });
  } else if (light && (lightIsUsual || isOwn)) {
    positions.unshift(...positions.splice(positions.indexOf(light), 1));
  } else if (standsAlone(base) || positions.length === 0) {
    positions.unshift(base);
  }

  // A file with less than half of the names of the fullest is meant to be laid over it.
  const [first] = positions as [Variant];
  const sizeOf = (variant: Variant): number =>
    Math.max(
      ...variant.words.map(
        (w) => byWord.get(w)?.find((v) => v.words.length === 1)?.names.size ?? 0,
      ),
      variant.names.size,
    );
  if (first.words.length > 0 && first !== base) {
    const fullest = positions.reduce((a, b) => (b.names.size > a.names.size ? b : a));
    for (const variant of positions) {
      if (variant.isFile && sizeOf(variant) * 2 < fullest.names.size) variant.over = fullest.words;
    }
  }
  return positions;
}

/** Finds the layers of a theme without going through those of all the others. */
class LayerIndex {
  readonly #byWord = new Map<string, { layer: Layer; words: readonly string[]; at: number }[]>();

  constructor(modes: ReadonlyMap<Layer, readonly string[]>) {
    let at = 0;
    for (const [layer, words] of modes) {
      append(this.#byWord, words.at(-1) ?? '', { layer, words, at: at++ });
    }
  }

  within(words: readonly string[]): Layer[] {
    return [...new Set(['', ...words])]
      .flatMap((word) => this.#byWord.get(word) ?? [])
      .filter((entry) => isSubset(entry.words, words))
      .sort((a, b) => a.at - b.at)
      .map(({ layer }) => layer);
  }
}

function themeOf(
  words: readonly string[],
  borrowed: Layer[],
  own: Layer[],
  modes: ReadonlyMap<Layer, readonly string[]>,
): ThemePlan {
  const lent = new Set(borrowed);
  // Borrowed layers come after the shared ones, and before the theme's own.
  const specificity = (layer: Layer): number =>
    lent.has(layer) ? 0.5 : (modes.get(layer)?.length ?? 0);
  const layers = inCascadeOrder([...borrowed, ...own], specificity);
  const declared = layers.findLast((layer) => layer.scheme);
  const isOwn = declared && (declared.mode.length > 0 || words.length === 0);
  return {
    name: words.join('-') || 'default',
    scheme: isOwn ? declared.scheme : schemeOf(words),
    layers,
    borrowed: lent,
    overlay: lent.size > 0,
  };
}
