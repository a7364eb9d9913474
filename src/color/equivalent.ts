import { deltaE } from './difference.js';
import { toHex } from './format.js';
import { fits, SLACK } from './gamut.js';
import { srgb } from './spaces/rgb.js';
import type { Color } from './types.js';

/** About the distance between neighboring 8-bit colors where they lie closest. */
const WIDE_TOLERANCE = 0.0005;

/**
 * Whether two colors are the same in whatever notation. By default, colors within sRGB must paint
 * the same 8-bit color; with a `tolerance`, their `deltaE` must be within it. Alpha must match too.
 */
export function equivalent(a: Color, b: Color, tolerance?: number): boolean {
  if (tolerance === undefined && fits(a, srgb, SLACK) && fits(b, srgb, SLACK)) {
    return toHex(a) === toHex(b);
  }
  const limit = tolerance ?? WIDE_TOLERANCE;
  const alphaGap = Math.abs((a.alpha ?? 0) - (b.alpha ?? 0));
  // Conversions leave noise, which even a tolerance of 0 must forgive.
  return alphaGap <= Math.max(limit, SLACK) && deltaE(a, b) <= limit + 1e-8;
}
