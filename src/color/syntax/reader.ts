import type { SpaceDefinition } from '../spaces/space.js';
import type { ColorContext, Lookup } from '../types.js';

export const MAX_LENGTH = 10_000;
export const MAX_DEPTH = 32;

// Kinds of token. Any other token is a single character, and its kind is that character's code.
export const END = -1;
export const NUMBER = -2;
export const PERCENTAGE = -3;
export const DIMENSION = -4;
export const WORD = -5;
export const FUNCTION = -6;
export const HASH = -7;
export const OPEN = 40;
export const CLOSE = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const SLASH = 47;

/** What the grammar wanted or lacked. The words for each are in `diagnose/`. */
export type FaultKind =
  | 'color'
  | 'end'
  | 'space'
  | 'channel'
  | 'none'
  | 'percent'
  | 'expected'
  | 'weight'
  | 'operand'
  | 'sign'
  | 'units'
  | 'count'
  | 'var'
  | 'cycle'
  | 'lack'
  | 'long'
  | 'deep';

export interface Fault {
  readonly kind: FaultKind;
  readonly start: number;
  readonly end: number;
  /** The keyword, sign, function, variable or space concerned. */
  readonly name?: string;
  /** Which channel of the space `name` was being read. */
  readonly index?: number;
}

/** Hears what a successful parse passes over in silence. Each range ends at `previousEnd`. */
export interface Observer {
  onClamp(start: number, used: number, space?: SpaceDefinition, index?: number): void;
  /** A product or quotient, given the left value's type and the sign. The right one's is `r.type`. */
  onProduct?(r: Reader, start: number, left: number, sign: number): void;
  /** A mix of `count` colors, whose percentages add up to `total`. */
  onMix?(r: Reader, start: number, count: number, total: number): void;
}

/** The state of one parse: the current token, and what has gone wrong. */
export interface Reader {
  readonly text: string;
  readonly context: ColorContext | undefined;
  readonly observer: Observer | undefined;
  token: number;
  start: number;
  end: number;
  previousEnd: number;
  /** Whether white space stands before the token. A comment is none. */
  spaced: boolean;
  /** A numeric token's value. */
  value: number;
  /** The token's name or unit, unescaped and in lower case. A `--name` keeps its case. */
  word: string;
  /** The type of the quantity that was read last; see `units.ts`. */
  type: number;
  depth: number;
  fault: Fault | undefined;
  /** The first thing that the context lacked. Reading goes on, since a fault says more. */
  need: Fault | undefined;
}

export function createReader(text: string, context?: ColorContext, observer?: Observer): Reader {
  return {
    text,
    context,
    observer,
    token: END,
    start: 0,
    end: 0,
    previousEnd: 0,
    spaced: false,
    value: NaN,
    word: '',
    type: 0,
    depth: 0,
    fault: undefined,
    need: undefined,
  };
}

/** A fault in what was read since `start`, or else in the current token. */
export function faultAt(
  r: Reader,
  kind: FaultKind,
  start = r.start,
  name?: string,
  index?: number,
): Fault {
  return { kind, start, end: start < r.start ? r.previousEnd : r.end, name, index };
}

/**
 * Records the first fault and skips to the end of the text. Every rule stops there by itself, so
 * the grammar needs neither exceptions nor a check after each step.
 */
export function fail(
  r: Reader,
  kind: FaultKind,
  start?: number,
  name?: string,
  index?: number,
): number {
  r.fault ??= faultAt(r, kind, start, name, index);
  r.token = END;
  r.end = r.text.length;
  return NaN;
}

/** Notes that the context lacks a value for the current token, or for what was read since `start`. */
export function need(r: Reader, start?: number): void {
  r.need ??= faultAt(r, 'lack', start);
}

export function lookUp<T>(values: Lookup<T> | undefined, name: string): T | null | undefined {
  if (typeof values === 'function') return values(name);
  // Names are custom properties, units or system colors, so none is a member of every object.
  return values instanceof Map ? values.get(name) : (values as Record<string, T>)?.[name];
}
