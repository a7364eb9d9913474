import type { Fault } from '../syntax/reader.js';
import type { ProblemCode } from '../types.js';

/** A fault with the text that it is about. */
export interface Case extends Fault {
  /** The wrong characters, and the same in quotes. */
  readonly found: string;
  readonly quoted: string;
  readonly text: string;
}

export interface Verdict {
  readonly code: ProblemCode;
  readonly message: string;
  /** What may belong in place of the fault's characters. It is tried before it is suggested. */
  readonly replacement?: string;
  /** The characters to point at, if not the fault's. */
  readonly range?: [start: number, end: number];
}

export function verdict(
  code: ProblemCode,
  message: string,
  replacement?: string,
  range?: Verdict['range'],
): Verdict {
  return { code, message, replacement, range };
}

const spell = (character: string): string =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

/** Users' text on one short line, with what can't be seen spelled out. */
export function printable(text: string): string {
  return text
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^(.{59}).{2,}/su, '$1…')
    .replace(/(?! )[\p{C}\p{Z}]/gu, spell);
}

export const quote = (text: string): string => `“${printable(text).replace(/\w\($/, '$&)')}”`;
