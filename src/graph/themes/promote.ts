/** Themes that only show once a whole stylesheet, or all of them, have been read. */
import { groupBy } from '../../read/collections.js';
import { definitionsOf, keyOf, type Definition, type Layer, type Sheet } from '../../read/model.js';
import { colorfulNames } from './colorful.js';
import { MEDIA } from '../../read/css/context.js';

/** No component has this many colors of its own. */
const PALETTE = 60;

/** Makes a theme of each class, such as `.ocean`, that overrides global colors or holds a palette. */
export function promoteThemes(sheets: readonly Sheet[]): readonly Sheet[] {
  const isCandidate = (sheet: Sheet, { role, scope }: Definition): boolean =>
    role === 'token' && sheet.candidates?.has(scope) === true;

  if (!sheets.some(({ candidates }) => candidates?.size)) return sheets;

  const colorful = colorfulNames(sheets);
  const globals = new Set(
    sheets
      .flatMap(definitionsOf)
      .filter(({ name, scope, conditional }) => scope === '' && !conditional && colorful.has(name))
      .map(({ name }) => name),
  );
  return sheets.map((sheet) => {
    const candidates = definitionsOf(sheet).filter((definition) => isCandidate(sheet, definition));
    const themes = new Map<string, Layer>();
    for (const [scope, definitions] of groupBy(candidates, (definition) => definition.scope)) {
      const overrides = definitions.filter(({ name }) => globals.has(name)).length;
      const mode = sheet.candidates!.get(scope)!;
      // `.carousel-dark { --carousel-bg }` is a component's variant.
      const isComponent = mode.some(
        (word) => word.length > 2 && definitions.every(({ name }) => name.includes(word)),
      );
      const isOverride = !isComponent && overrides >= 2 && overrides * 2 >= definitions.length;
      const isPalette = definitions.filter(({ name }) => colorful.has(name)).length >= PALETTE;
      if (!isOverride && !isPalette) continue;
      const promoted = definitions.map((definition) => ({ ...definition, scope: '' }));
      themes.set(scope, {
        mode,
        switch: 'class',
        definitions: promoted,
      });
    }
    if (themes.size === 0) return sheet;
    const stays = ({ role, scope }: Definition): boolean => role !== 'token' || !themes.has(scope);
    const layers = sheet.layers.map((l) => ({ ...l, definitions: l.definitions.filter(stays) }));
    return { ...sheet, layers: [...layers, ...themes.values()] };
  });
}

/** Where a media query and a selector give one mode other values, each is a theme. */
export function withSystemModes(layers: Layer[]): Layer[] {
  return layers.map((layer) => {
    if (layer.switch !== MEDIA || layer.weak) return layer;
    const mode = layer.mode.join();
    const twin = layers.find(
      (other) => other.switch !== MEDIA && !other.weak && other.mode.join() === mode,
    );
    const values = new Map(
      twin?.definitions.map((definition) => [keyOf(definition), definition.value.text]),
    );
    const differs = (d: Definition): boolean =>
      d.role === 'token' && (values.get(keyOf(d)) ?? d.value.text) !== d.value.text;
    return layer.definitions.some(differs) ? { ...layer, mode: [...layer.mode, 'system'] } : layer;
  });
}
