/** Offsets, as the protocol's lines and characters. */
import type { Position, Range as EditorRange, TextEdit } from 'vscode-languageserver';
import { remember } from '../read/collections.js';
import { Lines } from '../read/lines.js';
import type { Range } from '../read/model.js';
import type { Edit, Input, Span } from '../read/source.js';

const LINES = new WeakMap<Input, Lines>();

export function linesOf(file: Input): Lines {
  return remember(LINES, file, () => new Lines(file.text));
}

export function positionOf(file: Input, offset: number): Position {
  const { line, column } = linesOf(file).at(offset);
  return { line: line - 1, character: column - 1 };
}

/** A character past the end of its line means that end. */
export function offsetOf(file: Input, { line, character }: Position): number {
  const lines = linesOf(file);
  const column = Math.min(character, lines.get(line + 1).length) + 1;
  return lines.offsetOf({ line: line + 1, column });
}

export function rangeOf({ file, start, end }: Span): EditorRange {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function textEditOf(file: Input, { start, end, text }: Edit): TextEdit {
  return { range: rangeOf({ file, start, end }), newText: text };
}

export function textAt({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** A cursor at either end is still on it. */
export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}
