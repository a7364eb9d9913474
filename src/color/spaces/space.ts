import type { Space } from '../types.js';

/** Three coordinates and, where a whole color is meant, alpha. `NaN` stands for `none`. */
export type Vector = [number, number, number, ...number[]];

/** One step of a conversion. It works in place, so a chain of them allocates nothing. */
export type Step = (v: Vector) => void;

export interface Channel {
  /** Its name in a relative color. */
  readonly keyword: string;
  /** Channels of one kind are analogous (CSS Color 4 §12.2). */
  readonly kind: string;
  /** The value of 100%; 0 for a hue, which takes no percentage. */
  readonly full: number;
  /** The range to which parsing clamps. */
  readonly lowest: number;
  readonly highest: number;
}

/** Spaces form a tree with XYZ at its root; each converts only to and from its base. */
export interface SpaceDefinition {
  readonly id: Space;
  /** The three coordinates, then alpha. */
  readonly channels: readonly Channel[];
  /** The index of the hue, or -1. */
  readonly hue: number;
  readonly base: SpaceDefinition | undefined;
  readonly depth: number;
  readonly toBase: Step;
  /** Gives `NaN` for a hue that is powerless. */
  readonly fromBase: Step;
}

export function channel(
  keyword: string,
  full: number,
  lowest = -Infinity,
  highest = Infinity,
  kind = keyword,
): Channel {
  return { keyword, kind, full, lowest, highest };
}

export const hueChannel = channel('h', 0);
const alphaChannel = channel('alpha', 1, 0, 1);

export function defineSpace(
  id: Space,
  coordinates: readonly Channel[],
  base: SpaceDefinition | undefined,
  toBase: Step,
  fromBase: Step,
): SpaceDefinition {
  return {
    id,
    channels: [...coordinates, alphaChannel],
    hue: coordinates.indexOf(hueChannel),
    base,
    depth: base ? base.depth + 1 : 0,
    toBase,
    fromBase,
  };
}
