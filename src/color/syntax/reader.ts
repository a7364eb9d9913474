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

/** What the grammar wanted or lacked. The words for each are in `diagnose.ts`. */
export type FaultKind =
  | 'color'
  | 'end'
  | 'space'
  | 'channel'
  | 'none'
  | 'mixed'
  | 'comma'
  | 'close'
  | 'keyword'
  | 'weight'
  | 'operand'
  | 'operator'
  | 'type'
  | 'arguments'
  | 'variable'
  | 'cycle'
  | 'context'
  | 'long'
  | 'deep';

export interface Fault {
  readonly kind: FaultKind;
  readonly start: number;
  readonly end: number;
  /** The keyword, function or variable concerned. */
  readonly name?: string;
  /** The space whose channels were being read, and the channel's index. */
  readonly space?: SpaceDefinition;
  readonly index?: number;
}

/** Hears what a successful parse passes over in silence. */
export interface Observer {
  clamped(start: number, end: number, used: number, space?: SpaceDefinition, index?: number): void;
  /** Syntax that some engines lack. */
  unportable(feature: Feature, start: number, end: number): void;
  /** The `var()` from `start` to `end` now stands from `at` to `until`. Reading starts over. */
  substituted(start: number, end: number, at: number, until: number): void;
}

export type Feature =
  | 'alpha'
  | 'display-p3-linear'
  | 'progress'
  | 'mix-space'
  | 'mix-count'
  | 'mix-zero'
  | 'typed-math';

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

/**
 * Records the first fault and skips to the end of the text. Every rule stops there by itself, so
 * the grammar needs neither exceptions nor a check after each step.
 */
export function fail(
  r: Reader,
  kind: FaultKind,
  start = r.start,
  end = r.end,
  detail?: Partial<Fault>,
): number {
  r.fault ??= { kind, start, end, ...detail };
  r.token = END;
  r.end = r.text.length;
  return NaN;
}

/** Notes that the context lacks `name`. */
export function need(r: Reader, name: string, start = r.start, end = r.end): void {
  r.need ??= { kind: 'context', start, end, name };
}

export function lookUp<T>(values: Lookup<T> | undefined, name: string): T | null | undefined {
  if (typeof values === 'function') return values(name);
  // Names are custom properties, units or system colors, so none is a member of every object.
  return typeof values?.get === 'function'
    ? (values as ReadonlyMap<string, T>).get(name)
    : (values as Record<string, T> | undefined)?.[name];
}
