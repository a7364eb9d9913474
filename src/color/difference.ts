import { coordinates } from './convert.js';
import { oklab } from './spaces/oklab.js';
import type { Color } from './types.js';

/** The distance between two colors in OKLab, without alpha. About 0.02 is just noticeable. */
export function deltaE(a: Color, b: Color): number {
  const p = coordinates(a, oklab);
  const q = coordinates(b, oklab);
  return Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
}
