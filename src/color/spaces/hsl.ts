/** HSL and HWB (CSS Color 4 §7 and §8), the two cylinders over sRGB. */
import { clamp, normalizeHue } from '../numbers.js';
import { srgb } from './rgb.js';
import { channel, defineSpace, hueChannel, type Vector } from './space.js';

/** Below this spread between channels, what is left of a hue is rounding noise. */
const GRAY = 1e-7;

/** Writes the RGB color of hue `v[0]` whose channels run from `low` to `high`. */
function spread(v: Vector, low: number, high: number): void {
  const sector = normalizeHue(v[0]) / 60;
  const range = high - low;
  v[0] = low + range * clamp(Math.abs(sector - 3) - 1, 0, 1);
  v[1] = low + range * clamp(2 - Math.abs(sector - 2), 0, 1);
  v[2] = low + range * clamp(2 - Math.abs(sector - 4), 0, 1);
}

function hueOf(v: Vector, low: number, high: number): number {
  const range = high - low;
  if (range < GRAY) return NaN;
  const i = high === v[0] ? 0 : high === v[1] ? 1 : 2;
  return normalizeHue(((v[(i + 1) % 3]! - v[(i + 2) % 3]!) / range + i * 2) * 60);
}

function hslToSrgb(v: Vector): void {
  const lightness = v[2] / 100;
  const reach = (v[1] / 100) * Math.min(lightness, 1 - lightness);
  spread(v, lightness - reach, lightness + reach);
}

export const hsl = defineSpace(
  'hsl',
  [hueChannel, channel('s', 100, 0, Infinity, 'c'), channel('l', 100, 0)],
  srgb,
  hslToSrgb,
  (v) => {
    const low = Math.min(v[0], v[1], v[2]);
    const high = Math.max(v[0], v[1], v[2]);
    const hue = hueOf(v, low, high);
    const lightness = (low + high) / 2;
    const room = Math.min(lightness, 1 - lightness);
    const saturation = room && hue >= 0 ? (high - lightness) / room : 0;
    // Far outside the gamut the saturation comes out negative; the opposite hue is the same color.
    v[0] = saturation < 0 ? normalizeHue(hue + 180) : saturation ? hue : NaN;
    v[1] = Math.abs(saturation) * 100;
    v[2] = lightness * 100;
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
    const low = Math.min(v[0], v[1], v[2]);
    const high = Math.max(v[0], v[1], v[2]);
    v[0] = hueOf(v, low, high);
    v[1] = low * 100;
    v[2] = 100 - high * 100;
  },
);
