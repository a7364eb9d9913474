import { spaceNamed } from './spaces/index.js';
import type { SpaceDefinition, Vector } from './spaces/space.js';
import type { Color, Component } from './types.js';

/** A color while the engine works on it: changed in place, with `NaN` for `none`. */
export interface Draft {
  space: SpaceDefinition;
  readonly v: [number, number, number, alpha: number];
  /** A mix or a relative color. Browsers give those in `color(srgb)` instead of a legacy space. */
  derived: boolean;
}

export function draft(space: SpaceDefinition, x: number, y: number, z: number, a: number): Draft {
  return { space, v: [x, y, z, a], derived: false };
}

export function toDraft({ space, coords: v, alpha }: Color): Draft {
  return draft(spaceNamed(space), v[0] ?? NaN, v[1] ?? NaN, v[2] ?? NaN, alpha ?? NaN);
}

export function isMissing(value: number): boolean {
  return value !== value;
}

export function fillMissing(v: Vector): void {
  for (let i = 0; i < 3; i++) if (isMissing(v[i]!)) v[i] = 0;
}

// Adding 0 turns -0 into 0.
const component = (value: number): Component => (isMissing(value) ? null : value + 0);

export function toColor({ space, v }: Draft): Color {
  return {
    space: space.id,
    coords: [component(v[0]), component(v[1]), component(v[2])],
    alpha: component(v[3]),
  };
}
