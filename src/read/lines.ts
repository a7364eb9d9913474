import { bisect } from './ranges.js';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Lines and columns of a text, from 1. Columns count UTF-16 units, as editors do. */
export class Lines {
  #found?: number[];

  constructor(private readonly text: string) {}

  /** Where each line starts. A byte-order mark is not part of the first. */
  get #starts(): number[] {
    if (!this.#found) {
      this.#found = [this.text.startsWith('\uFEFF') ? 1 : 0];
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(this.text)) this.#found.push(lineBreak.lastIndex);
    }
    return this.#found;
  }

  at(offset: number): Position {
    const starts = this.#starts;
    const line = Math.max(
      bisect(starts, (start) => start > offset),
      1,
    );
    return { line, column: Math.max(offset - starts[line - 1]!, 0) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? this.text.length) + column - 1;
  }

  /** A line's text, without its line break. */
  get(line: number): string {
    const start = this.#starts[line - 1] ?? this.text.length;
    let end = this.#starts[line] ?? this.text.length;
    while (end > start && /[\r\n]/.test(this.text[end - 1]!)) end--;
    return this.text.slice(start, end);
  }
}
