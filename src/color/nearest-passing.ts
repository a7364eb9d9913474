import { contrast } from './contrast.js';
import { coordinates } from './convert.js';
import { deltaE } from './difference.js';
import { fits } from './gamut.js';
import { toRgba } from './rgba.js';
import { oklch } from './spaces/oklab.js';
import { srgb } from './spaces/rgb.js';
import type { Color } from './types.js';

/** The value nearest to `bad` that passes, between it and `good`, which does. */
function bisect(good: number, bad: number, passes: (value: number) => boolean): number {
  for (let step = 0; step < 14; step++) {
    const middle = (good + bad) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * The nearest lighter or darker color of the same hue and alpha that reaches `ratio` on
 * `background`, or `null`. It is an 8-bit color, so it still passes once written as hex.
 */
export function nearestPassing(color: Color, background: Color, ratio: number): Color | null {
  const { alpha } = color;
  const [lightness, chroma, hue] = coordinates(color, oklch);

  function shade(level: number): Color {
    const at = (c: number): Color => ({ space: 'oklch', coords: [level, c, hue], alpha });
    const inside = (c: number): boolean => fits(at(c), srgb, 1e-6);
    const { r, g, b } = toRgba(at(inside(chroma) ? chroma : bisect(0, chroma, inside)));
    return { space: 'rgb', coords: [r, g, b], alpha };
  }
  const passes = (level: number): boolean => contrast(shade(level), background) >= ratio;

  if (passes(lightness)) return shade(lightness);
  const candidates = [0, 1].filter(passes).map((end) => shade(bisect(end, lightness, passes)));
  return candidates.sort((a, b) => deltaE(a, color) - deltaE(b, color))[0] ?? null;
}
