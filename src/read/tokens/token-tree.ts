/** Reads groups and tokens: DTCG, its drafts, and the dialects that spell `$value` as `value`. */
import { remember } from '../collections.js';
import { isObject, textOf, type Data, type DataNode } from '../data/node.js';
import { MAX_DEPTH } from '../limits.js';
import {
  NONE,
  type Adjustment,
  type Definition,
  type Extension,
  type Layer,
  type Log,
  type Notice,
  type Sheet,
} from '../model.js';
import { modeWords } from '../mode-words.js';
import { excerpt } from '../words.js';
import { hasSets, modeValues } from './modes.js';
import { parsePointer, type Pointers } from './pointer.js';
import { bareValue, meansColor, missingValue, tokenMistake, typeMistake } from './shape.js';
import { ValueReader } from './values.js';

/** What a group hands down. */
interface Heritage {
  readonly type?: string;
  readonly deprecated?: true | string;
}

/** Keys of a token that hold facts about it, and not more tokens. */
const METADATA = new Set(['value', 'original', 'attributes', 'extensions', 'meta', 'sets']);

export interface TreeOptions {
  readonly path: string;
  readonly pointers: Pointers;
  readonly log: Log;
  /** It is a Tokens Studio set, which is held to less than the DTCG format asks. */
  readonly studio?: boolean;
}

export function readTokenTree(root: DataNode, options: TreeOptions): Sheet {
  return new TreeReader(root, options).read();
}

/** Whether `value` is the token's value, and not a token that happens to be called so. */
function hasLegacyValue(data: Data): boolean {
  if (!('value' in data)) return hasSets(data);
  const { value } = data;
  if (!isObject(value) || 'unit' in value) return true;
  const isToken = (item: unknown): boolean =>
    isObject(item) && ('$value' in item || ('value' in item && !('unit' in item)));
  return typeof data.type === 'string' || !(isToken(value) || Object.values(value).some(isToken));
}

function typeOf({ $type, type, $schema, attributes }: Data, legacy: boolean): string | undefined {
  if (typeof $type === 'string') return meansColor($type) ? 'color' : $type;
  if (!legacy) return undefined;
  if (typeof type === 'string') return meansColor(type) ? 'color' : type;
  if (typeof $schema === 'string') {
    const kind = /token-types\/([\w-]+?)(-set)?\.json$/.exec($schema)?.[1];
    // Spectrum's color sets also hold opacities, so the schema of each value decides.
    return kind === 'alias' || $schema.endsWith('-set.json') ? undefined : kind;
  }
  return isObject(attributes) && attributes.category === 'color' ? 'color' : undefined;
}

function deprecationOf(data: Data, inherited: Heritage['deprecated']): Heritage['deprecated'] {
  const flag = data.$deprecated ?? (isObject(data.deprecated) ? undefined : data.deprecated);
  if (flag === undefined) return inherited;
  if (typeof flag === 'string') return flag || true;
  if (flag !== true) return undefined;
  return typeof data.deprecated_comment === 'string' ? data.deprecated_comment : true;
}

class TreeReader {
  readonly #layers = new Map<string, Layer>();
  readonly #groupTypes = new Map<string, string>();
  readonly #extensions: Extension[] = [];
  readonly #isDtcg: boolean;
  readonly #isStudio: boolean;
  #count = 0;

  constructor(
    private readonly root: DataNode,
    private readonly options: TreeOptions,
  ) {
    const facts = remember(FILE_FACTS, root.file, () => factsOf(root.file.text));
    this.#isDtcg = facts.isDtcg;
    this.#isStudio = options.studio === true || facts.isStudio;
    this.#layer('');
  }

  read(): Sheet {
    if (isObject(this.root.value)) this.#group(this.root, '', {}, 0);
    return {
      file: this.root.file,
      path: this.options.path,
      layers: [...new Set(this.#layers.values())],
      groupTypes: this.#groupTypes,
      extensions: this.#extensions,
    };
  }

  #layer(mode: string): Layer {
    return remember(this.#layers, mode, () => {
      const words = modeWords(mode);
      return mode && words.length === 0
        ? this.#layer('')
        : { mode: words, exact: words.length > 1, definitions: [] };
    });
  }

  #note(notice: Notice | undefined): void {
    if (notice) this.options.log.notices.push(notice);
  }

  #visit(node: DataNode, name: string, heritage: Heritage, depth: number): void {
    const { data } = node;
    if (depth > MAX_DEPTH) return;
    if ('$value' in data || ('$ref' in data && !this.#pointsAtGroup(node))) {
      this.#token(node, name, heritage, depth, false);
    } else if (hasLegacyValue(data) && (!this.#isDtcg || typeof data.type === 'string')) {
      this.#token(node, name, heritage, depth, true);
    } else {
      this.#group(node, name, heritage, depth);
    }
  }

  #pointsAtGroup(node: DataNode): boolean {
    const pointer = parsePointer(textOf(node.data.$ref));
    if (!pointer || pointer.path.includes('$value')) return false;
    const target = this.options.pointers.find(pointer, node)?.value;
    const holdsTokens = (data: Data): boolean =>
      Object.keys(data).some((key) => isMember(key) && isObject(data[key]));
    if (holdsTokens(node.data)) return true;
    return (
      isObject(target) && !('$value' in target) && ('$extends' in target || holdsTokens(target))
    );
  }

  #group(node: DataNode, name: string, inherited: Heritage, depth: number): void {
    const { data } = node;
    const own = typeOf(data, false);
    const type = own ?? inherited.type;
    if (own) this.#groupTypes.set(name, own);
    this.#silence(node);
    this.#extension(node, name);

    const before = this.#count;
    const heritage = { type, deprecated: deprecationOf(data, inherited.deprecated) };
    for (const key of Object.keys(data)) {
      if (!isMember(key)) continue;
      const child = node.get(key)!;
      const path = name ? `${name}.${key}` : key;
      if (isObject(child.value)) this.#visit(child, path, heritage, depth + 1);
      else if (type === 'color' && !this.#isStudio) this.#note(bareValue(child, path));
    }
    if (this.#isStudio) return;
    const isEmpty = name !== '' && this.#count === before && !('$ref' in data);
    this.#note((isEmpty ? missingValue(node, name, type) : undefined) ?? typeMistake(node, name));
  }

  #extension(node: DataNode, group: string): void {
    let place = node.get('$extends') ?? (group ? node.get('$ref') : undefined);
    if (!place) return;
    place = place.get('$ref') ?? place;
    const written = textOf(place.value);
    const pointer = written.includes('#') ? parsePointer(written) : undefined;
    const target = /^\{([^{}]+)\}$/.exec(written)?.[1] ?? pointer?.path.join('.');
    if (target) this.#extensions.push({ group, target, place });
    else {
      const message = `"$extends" takes a group, like "{button}", not ${excerpt(written)}.`;
      this.#note({ kind: 'syntax', span: place.span(), message });
    }
  }

  #token(node: DataNode, name: string, heritage: Heritage, depth: number, legacy: boolean): void {
    const { data } = node;
    const ownType = typeOf(data, legacy);
    const own = node.get(legacy ? 'value' : '$value') ?? (legacy ? undefined : node);
    const dialect = legacy || this.#isStudio ? 'studio' : 'dtcg';
    const figma = node.get('$extensions')?.get('com.figma.aliasData')?.data.targetVariableName;
    this.#silence(node);

    for (const { mode, value: written, owner } of modeValues(node, own)) {
      const reader = new ValueReader(dialect, this.options.pointers);
      const set = own ? undefined : written.parent!;
      const value = reader.read(written);
      const adjustment = this.#adjustment(node, owner, reader);
      this.#layer(mode).definitions.push({
        name,
        scope: '',
        role: 'token',
        place: node,
        value,
        members: reader.members.length > 0 ? reader.members : NONE,
        type: (set && typeOf(set.data, true)) ?? ownType,
        groupType: heritage.type,
        needsType: !legacy,
        adjustment,
        deprecated: deprecationOf(set?.data ?? data, deprecationOf(data, heritage.deprecated)),
        copyOf: typeof figma === 'string' ? figma.replaceAll('/', '.') : undefined,
      } satisfies Definition);
    }

    let nested: DataNode | undefined;
    for (const key in data) {
      if (!isMember(key) || METADATA.has(key) || !isObject(data[key])) continue;
      const [before, child] = [this.#count, node.get(key)!];
      this.#visit(child, `${name}.${key}`, heritage, depth + 1);
      if (this.#count > before) nested ??= child;
    }
    this.#count++;
    if (dialect === 'dtcg') {
      this.#note(tokenMistake(node, name, (ownType ?? heritage.type) === 'color', nested));
    }
  }

  /** Primer's `alpha` beside the value, or a Tokens Studio modifier. */
  #adjustment(
    token: DataNode,
    owner: DataNode | undefined,
    reader: ValueReader,
  ): Adjustment | undefined {
    const operand = (node: DataNode | undefined, isColor = false): Adjustment['amount'] => {
      const value = node && { ...reader.read(node), isColor };
      if (value) reader.members.push(value);
      return value;
    };
    const alpha = owner?.get('alpha') ?? token.get('alpha');
    if (typeof alpha?.value === 'number') return { type: 'alpha', amount: operand(alpha) };

    let modify = token.get('$extensions')?.get('studio.tokens')?.get('modify');
    if (!modify?.value) return undefined;
    if (typeof modify.value === 'string') {
      const path = operand(modify)?.references[0]?.name.split('.') ?? [];
      const target = this.options.pointers.find({ file: '', path }, modify);
      modify = target?.get('$value') ?? target?.get('value');
    }
    const { type, space } = modify?.data ?? {};
    return {
      type: textOf(type),
      space: textOf(space),
      amount: operand(modify?.get('value')),
      color: type === 'mix' ? operand(modify?.get('color'), true) : undefined,
    };
  }

  /** `"$extensions": { "truehue": { "disable": ["contrast"] } }`, or `"disable": true`. */
  #silence(node: DataNode): void {
    const disable = node.get('$extensions')?.get('truehue')?.data.disable;
    if (!disable || (Array.isArray(disable) && disable.length === 0)) return;
    const rules = disable === true ? [] : [disable].flat().map(textOf);
    this.options.log.silences.push({ ...node.span(), start: node.label().start, rules });
  }
}

function isMember(key: string): boolean {
  return !key.startsWith('$') || key === '$root';
}

interface Facts {
  readonly isDtcg: boolean;
  readonly isStudio: boolean;
}

/** Kept by file, since one file may hold hundreds of sets. */
const FILE_FACTS = new WeakMap<object, Facts>();

function factsOf(text: string): Facts {
  return { isDtcg: /\$(value|type)["']?\s*:/.test(text), isStudio: text.includes('studio.tokens') };
}
