/** What groups hand down, also across files: their types and their deprecation. */
import { append, once, remember } from '../../read/collections.js';
import {
  definitionsOf,
  type Group,
  type Log,
  type Sheet,
  type ThemePlan,
} from '../../read/model.js';
import { extend, groupsOf, type Groups } from './extend.js';

/** `merged` has the themes of sheets that are known to be merged into one document. */
export function inherit(sheets: readonly Sheet[], log: Log, merged?: readonly ThemePlan[]): void {
  const groups: Groups = new Map(sheets.map((sheet) => [sheet, new Map(sheet.groups)]));
  const isExtended = sheets.some(({ extensions }) => extensions?.length);
  if (isExtended) extend(groups, log);
  if (isExtended || sheets.length > 1) inheritTypes(groups, merged !== undefined);
  inheritDeprecation(groups, merged ?? []);
}

function inheritTypes(groups: Groups, isMerged: boolean): void {
  const definitions = [...groups.keys()].flatMap(definitionsOf);
  const untyped = definitions.filter(
    ({ type, groupType, inherited }) => !type && !groupType && !inherited,
  );
  if (untyped.length === 0) return;
  const types = new Map<string, string>();
  const rootTypes = new Set<string>();
  for (const own of groups.values()) {
    for (const [name, { type }] of own)
      if (type) void (name ? types.set(name, type) : rootTypes.add(type));
  }
  // Sources that each give their own root another type are not meant to share one.
  const [rootType] = isMerged && rootTypes.size === 1 ? rootTypes : [];
  const declared = new Map<string, string | undefined>();
  for (const { name, type, groupType } of definitions) {
    if (type ?? groupType) declared.set(name, type ?? groupType);
  }
  for (const definition of untyped) {
    const group = groupsOf(definition.name).find((name) => types.has(name));
    definition.groupType = group ? types.get(group) : (declared.get(definition.name) ?? rootType);
  }
}

/** Another source's group counts where every theme that has the token has that source too. */
function inheritDeprecation(groups: Groups, themes: readonly ThemePlan[]): void {
  const marks = new Map<string, [Sheet, Group['deprecated']][]>();
  for (const [sheet, own] of groups) {
    for (const [name, { deprecated }] of own) {
      if (deprecated !== undefined) append(marks, name, [sheet, deprecated]);
    }
  }
  if (marks.size === 0) return;
  const layerSets = once(() => themes.map(({ layers }) => new Set(layers)));
  for (const sheet of groups.keys()) {
    const known = new Map<Sheet, boolean>([[sheet, true]]);
    const accompanies = (other: Sheet): boolean =>
      remember(known, other, () => {
        const homes = layerSets().filter((layers) => layers.has(sheet.layers[0]!));
        return homes.length > 0 && homes.every((layers) => layers.has(other.layers[0]!));
      });
    for (const definition of definitionsOf(sheet)) {
      for (const name of groupsOf(definition.name)) {
        definition.deprecated ??= marks.get(name)?.findLast(([other]) => accompanies(other))?.[1];
      }
      definition.deprecated ??= sheet.groups?.get('')?.deprecated;
    }
  }
}
