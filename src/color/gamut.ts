import { convert, coordinates } from './convert.js';
import { deltaE } from './difference.js';
import { clamp } from './numbers.js';
import { isLegacy, isPredefined, spaceNamed } from './spaces/index.js';
import { oklch } from './spaces/oklab.js';
import { srgb } from './spaces/rgb.js';
import type { SpaceDefinition } from './spaces/space.js';
import type { Color, Space } from './types.js';

// CSS Color 4 §13.2: a just noticeable difference, and where the search stops.
const JND = 0.02;
const EPSILON = 0.0001;

/** Half an 8-bit step: what still rounds to 0 or 255, so that an sRGB color written in OKLCH counts as sRGB. */
export const SLACK = 0.00196079;

/** What conversions leave on a channel that should be exactly 0 or 1. */
const NOISE = 1e-12;

/** The RGB space whose cube is the gamut of `name`. Lab and XYZ spaces have none. */
function gamutOf(name: Space): SpaceDefinition | undefined {
  const space = spaceNamed(name);
  if (isLegacy(space)) return srgb;
  return isPredefined(space) && space.channels[0]!.keyword === 'r' ? space : undefined;
}

export function fits(color: Color, gamut: SpaceDefinition, slack: number): boolean {
  return coordinates(color, gamut).every((value) => value >= -slack && value <= 1 + slack);
}

/** Cuts each channel to the gamut's range, as browsers do. A color inside it is left as it is. */
export function clip(color: Color, gamut: SpaceDefinition): Color {
  if (fits(color, gamut, NOISE)) return color;
  const [r, g, b] = coordinates(color, gamut).map((value) => clamp(value, 0, 1));
  return { space: gamut.id, coords: [r!, g!, b!], alpha: color.alpha };
}

/** Whether a screen with this gamut can show the color, to within half an 8-bit step. */
export function inGamut(color: Color, space: Space = 'srgb'): boolean {
  const gamut = gamutOf(space);
  return !gamut || fits(color, gamut, SLACK);
}

function reduceChroma(color: Color, gamut: SpaceDefinition): Color {
  const { alpha } = color;
  const [lightness, chroma, hue] = coordinates(color, oklch);
  if (!(lightness > 0 && lightness < 1)) {
    const level = lightness > 0 ? 1 : 0;
    return { space: gamut.id, coords: [level, level, level], alpha };
  }
  let clipped = clip(color, gamut);
  if (deltaE(clipped, color) < JND) return clipped;

  let low = 0;
  // No gamut reaches a chroma of 4, and an infinite one could not be halved.
  let high = Math.min(chroma, 4);
  let lowFits = true;
  while (high - low > EPSILON) {
    const middle = (low + high) / 2;
    const current: Color = { space: 'oklch', coords: [lightness, middle, hue], alpha };
    if (lowFits && fits(current, gamut, 0)) {
      low = middle;
      continue;
    }
    clipped = clip(current, gamut);
    const distance = deltaE(clipped, current);
    if (distance >= JND) high = middle;
    else if (JND - distance < EPSILON) break;
    else {
      lowFits = false;
      low = middle;
    }
  }
  return clipped;
}

/**
 * Brings a color into a gamut by lowering its OKLCH chroma (CSS Color 4 §13.2), which keeps hue and
 * lightness better than the clipping that browsers do. The result is in `space`.
 */
export function toGamut(color: Color, space: Space = 'srgb'): Color {
  const gamut = gamutOf(space);
  return convert(gamut && !fits(color, gamut, 0) ? reduceChroma(color, gamut) : color, space);
}
