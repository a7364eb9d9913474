/** HSL and HWB (CSS Color 4 §7 and §8), the two cylinders over sRGB. */
import { normalizeHue } from '../numbers.js';
import { srgb } from './rgb.js';
import { channel, defineSpace, hueChannel, type Vector } from './space.js';

/** Below this spread between channels, what is left of a hue is rounding noise. */
const GRAY = 1e-7;

/**
 * How much a primary shines at `hue`: fully within 60 degrees of `peak`, not at all past 120. Written
 * without branches, since the processor can't guess a hue.
 */
function share(hue: number, peak: number): number {
  const distance = Math.abs(Math.abs(hue - peak) - 180);
  return (Math.abs(distance - 60) - Math.abs(distance - 120) + 60) / 120;
}

/** Writes the RGB color of hue `v[0]` whose channels run from `low` to `high`. */
function spread(v: Vector, low: number, high: number): void {
  const hue = normalizeHue(v[0]);
  for (let i = 0; i < 3; i++) v[i] = low + (high - low) * share(hue, i * 120);
}

/** Turns sRGB into the hue, the lowest channel and the highest. */
function gather(v: Vector): void {
  const low = Math.min(v[0], v[1], v[2]);
  const high = Math.max(v[0], v[1], v[2]);
  const i = high === v[0] ? 0 : high === v[1] ? 1 : 2;
  const turn = (v[(i + 1) % 3]! - v[(i + 2) % 3]!) / (high - low);
  v[0] = high - low > GRAY ? normalizeHue((turn + i * 2) * 60) : NaN;
  v[1] = low * 100;
  v[2] = high * 100;
}

export const hsl = defineSpace(
  'hsl',
  [hueChannel, channel('s', 100, 0, Infinity, 'c'), channel('l', 100, 0)],
  srgb,
  (v) => {
    const reach = (v[1] * (50 - Math.abs(v[2] - 50))) / 100;
    spread(v, (v[2] - reach) / 100, (v[2] + reach) / 100);
  },
  (v) => {
    gather(v);
    const lightness = (v[1] + v[2]) / 2;
    const room = 50 - Math.abs(lightness - 50);
    // Far outside the gamut the room is negative; the opposite hue gives the same color.
    if (room <= 0) v[0] = room ? normalizeHue(v[0] + 180) : NaN;
    v[1] = v[0] >= 0 ? Math.abs((v[2] - lightness) / room) * 100 : 0;
    v[2] = lightness;
  },
);

export const hwb = defineSpace(
  'hwb',
  [hueChannel, channel('w', 100, 0), channel('b', 100, 0, Infinity, 'k')],
  srgb,
  (v) => {
    const total = Math.max(v[1] + v[2], 100);
    spread(v, v[1] / total, 1 - v[2] / total);
  },
  (v) => {
    gather(v);
    v[2] = 100 - v[2];
  },
);
