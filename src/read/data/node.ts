import type { Edit, Input, Place, Span } from '../source.js';
import type { Document, Outline } from './document.js';

export type Data = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A string as it is, and any other value as JSON. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** A value in a data file, which can say where it is written. */
export class DataNode implements Place {
  constructor(
    readonly file: Input,
    private readonly document: Document,
    readonly value: unknown = document.value,
    readonly parent?: DataNode,
    readonly key = '',
  ) {}

  /** Its members, if it is an object; otherwise nothing. */
  get data(): Data {
    return isObject(this.value) ? this.value : {};
  }

  get root(): DataNode {
    return this.parent?.root ?? this;
  }

  get(key: string): DataNode | undefined {
    const { value } = this;
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    if (key === 'length' && Array.isArray(value)) return undefined;
    return new DataNode(this.file, this.document, (value as Data)[key], this, key);
  }

  /** A node in the same place, with other data. */
  holding(value: unknown): DataNode {
    return new DataNode(this.file, this.document, value, this.parent, this.key);
  }

  at(path: readonly string[]): DataNode | undefined {
    return path.reduce<DataNode | undefined>((node, key) => node?.get(key), this);
  }

  /** The members of an object, or the items of an array. */
  children(): DataNode[] {
    const { value } = this;
    if (typeof value !== 'object' || value === null) return [];
    return Object.keys(value).map(
      (key) => new DataNode(this.file, this.document, (value as Data)[key], this, key),
    );
  }

  span(start?: number, end?: number): Span {
    const outline = this.outline();
    if (!outline) return this.parent!.span();
    const offset = this.textOffset(outline);
    if (offset === undefined) return { file: this.file, start: outline.start, end: outline.end };
    const length = (this.value as string).length;
    return { file: this.file, start: offset + (start ?? 0), end: offset + (end ?? length) };
  }

  label(): Span {
    const key = this.outline()?.key;
    return key ? { file: this.file, start: key.start, end: key.end } : this.span();
  }

  edit(start: number, end: number, text: string): Edit | undefined {
    const outline = this.outline();
    if (!outline || typeof this.value !== 'string') return undefined;
    const offset = this.textOffset(outline);
    if (offset === outline.start + 1 && !/["'\\\n]/.test(text)) {
      return { start: offset + start, end: offset + end, text };
    }
    return this.replace(JSON.stringify(this.value.slice(0, start) + text + this.value.slice(end)));
  }

  /** Puts other source text in place of the whole value. */
  replace(source: string): Edit | undefined {
    const outline = this.outline();
    if (!outline) return undefined;
    // A YAML block takes in the line break that ends it.
    const written = this.file.text.slice(outline.start, outline.end).trimEnd();
    return { start: outline.start, end: outline.start + written.length, text: source };
  }

  /** Nothing for a value that a YAML alias brought in. */
  private outline(): Outline | undefined {
    return this.parent ? this.parent.outline()?.members?.get(this.key) : this.document.outline();
  }

  /** Where a string's characters start, if they are written one for one, with no escapes. */
  private textOffset({ start, end }: Outline): number | undefined {
    if (typeof this.value !== 'string') return undefined;
    const quotes = (end - start - this.value.length) / 2;
    const isPlain = quotes === 0 || (quotes === 1 && /["']/.test(this.file.text[start]!));
    return isPlain && this.file.text.startsWith(this.value, start + quotes)
      ? start + quotes
      : undefined;
  }
}
