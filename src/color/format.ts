import { convert } from './convert.js';
import { deltaE } from './difference.js';
import { clip } from './gamut.js';
import { clamp, normalizeHue, roundTo } from './numbers.js';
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

/** Rounds into each channel's range, to `extra` decimals more than the least that suit its scale. */
function rounded(color: Color, space: SpaceDefinition, extra: number): Color {
  const coords = color.coords.map((value, i) => {
    const { full, lowest, highest } = space.channels[i]!;
    const result =
      value && roundTo(clamp(value, lowest, highest), extra + (full > 0 && full <= 1 ? 2 : 0));
    return result && i === space.hue ? normalizeHue(result) : result;
  });
  return { ...color, coords: coords as [Component, Component, Component] };
}

/** The color with the fewest decimals that paints the same bytes and lies as near as it must. */
function shortest(color: Color, space: SpaceDefinition, written: boolean): Color {
  const exact = rounded(color, space, MOST_DECIMALS);
  // Numbers that a person could have written stay as they are.
  if (written && `${rounded(color, space, 3).coords}` === `${exact.coords}`) return exact;
  const hex = toHex(exact);
  for (let extra = 0; extra < MOST_DECIMALS; extra++) {
    const candidate = rounded(color, space, extra);
    const near = isLegacy(space) || deltaE(candidate, exact) <= UNSEEN;
    if (!near || toHex(candidate) !== hex) continue;
    // A long result is shortened until it is stable, so that formatting it again changes nothing.
    const stable = extra <= 3 || `${candidate.coords}` === `${exact.coords}`;
    return stable ? candidate : shortest(candidate, space, true);
  }
  return exact;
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

  const beyond = color.coords[1]! > 100 || color.coords[2]! > 100;
  // Engines differ on HSL and HWB past 100%, so such a color is written anew.
  const source = isLegacy(space) ? clip(beyond ? convert(color, 'srgb') : color, srgb) : color;
  const written = source.space === space.id;
  const channels = shortest(convert(source, space.id), space, written).coords.map((value, i) => {
    // A `none` that was written means something in a mix; a hue that came out powerless does not.
    if (value === null && written) return 'none';
    return writeComponent(value ?? 0) + (isLegacy(space) && i ? '%' : '');
  });
  return writeFunction(space, channels, written && color.alpha === null ? 'none' : alpha);
}
