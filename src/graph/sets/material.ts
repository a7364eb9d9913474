/** Material Theme Builder's export: each scheme is a theme, over the seed and the tonal palettes. */
import { isObject, textOf, type DataNode } from '../../read/data/node.js';
import { MAX_THEMES } from '../../read/limits.js';
import type { Log, SystemPlan } from '../../read/model.js';
import { stemOf } from '../../read/paths.js';
import { paletteTokens } from '../../read/tokens/palette.js';
import { plainSheet, plainToken, plainValue } from '../../read/tokens/plain.js';
import { declaredTheme } from '../themes/declared.js';
import { noteTooManyThemes } from './limit.js';

export function isMaterial({ data: { schemes } }: DataNode): boolean {
  const isScheme = (scheme: unknown): boolean =>
    isObject(scheme) && /^(#|rgb|null$)/.test(textOf(scheme.primary));
  return isObject(schemes) && Object.values(schemes).some(isScheme);
}

export function readMaterial(root: DataNode, log: Log): SystemPlan {
  const color = (name: string, node: DataNode): ReturnType<typeof plainToken> =>
    plainToken(name, node, plainValue(node), 'color');
  const seed = root.get('seed');
  const shared = plainSheet(root, root.file.path, [
    ...(seed ? [color('seed', seed)] : []),
    ...['coreColors', 'palettes'].flatMap((key) =>
      root.get(key) ? paletteTokens(root.get(key)!, `${key}.`) : [],
    ),
    ...(root.get('extendedColors')?.children() ?? []).flatMap((item) => {
      const value = item.get('color');
      return value ? color(`extendedColors.${item.data.name ?? item.key}`, value) : [];
    }),
  ]);
  const list = root.get('schemes')!;
  const schemes = list
    .children()
    .filter(({ value }) => isObject(value))
    .map((scheme) =>
      plainSheet(
        root,
        scheme.key,
        scheme.children().map((role) => color(role.key, role)),
      ),
    );
  const isOver = schemes.length > MAX_THEMES;
  if (isOver) noteTooManyThemes(schemes.length, list.label(), log);
  return {
    name: stemOf(root.file.path),
    sheets: [shared, ...schemes],
    themes: schemes
      .slice(0, isOver ? 1 : undefined)
      .map((scheme) => declaredTheme(scheme.path, [shared, scheme])),
    extent: 'closed',
  };
}
