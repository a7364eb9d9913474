/** Finds Figma's collections, modes and variables, in the REST API's shape and in those of plugins. */
import { groupBy } from '../../collections.js';
import { isObject, textOf, type DataNode } from '../../data/node.js';

/** A variable's value in one mode. */
export interface Entry {
  readonly variable: DataNode;
  readonly value: DataNode;
}

export interface Mode {
  readonly name: string;
  readonly id?: string;
  /** In an extended collection, the id of the mode that this one overrides. */
  readonly parent?: string;
  readonly entries: Entry[];
  /** Some plugins write a mode as groups and tokens. */
  readonly tree?: DataNode;
}

export interface Collection {
  readonly name: string;
  readonly node: DataNode;
  /** The default comes first. */
  readonly modes: readonly Mode[];
}

const listAt = (node: DataNode | undefined, ...keys: string[]): DataNode[] =>
  keys.flatMap((key) => node?.get(key)?.children() ?? []);

const hasType = ({ data }: DataNode): boolean =>
  /^(color|float|number|string|boolean)$/i.test(textOf(data.resolvedType ?? data.type));

/** A variable's values by mode. Plugins have other keys for them, which other data may have too. */
function valuesOf(variable: DataNode): DataNode | undefined {
  const keys = hasType(variable) ? ['valuesByMode', 'values'] : ['valuesByMode'];
  return keys.map((key) => variable.get(key)).find((node) => isObject(node?.value));
}

const hasValues = (variable: DataNode): boolean => valuesOf(variable) !== undefined;

/** Nothing for a file that is no such export. */
export function collectionsOf(root: DataNode): Collection[] {
  const { text } = root.file;
  const hasModes = text.includes('modes') && /isAlias|\$value|\b(color|float)\b/i.test(text);
  if (!hasModes && !text.includes('valuesByMode')) return [];
  const body = [root.get('meta'), root.get('data')].find((node) => node?.get('variables')) ?? root;
  const listed = listAt(body, 'variableCollections', 'collections');
  const apart = body.get('modes')
    ? []
    : (Array.isArray(body.value) ? body.children() : listAt(body, 'variables')).filter(hasValues);
  if (apart.length > 0) return joined(listed, apart, body);

  // A list's items are collections, or objects that each hold one under its name.
  const candidates = listed.length > 0 ? listed : body.get('modes') ? [body] : body.children();
  return candidates
    .flatMap((node) => (node.get('modes') || !Array.isArray(body.value) ? node : node.children()))
    .flatMap((node) => collectionOf(node, listAt(node, 'variables').filter(hasValues)) ?? []);
}

/** The REST API lists variables beside their collections. */
function joined(
  listed: readonly DataNode[],
  variables: readonly DataNode[],
  body: DataNode,
): Collection[] {
  const idOf = ({ data, key }: DataNode): unknown => data.id ?? key;
  const ids = new Set(listed.map(idOf));
  const members = groupBy(variables, ({ data }) => {
    const id = data.variableCollectionId ?? data.collectionId;
    return ids.has(id) ? id : listed.length === 1 ? idOf(listed[0]!) : undefined;
  });
  const byId = new Map(variables.map((variable) => [idOf(variable), variable]));
  const strays = members.get(undefined);
  return [
    ...listed.map((node) => collectionOf(node, members.get(idOf(node)) ?? [], byId)),
    strays && collectionOf(body, strays),
  ].filter((collection) => collection !== undefined);
}

function collectionOf(
  node: DataNode,
  variables: readonly DataNode[],
  byId?: ReadonlyMap<unknown, DataNode>,
): Collection | undefined {
  const modes = listAt(node, 'modes').map(modeOf);
  const named = new Map(
    modes.flatMap((mode) => [
      [mode.name, mode],
      [mode.id, mode],
    ]),
  );
  const add = (variable: DataNode, value: DataNode): void => {
    let mode = named.get(value.key);
    if (!mode) {
      modes.push((mode = { name: value.key, entries: [] }));
      named.set(value.key, mode);
    }
    mode.entries.push({ variable, value });
  };
  for (const variable of variables)
    for (const value of valuesOf(variable)!.children()) add(variable, value);
  for (const overrides of listAt(node, 'variableOverrides')) {
    const variable = byId?.get(overrides.key);
    if (variable) for (const value of overrides.children()) add(variable, value);
  }
  if (!modes.some(({ entries, tree }) => entries.length > 0 || tree)) return undefined;
  const isUsual = ({ id }: Mode): number => Number(id === node.data.defaultModeId);
  const name = typeof node.data.name === 'string' ? node.data.name : node.key;
  return { name, node, modes: modes.sort((a, b) => isUsual(b) - isUsual(a)) };
}

/** A mode is its name, an object with a name and perhaps variables, or a tree under its name. */
function modeOf(node: DataNode): Mode {
  const { value, data, key } = node;
  if (!isObject(value)) return { name: textOf(value), id: key, entries: [] };
  if (typeof data.name !== 'string') {
    const isTree = isObject(node.parent!.value) && holdsToken(value);
    return { name: key, entries: [], tree: isTree ? node : undefined };
  }
  const entries = listAt(node, 'variables').flatMap((variable) => {
    const isVariable = hasType(variable) || 'isAlias' in variable.data;
    return isVariable && variable.get('value') ? { variable, value: variable.get('value')! } : [];
  });
  const parent = typeof data.parentModeId === 'string' ? data.parentModeId : undefined;
  return { name: data.name, id: textOf(data.modeId ?? data.id ?? key), parent, entries };
}

/** Such plugins give every token a type. */
function holdsToken(value: unknown): boolean {
  if (!isObject(value)) return false;
  if ('$value' in value) return '$type' in value;
  return (
    ('value' in value && /^(color|float)$/i.test(textOf(value.type))) ||
    Object.values(value).some(holdsToken)
  );
}
