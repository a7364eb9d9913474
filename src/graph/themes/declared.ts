import type { Layer, Sheet, ThemePlan } from '../../read/model.js';
import { wordsOf } from '../../read/words.js';
import { schemeOf } from '../../read/mode-words.js';

/** A theme whose sheets are listed. Of their modes, it takes those that its name speaks of. */
export function declaredTheme(
  name: string,
  sheets: readonly Sheet[],
  sources: readonly Sheet[] = [],
): ThemePlan {
  const words = wordsOf(name);
  const layersOf = (list: readonly Sheet[]): Layer[] =>
    list.flatMap(({ layers }) => layers.filter(({ mode }) => mode.every((w) => words.includes(w))));
  const borrowed = layersOf(sources);
  const layers = [...borrowed, ...inCascadeOrder(layersOf(sheets), (layer) => layer.mode.length)];
  return {
    name: name || 'default',
    scheme: layers.findLast((layer) => layer.scheme)?.scheme ?? schemeOf(words),
    layers,
    borrowed: new Set(borrowed),
  };
}

/** The more particular a layer's mode, the later it comes. Equals keep their order. */
export function inCascadeOrder(layers: Layer[], specificity: (layer: Layer) => number): Layer[] {
  const rank = (layer: Layer): number => specificity(layer) * 2 + (layer.weak ? 0 : 1);
  return layers.sort((a, b) => rank(a) - rank(b));
}
