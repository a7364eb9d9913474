import type { AnyNode, Declaration, Root, Stringifier } from 'postcss';
import type { Fix } from '../lint/types.js';
import { bisect } from '../read/ranges.js';

interface Part {
  readonly node: AnyNode;
  readonly start: number;
  /** How much longer fixes have made it. */
  growth: number;
}

/** A stylesheet as it is now, after other rules' fixes, and which node each character is from. */
export class Printed {
  readonly text: string;
  readonly #parts: Part[] = [];

  constructor(
    private readonly root: Root,
    stringify: Stringifier,
  ) {
    let text = '';
    stringify(root, (part, node, type) => {
      if (node && type !== 'end') this.#parts.push({ node, start: text.length, growth: 0 });
      text += part;
    });
    this.text = text;
  }

  partAt(offset: number): Part {
    const part = this.#parts[bisect(this.#parts, ({ start }) => start > offset) - 1];
    return part ?? { node: this.root, start: 0, growth: 0 };
  }

  /** Makes a fix in its declaration. Fixes must come in the order of the text. */
  apply({ start, end, text }: Fix): void {
    const part = this.partAt(start);
    const node = part.node as Declaration;
    const at = part.start - part.growth + node.prop.length + (node.raws.between ?? ': ').length;
    const splice = (value: string): string =>
      value.slice(0, start - at) + text + value.slice(end - at);
    const raw = node.raws.value as { value: string; raw: string; scss?: string } | undefined;
    // With comments in it, the value that is printed is the raw one.
    node.value = splice(raw?.value === node.value ? (raw.scss ?? raw.raw) : node.value);
    part.growth += text.length - (end - start);
  }
}
