/** Makes tokens of Figma's variables. */
import { remember } from '../../collections.js';
import { DataNode, isObject, textOf } from '../../data/node.js';
import {
  definitionsOf,
  NONE,
  type Definition,
  type Log,
  type Sheet,
  type Value,
} from '../../model.js';
import { excerpt } from '../../words.js';
import { fixedColor, readChannelObject } from '../loose-color.js';
import { plainSheet, plainToken, plainValue } from '../plain.js';
import type { Pointers } from '../pointer.js';
import { readTokenTree } from '../token-tree.js';
import { descriptionOf } from '../traits.js';
import type { Collection, Entry, Mode } from './collections.js';

const TYPES = new Map([
  ['color', 'color'],
  ['float', 'number'],
  ['number', 'number'],
  ['string', 'string'],
  ['boolean', 'boolean'],
]);

const pathOf = (name: unknown): string => textOf(name).replaceAll('/', '.');

/** A sheet for each mode. A name that two collections have starts with its collection's. */
export function readModes(
  collections: readonly Collection[],
  pointers: Pointers,
  log: Log,
): Map<Mode, Sheet> {
  return new VariableReader(collections, pointers, log).sheets();
}

class VariableReader {
  readonly #trees = new Map<Mode, Sheet>();
  /** The collections that have each name. */
  readonly #owners = new Map<string, Set<string>>();
  /** The collection that each variable is from, which one that extends it does not change. */
  readonly #homes = new Map<unknown, string>();
  readonly #byId = new Map<unknown, DataNode>();

  constructor(
    private readonly collections: readonly Collection[],
    pointers: Pointers,
    private readonly log: Log,
  ) {
    for (const { name: collection, modes } of collections) {
      const own = (name: string): unknown =>
        remember(this.#owners, name, () => new Set()).add(collection);
      for (const mode of modes.filter(({ parent }) => parent === undefined)) {
        for (const { variable } of mode.entries) {
          own(pathOf(variable.data.name ?? variable.key));
          this.#homes.set(variable.value, collection);
          this.#byId.set(variable.data.id ?? variable.key, variable);
        }
        if (!mode.tree) continue;
        const sheet = readTokenTree(mode.tree, { path: mode.name, pointers, log, studio: true });
        this.#trees.set(mode, sheet);
        for (const { name } of definitionsOf(sheet)) own(name);
      }
    }
  }

  sheets(): Map<Mode, Sheet> {
    const sheets = new Map<Mode, Sheet>();
    for (const { name, node, modes } of this.collections) {
      for (const mode of modes) {
        const tree = this.#trees.get(mode);
        const definitions = tree
          ? definitionsOf(tree).map((definition) => this.#adopt(definition, name))
          : mode.entries.map((entry) => this.#token(entry));
        sheets.set(mode, { ...tree, ...plainSheet(node, mode.name, definitions) });
      }
    }
    return sheets;
  }

  #nameIn(collection: string | undefined, name: string): string {
    const owners = this.#owners.get(name);
    return owners && owners.size > 1 && owners.has(collection!) ? `${collection}.${name}` : name;
  }

  /** The token that a path means from within a collection. It may start with the name of another. */
  #lookUp(path: string, from: string): string {
    const [first = '', ...keys] = path.split('.');
    const rest = keys.join('.');
    const isPrefixed = !this.#owners.has(path) && this.#owners.get(rest)?.has(first);
    return isPrefixed ? this.#nameIn(first, rest) : this.#nameIn(from, path);
  }

  #nameOf(variable: DataNode): string {
    return this.#nameIn(
      this.#homes.get(variable.value),
      pathOf(variable.data.name ?? variable.key),
    );
  }

  /** An alias in a tree starts from its `$collectionName`, or has the collection in its path. */
  #adopt(definition: Definition, collection: string): Definition {
    const { $collectionName, $libraryName } =
      definition.place instanceof DataNode ? definition.place.data : ({} as DataNode['data']);
    const from =
      typeof $collectionName === 'string' && $collectionName ? $collectionName : collection;
    const isHere = from === collection || this.collections.some(({ name }) => name === from);
    for (const reference of definition.value.references) {
      reference.name = this.#lookUp(reference.name, from);
      // A library's variable, or a collection that was not exported, is not in the file.
      if ($libraryName || !isHere) {
        reference.tentative = true;
        reference.name = `${from}.${reference.name}`;
      }
    }
    return { ...definition, name: this.#nameIn(collection, definition.name) };
  }

  #token({ variable, value }: Entry): Definition {
    const { resolvedType, type, codeSyntax, deletedButReferenced } = variable.data;
    const kind = TYPES.get(textOf(resolvedType ?? type).toLowerCase());
    const web = isObject(codeSyntax) ? /--[-\w]+/.exec(textOf(codeSyntax.WEB))?.[0] : undefined;
    return {
      ...plainToken(this.#nameOf(variable), variable, this.#value(variable, value, kind), kind),
      description: descriptionOf(variable.data),
      deprecated: deletedButReferenced === true ? 'It was deleted in Figma.' : undefined,
      variable: web,
    };
  }

  #value(variable: DataNode, node: DataNode, type: string | undefined): Value {
    const { data } = node;
    const bare = { place: node, dialect: 'studio', references: NONE, pieces: NONE } as const;
    if (data.type === 'VARIABLE_ALIAS' || variable.data.isAlias === true || 'alias' in data) {
      const name = this.#targetOf(node);
      if (name === undefined) return bare;
      const text = `{${name}}`;
      // By name, it may be a library's variable.
      const home = data.collection ?? textOf(data.alias).split('/', 1)[0];
      const tentative =
        !this.#byId.has(data.id) && !this.collections.some(({ name }) => name === home);
      return {
        ...bare,
        text,
        references: [{ name, syntax: 'alias', start: 0, end: text.length, tentative }],
      };
    }
    if (!isObject(node.value) || (type ?? 'color') !== 'color') return plainValue(node);
    if (!['r', 'g', 'b'].some((key) => key in data)) {
      const inner = node.get('hex') ?? node.get('value');
      return inner ? this.#value(variable, inner, type) : plainValue(node);
    }
    const isBytes =
      ['r', 'g', 'b'].every((key) => Number.isInteger(data[key])) &&
      !('variableCollectionId' in variable.data);
    const wrong = ['r', 'g', 'b', 'a'].find((key) => {
      const value = data[key] ?? (key === 'a' ? 1 : undefined);
      return (
        typeof value !== 'number' ||
        value < -1e-6 ||
        value > (isBytes && key !== 'a' ? 255 : 1 + 1e-6)
      );
    });
    if (!wrong) return { ...bare, data, object: readChannelObject(isBytes ? data : clamped(data)) };
    const message = `Figma's "${wrong}" must be a number from 0 to 1${wrong in data ? `, not ${excerpt(JSON.stringify(data[wrong]), 30)}` : ''}.`;
    return {
      ...bare,
      data,
      object: fixedColor(undefined, [{ place: node.get(wrong) ?? node, message }]),
    };
  }

  #targetOf(alias: DataNode): string | undefined {
    const { id, name = alias.data.alias ?? alias.value, collection } = alias.data;
    const target = this.#byId.get(id ?? name);
    if (target) return this.#nameOf(target);
    if (typeof name === 'string')
      return this.#lookUp(pathOf(name).replace(/^\{(.*)\}$/, '$1'), textOf(collection));
    // A library's variable has a key in its id, and an export of one collection lacks the others.
    const isWhole = this.collections.some(({ node }) =>
      /^(variableC|c)ollections$/.test(node.parent?.key ?? ''),
    );
    if (isWhole && !textOf(id).includes('/')) {
      const message = `There is no variable with the id ${excerpt(textOf(id))}. Was it deleted?`;
      this.log.notices.push({
        kind: 'broken-alias',
        span: (alias.get('id') ?? alias).span(),
        message,
      });
    }
    return undefined;
  }
}

/** Without the noise that single precision leaves just past the ends. */
function clamped(color: DataNode['data']): DataNode['data'] {
  const channels = ['r', 'g', 'b', 'a'].map((key) => [
    key,
    Math.max(0, Math.min(1, Number(color[key] ?? 1))),
  ]);
  return Object.fromEntries(channels);
}
