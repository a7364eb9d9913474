/** JSON pointers (RFC 6901), as `$ref` has them. */
import { append } from '../collections.js';
import { isObject, textOf, type DataNode } from '../data/node.js';
import type { Log } from '../model.js';
import { folderOf, normalize } from '../paths.js';
import { excerpt } from '../words.js';

export interface Pointer {
  /** What stands before the `#`. */
  readonly file: string;
  readonly path: readonly string[];
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parsePointer(text: string): Pointer | undefined {
  const hash = text.includes('#') ? text.indexOf('#') : text.length;
  const fragment = decode(text.slice(hash + 1));
  const isRooted = fragment === '' || fragment.startsWith('/');
  // The resolver module's own example leaves the first slash out after a file's name.
  if (text === '' || (!isRooted && hash === 0)) return undefined;
  const path = fragment.split('/').slice(isRooted ? 1 : 0);
  return {
    file: decode(text.slice(0, hash)),
    path: path.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')),
  };
}

export function isRemote({ file }: Pointer): boolean {
  return /^[a-z][a-z\d+.-]+:|^\/\//i.test(file);
}

/** The path of the file that a pointer written in `from` leads to. */
export function fileOf(pointer: Pointer, from: string): string {
  return normalize(pointer.file.startsWith('/') ? pointer.file : folderOf(from) + pointer.file);
}

export function hasRef(value: unknown): boolean {
  return isObject(value) && '$ref' in value;
}

/** Finds what pointers lead to: in the file that they name, their own, or one merged with it. */
export class Pointers {
  readonly #followed = new Map<unknown, DataNode | undefined>();
  #byFirstKey?: Map<string, DataNode[]>;

  /** `roots` has each data file by its normalized path; `merged` are those that share their names. */
  constructor(
    readonly roots: ReadonlyMap<string, DataNode>,
    private readonly log: Log,
    private readonly merged: readonly DataNode[] = [...roots.values()],
  ) {}

  /** For documents that are merged with each other, and with no others. */
  among(merged: readonly DataNode[]): Pointers {
    return new Pointers(this.roots, this.log, merged);
  }

  /** Whether the name at this path means the token in that file, whatever the theme. */
  isOnlyIn({ file }: DataNode, path: readonly string[]): boolean {
    const holders = this.#rootsWith(path[0] ?? '').filter((root) => root.at(path));
    return holders.length === 1 && holders[0]!.file === file;
  }

  find(pointer: Pointer, from: DataNode): DataNode | undefined {
    if (pointer.file) return this.roots.get(fileOf(pointer, from.file.path))?.at(pointer.path);
    for (let node: DataNode | undefined = from; node; node = node.parent) {
      // Inline sources and Tokens Studio sets are documents of their own.
      const isTop = !node.parent?.parent || Array.isArray(node.parent.value);
      const found = isTop && (from.root.at(pointer.path) ?? node.at(pointer.path));
      if (found) return found;
    }
    const holder = this.#rootsWith(pointer.path[0] ?? '').findLast((root) => root.at(pointer.path));
    return holder?.at(pointer.path);
  }

  /** The value that `node` stands for once its `$ref`s are followed. Logs a broken one. */
  readonly follow = (node: DataNode): DataNode | undefined => {
    if (!hasRef(node.value)) return node;
    const trail = new Set<unknown>();
    let at: DataNode | undefined = node;
    while (at && hasRef(at.value)) {
      if (this.#followed.has(at.value)) {
        at = this.#followed.get(at.value);
        break;
      }
      const ref: DataNode = at.get('$ref')!;
      if (trail.has(at.value)) {
        const message = `The pointer ${excerpt(textOf(ref.value))} leads back to itself.`;
        this.log.notices.push({ kind: 'alias-cycle', span: ref.span(), message });
        at = undefined;
      } else {
        trail.add(at.value);
        at = this.#step(ref);
      }
    }
    for (const value of trail) this.#followed.set(value, at);
    return at;
  };

  #step(ref: DataNode): DataNode | undefined {
    const pointer = typeof ref.value === 'string' ? parsePointer(ref.value) : undefined;
    if (pointer && isRemote(pointer)) return undefined;
    const target = pointer && this.find(pointer, ref);
    if (target) return target;
    const written = excerpt(textOf(ref.value), 120);
    const message = pointer
      ? `The pointer ${written} leads to nothing.`
      : `${written} is not a JSON pointer. Write it like "#/color/brand/$value".`;
    this.log.notices.push({ kind: 'broken-alias', span: ref.span(), message });
    return undefined;
  }

  #rootsWith(key: string): DataNode[] {
    if (!this.#byFirstKey) {
      this.#byFirstKey = new Map();
      for (const root of this.merged) {
        for (const first of Object.keys(root.data)) append(this.#byFirstKey, first, root);
      }
    }
    return this.#byFirstKey.get(key) ?? [];
  }
}
