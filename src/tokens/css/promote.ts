import { groupBy } from '../collections.js';
import type { Definition, Layer, Sheet } from '../model.js';
import { colorfulNames } from '../themes/colorful.js';

/** Makes a theme of each class, such as `.ocean`, that does little but override global colors. */
export function promoteThemes(sheets: readonly Sheet[]): readonly Sheet[] {
  const isCandidate = (sheet: Sheet, { role, scope }: Definition): boolean =>
    role === 'token' && sheet.candidates?.has(scope) === true;
  const definitionsOf = (sheet: Sheet): Definition[] => sheet.layers.flatMap((l) => l.definitions);
  if (!sheets.some((sheet) => definitionsOf(sheet).some((d) => isCandidate(sheet, d))))
    return sheets;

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
      if (isComponent || overrides < 2 || overrides * 2 < definitions.length) continue;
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
