import { wordTable } from '../word-table.js';
import { hsl, hwb } from './hsl.js';
import { lab, lch } from './lab.js';
import { oklab, oklch } from './oklab.js';
import {
  a98Rgb,
  displayP3,
  displayP3Linear,
  prophotoRgb,
  rec2020,
  rgb,
  srgb,
  srgbLinear,
} from './rgb.js';
import type { SpaceDefinition } from './space.js';
import { xyzD50, xyzD65 } from './xyz.js';

/** The spaces that have a function of their own. */
export const functional = [rgb, hsl, hwb, lab, lch, oklab, oklch];

/** Every space by its name in CSS. Those that are not functional are written inside `color()`. */
export const spaces: Record<string, SpaceDefinition> = {};
// prettier-ignore
for (const space of [
  ...functional,
  srgb, srgbLinear, displayP3, displayP3Linear, a98Rgb, prophotoRgb, rec2020, xyzD50, xyzD65,
]) spaces[space.id] = space;
spaces.xyz = xyzD65;

export const findSpace = wordTable(spaces);

export function isPredefined(space: SpaceDefinition): boolean {
  return !functional.includes(space);
}

/** Whether browsers treat the space as another way to write an sRGB color. */
export function isLegacy(space: SpaceDefinition): boolean {
  return space.base === srgb;
}

/** The space that a caller named. A wrong name is the programmer's mistake, so this throws. */
export function spaceNamed(name: string): SpaceDefinition {
  const space = findSpace(`${name}`);
  if (space) return space;
  throw new TypeError(`Unknown color space "${name}". Use ${Object.keys(spaces).join(', ')}.`);
}
