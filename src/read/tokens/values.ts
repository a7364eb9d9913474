/** A token's `$value`, in whichever shape it has. */
import { isObject, textOf, type DataNode } from '../data/node.js';
import { NONE, type Dialect, type Reference, type Value } from '../model.js';
import { scan } from '../scan.js';
import { isColorObject, readChannelObject, readColorObject } from './color-object.js';
import { hasRef, isRemote, parsePointer, type Pointers } from './pointer.js';

/** Reads one value, and gathers the members of a composite. */
export class ValueReader {
  readonly members: Value[] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly pointers: Pointers,
  ) {}

  read(node: DataNode, depth = 0): Value {
    const { value } = node;
    if (typeof value === 'string') return scan(node, value, this.dialect);
    if (typeof value !== 'object' || value === null) return this.#bare(node, String(value));
    if (hasRef(value)) return this.#pointer(node, depth);
    const object = isColorObject(value)
      ? readColorObject(node, this.#follow)
      : this.dialect === 'studio' && readChannelObject(node);
    if (object) return { ...this.#bare(node), object };
    for (const child of depth < 8 ? node.children() : []) this.#member(child, depth + 1);
    return this.#bare(node, Array.isArray(value) ? '[…]' : '{…}');
  }

  #member(node: DataNode, depth: number): void {
    const member = this.read(node, depth);
    // A build may have put the whole token in place of an alias.
    const isToken = 'sets' in node.data || 'value' in node.data || '$value' in node.data;
    if (node.key === 'color' && !isToken) this.members.push({ ...member, isColor: true });
    else if (member.object || member.references.length > 0) this.members.push(member);
  }

  #bare(place: DataNode, text?: string, references: readonly Reference[] = NONE): Value {
    return { place, dialect: this.dialect, text, references, pieces: NONE };
  }

  /** A pointer to a token is an alias, and so follows the theme; any other is read in place. */
  #pointer(node: DataNode, depth: number): Value {
    const ref = node.get('$ref')!;
    const text = textOf(ref.value);
    const pointer = parsePointer(text);
    const path = pointer?.path.at(-1) === '$value' ? pointer.path.slice(0, -1) : pointer?.path;
    if (pointer && path?.length && !isRemote(pointer) && !path.includes('$value')) {
      const target = this.pointers.find(pointer, node);
      const isDefinition = path[0] === '$defs' || path.includes('$extensions');
      if (!isDefinition && (!target || isObject(target.value) || path !== pointer.path)) {
        const name = path.join('.');
        return this.#bare(ref, text, [{ name, syntax: 'pointer', start: 0, end: text.length }]);
      }
    }
    const target = this.#follow(node);
    if (!target || depth >= 8) return this.#bare(ref);
    // What it points at is checked where that is written, so this only takes the result.
    const { object, text: found, references } = this.read(target, depth + 4);
    return { ...this.#bare(ref, found, references), object, copied: true };
  }

  /** Follows pointers, and notes the token that one reaches into as used. */
  readonly #follow = (node: DataNode): DataNode | undefined => {
    if (!hasRef(node.value)) return node;
    const target = this.pointers.follow(node);
    const path = parsePointer(textOf(node.data.$ref))?.path ?? [];
    if (target && path.includes('$value')) {
      const name = path.slice(0, path.indexOf('$value')).join('.');
      this.members.push({ ...this.#bare(node), borrows: name });
    }
    return target;
  };
}
