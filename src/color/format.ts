import { convert } from './convert.js';
import { deltaE } from './difference.js';
import { clip } from './gamut.js';
import { roundTo } from './numbers.js';
import { tidyAlpha, toByte, toRgba } from './rgba.js';
import { writeComponent, writeFunction } from './serialize.js';
import { isLegacy, spaceNamed } from './spaces/index.js';
import { rgb, srgb } from './spaces/rgb.js';
import type { SpaceDefinition } from './spaces/space.js';
import type { Color, Component, Notation } from './types.js';

/** Rounding may move a color this far in OKLab: a hundredth of what the eye can tell apart. */
const UNSEEN = 0.0002;
const MOST_DECIMALS = 10;

export function toHex(color: Color): string {
  const { r, g, b, a } = toRgba(color);
  const alpha = toByte(a * 255);
  const bytes = alpha < 255 ? [r, g, b, alpha] : [r, g, b];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Rounds to `extra` decimals more than the least that suit each channel's scale. */
function rounded(color: Color, space: SpaceDefinition, extra: number): Color {
  const coords = color.coords.map((value, i) => {
    const { full } = space.channels[i]!;
    const result = value && roundTo(value, extra + (full > 0 && full <= 1 ? 2 : 0));
    return i === space.hue && result === 360 ? 0 : result;
  });
  return { ...color, coords: coords as [Component, Component, Component] };
}

const isShort = (value: Component, i: number, color: Color): boolean => value === color.coords[i];

/** The color with the fewest decimals that paints the same bytes and lies as near as it must. */
function shortest(color: Color, space: SpaceDefinition, written: boolean): Color {
  const hex = toHex(color);
  const bytesSuffice = isLegacy(space);
  // Numbers that a person could have written stay as they are.
  const tidy = rounded(color, space, 3);
  if (written && tidy.coords.every((value, i) => isShort(value, i, color))) return tidy;
  for (let extra = 0; extra < MOST_DECIMALS; extra++) {
    const candidate = rounded(color, space, extra);
    if (toHex(candidate) !== hex) continue;
    if (bytesSuffice || deltaE(candidate, color) <= UNSEEN) return candidate;
  }
  return color;
}

function writeAlpha(alpha: number): string {
  const short = roundTo(tidyAlpha(alpha), 4);
  return `${toByte(short * 255) === toByte(alpha * 255) ? short : alpha}`;
}

/**
 * Writes the color as valid CSS, with no more decimals than it needs. `hex`, `rgb`, `hsl` and `hwb`
 * clip to sRGB; the other notations keep the color.
 */
export function format(color: Color, notation: Notation = 'hex'): string {
  if (notation === 'hex') return toHex(color);
  const space = spaceNamed(notation);
  const alpha = writeAlpha(color.alpha ?? 0);
  if (space === rgb) {
    const { r, g, b } = toRgba(color);
    return writeFunction(space, [`${r}`, `${g}`, `${b}`], alpha);
  }

  const exact = convert(isLegacy(space) ? clip(color, srgb) : color, space.id);
  const written = color.space === space.id;
  const channels = shortest(exact, space, written).coords.map((value, i) => {
    // A `none` that was written means something in a mix; a hue that came out powerless does not.
    if (value === null && written) return 'none';
    return writeComponent(value ?? 0) + (isLegacy(space) && i ? '%' : '');
  });
  return writeFunction(space, channels, written && color.alpha === null ? 'none' : alpha);
}
