import type { AnyNode, Declaration, Root, Stringifier } from 'postcss';
import type { Fix } from '../lint/types.js';
import { bisect } from '../tokens/ranges.js';

interface Part {
  readonly node: AnyNode;
  readonly start: number;
  readonly text: string;
}

/** A stylesheet as it is now, after other rules' fixes, and which node each character is from. */
export class Printed {
  readonly text: string = '';
  readonly #parts: Part[] = [];

  constructor(
    private readonly root: Root,
    stringify: Stringifier,
  ) {
    let text = '';
    stringify(root, (part, node, type) => {
      if (node && type !== 'end') this.#parts.push({ node, start: text.length, text: part });
      text += part;
    });
    this.text = text;
  }

  partAt(offset: number): Part {
    const part = this.#parts[bisect(this.#parts, ({ start }) => start > offset) - 1];
    return part ?? { node: this.root, start: 0, text: this.text };
  }

  /** Makes a fix in its declaration. Fixes must come last first, so that earlier offsets hold. */
  apply({ start, end, text }: Fix): void {
    const part = this.partAt(start);
    const node = part.node as Declaration;
    const at = part.start + node.prop.length + (node.raws.between ?? ': ').length;
    const splice = (value: string): string =>
      value.slice(0, start - at) + text + value.slice(end - at);
    const raw = node.raws.value as { value: string; raw: string; scss?: string } | undefined;
    // With comments in it, the value that is printed is the raw one.
    node.value = splice(raw?.value === node.value ? (raw.scss ?? raw.raw) : node.value);
  }
}
