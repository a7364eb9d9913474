/** Resolver documents (DTCG Resolver Module 2025.10): sets, modifiers, and a theme per permutation. */
import { closest } from '../../color/closest.js';
import { product, productSize, remember } from '../../read/collections.js';
import { isObject, textOf, type DataNode } from '../../read/data/node.js';
import { MAX_DEPTH, MAX_THEMES } from '../../read/limits.js';
import type { Log, Notice, SystemPlan } from '../../read/model.js';
import { stemOf } from '../../read/paths.js';
import type { Input } from '../../read/source.js';
import { declaredTheme } from '../themes/declared.js';
import { excerpt } from '../../read/words.js';
import { fileOf, isRemote, parsePointer, type Pointers } from '../../read/tokens/pointer.js';
import { readTokenTree } from '../../read/tokens/token-tree.js';
import { noteTooManyThemes } from './limit.js';

export interface ResolverHost {
  readonly pointers: Pointers;
  readonly log: Log;
  /** Whether the file was given, even if it could not be read. */
  exists(path: string): boolean;
  /** Told of each file that the resolver leads to. */
  claim(file: Input): void;
}

/** One context of a modifier, or the only choice that a set gives. */
interface Choice {
  readonly name?: string;
  readonly documents: readonly DataNode[];
}

export function isResolver(root: DataNode): boolean {
  const { data } = root;
  if (Array.isArray(data.resolutionOrder)) return true;
  const hasParts = isObject(data.sets) || isObject(data.modifiers);
  return hasParts && (data.version === '2025.10' || /resolver\.\w+$/.test(root.file.path));
}

export function readResolver(root: DataNode, host: ResolverHost): SystemPlan {
  return new ResolverReader(root, host).read();
}

class ResolverReader {
  /** The documents of each set; `undefined` while it is being read. */
  readonly #sets = new Map<unknown, DataNode[] | undefined>();
  readonly #documents = new Map<unknown, DataNode>();
  #extent: SystemPlan['extent'] = 'closed';

  constructor(
    private readonly root: DataNode,
    private readonly host: ResolverHost,
  ) {}

  read(): SystemPlan {
    const { root } = this;
    if (root.data.version !== '2025.10') {
      this.#fault(root.get('version') ?? root, 'A resolver needs "version": "2025.10".');
    }
    const order = root.get('resolutionOrder');
    if (!Array.isArray(order?.value)) {
      this.#fault(order ?? root, 'A resolver needs a "resolutionOrder" list.');
    }
    const names = new Set<unknown>();
    const steps = (order?.children() ?? [])
      .map((item) => this.#step(item, names))
      .filter((choices) => choices.length > 0);
    const documents = [...new Set(steps.flat().flatMap((choice) => choice.documents))];
    const options = { pointers: this.host.pointers.among(documents), log: this.host.log };
    const sheets = new Map(
      documents.map((node) => [node, readTokenTree(node, { ...options, path: node.file.path })]),
    );
    const themes = this.#permutations(steps, order ?? root).map((choices) =>
      declaredTheme(
        choices.flatMap((choice) => choice.name ?? []).join('/'),
        choices.flatMap((choice) => choice.documents.map((node) => sheets.get(node)!)),
      ),
    );
    return {
      name: stemOf(root.file.path),
      sheets: [...sheets.values()],
      themes,
      extent: this.#extent,
    };
  }

  #permutations(steps: Choice[][], place: DataNode): Choice[][] {
    if (productSize(steps) <= MAX_THEMES) return product(steps);
    noteTooManyThemes(productSize(steps), place.label(), this.host.log);
    this.#extent = 'partial';
    return [steps.map(([first]) => first!)];
  }

  /** One node for each document, so that it is read once however often it is used. */
  #document(node: DataNode): DataNode {
    return remember(this.#documents, node.value, () => node);
  }

  #step(item: DataNode, names: Set<unknown>): Choice[] {
    const { type, name } = item.data;
    let node: DataNode | undefined = item;
    if ('$ref' in item.data) {
      node = this.#target(item);
    } else if ((type !== 'set' && type !== 'modifier') || typeof name !== 'string') {
      this.#fault(item, 'An inline item needs a "name", and a "type" of "set" or "modifier".');
    } else if (names.has(name)) {
      this.#fault(item.get('name')!, `Two items here are named "${excerpt(name)}". Rename one.`);
    }
    names.add(name);
    if (!node) return [];
    const isModifier =
      type === 'modifier' || node.parent?.key === 'modifiers' || 'contexts' in node.data;
    // Keys beside a `$ref` override those of its target.
    const member = (key: string): DataNode | undefined => item.get(key) ?? node.get(key);
    if (isModifier) return this.#contexts(node, member('contexts'), member('default'));
    if (node !== item && !member('sources') && node.parent?.key !== 'sets') {
      return [{ documents: [this.#document(node)] }];
    }
    return [{ documents: this.#sources(member('sources'), node, 0) }];
  }

  #contexts(modifier: DataNode, contexts?: DataNode, fallback?: DataNode): Choice[] {
    const choices = (isObject(contexts?.value) ? contexts.children() : []).map((context) => ({
      name: context.key,
      documents: this.#sources(context, context, 0),
    }));
    if (choices.length === 0) this.#extent = 'partial';
    if (choices.length < 2) {
      this.#fault(contexts ?? modifier, 'A modifier needs "contexts", with two or more of them.');
    }
    if (!fallback || choices.length === 0) return choices;
    const wanted = textOf(fallback.value).toLowerCase();
    const first = choices.find(({ name }) => name.toLowerCase() === wanted);
    if (first) return [first, ...choices.filter((choice) => choice !== first)];
    const list = excerpt(choices.map(({ name }) => name).join(', '), 120);
    this.#fault(fallback, `The default must be one of the contexts: ${list}.`);
    return choices;
  }

  #sources(list: DataNode | undefined, owner: DataNode, depth: number): DataNode[] {
    if (!Array.isArray(list?.value)) {
      this.#fault(list ?? owner, 'This needs a list of sources.');
      this.#extent = 'partial';
      return [];
    }
    if (!this.#sets.has(list.value)) {
      this.#sets.set(list.value, undefined);
      const documents = list.children().flatMap((source) => this.#source(source, depth));
      // The last use of a document is the one that counts.
      this.#sets.set(list.value, [...new Set(documents.reverse())].reverse());
    }
    return this.#sets.get(list.value) ?? [];
  }

  #source(source: DataNode, depth: number): DataNode[] {
    const { $ref, ...beside } = source.data;
    if (!isObject(source.value)) {
      this.#fault(source, 'A source is an object: { "$ref": "file.json" }, or tokens.');
      this.#extent = 'partial';
      return [];
    }
    if ($ref === undefined) return [this.#document(source)];
    const target = this.#target(source);
    const overrides = Object.keys(beside).length > 0 ? [this.#document(source)] : [];
    if (!target) return overrides;
    if (target.parent?.key === 'modifiers' && isResolver(target.root)) {
      this.#fault(source.get('$ref')!, 'Only "resolutionOrder" may point at a modifier.');
      return [];
    }
    const list = source.get('sources') ?? target.get('sources');
    if (!Array.isArray(list?.value)) {
      // A key beside the `$ref` replaces the whole of the target's.
      const kept = Object.entries(target.data).filter(([key]) => !Object.hasOwn(beside, key));
      const isWhole = kept.length === Object.keys(target.data).length;
      return [
        isWhole ? this.#document(target) : target.holding(Object.fromEntries(kept)),
        ...overrides,
      ];
    }
    if (depth > MAX_DEPTH || (this.#sets.has(list.value) && !this.#sets.get(list.value))) {
      const what =
        depth > MAX_DEPTH ? `nests past the limit of ${MAX_DEPTH} levels` : 'includes itself';
      this.#fault(source.get('$ref')!, `The set ${excerpt(textOf($ref))} ${what}.`, 'alias-cycle');
      return [];
    }
    return this.#sources(list, target, depth + 1);
  }

  #target(item: DataNode): DataNode | undefined {
    const ref = item.get('$ref')!;
    const pointer = parsePointer(textOf(ref.value));
    if (pointer?.path[0] === 'resolutionOrder') {
      this.#fault(ref, 'Nothing may point into "resolutionOrder". Move the item to "sets".');
      return undefined;
    }
    const path = pointer?.file ? fileOf(pointer, ref.file.path) : undefined;
    const root = path === undefined ? ref.root : this.host.pointers.roots.get(path);
    const target = pointer && root?.at(pointer.path);
    if (root) this.host.claim(root.file);
    if (target) return target;

    this.#extent = 'partial';
    if (pointer && (isRemote(pointer) || (!root && this.host.exists(path!)))) return undefined;
    const siblings = Object.keys(root?.at(pointer?.path.slice(0, -1) ?? [])?.data ?? {});
    const near = closest(pointer?.path.at(-1) ?? '', siblings);
    const message = root
      ? `${excerpt(textOf(ref.value), 120)} leads to nothing.${near ? ` Did you mean ${near}?` : ''}`
      : `The file ${excerpt(pointer!.file, 120)} is not there.`;
    this.#fault(ref, message, 'broken-alias');
    return undefined;
  }

  #fault(node: DataNode, message: string, kind: Notice['kind'] = 'syntax'): void {
    const span = node.span();
    const end = typeof node.value === 'object' ? span.start + 1 : span.end;
    this.host.log.notices.push({ kind, span: { ...span, end }, message });
  }
}
