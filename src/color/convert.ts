import { fillMissing, toColor, toDraft, type Draft } from './draft.js';
import { spaceNamed } from './spaces/index.js';
import type { SpaceDefinition, Vector } from './spaces/space.js';
import type { Color, Space } from './types.js';

/** Climbs the tree of spaces to the nearest common base, and descends from there. */
function walk(v: Vector, from: SpaceDefinition, to: SpaceDefinition): void {
  while (from !== to && from.depth >= to.depth) {
    from.toBase(v);
    from = from.base!;
  }
  if (from === to) return;
  walk(v, from, to.base!);
  to.fromBase(v);
}

/** Converts with missing components as 0. A hue that comes out powerless is missing. */
export function convertDraft(color: Draft, to: SpaceDefinition): Draft {
  if (color.space !== to) {
    fillMissing(color.v);
    walk(color.v, color.space, to);
    color.space = to;
  }
  return color;
}

/** Converts three coordinates without allocating, for painting. A powerless hue becomes `NaN`. */
export function convertInPlace(v: number[], from: Space, to: Space): void {
  walk(v as Vector, spaceNamed(from), spaceNamed(to));
}

/** The three coordinates of `color` in `space`, with 0 for what is missing or powerless. */
export function coordinates(color: Color, space: SpaceDefinition): Vector {
  const { v } = convertDraft(toDraft(color), space);
  fillMissing(v);
  return [v[0], v[1], v[2]];
}

/**
 * The same color in another space, never clipped. `none` counts as 0, and a gray's hue comes out
 * as `null`.
 */
export function convert(color: Color, space: Space | 'xyz'): Color {
  return toColor(convertDraft(toDraft(color), spaceNamed(space)));
}
