import { DEGREE } from '../numbers.js';
import { wordTable } from '../word-table.js';

// A quantity's type (CSS Values 4 §10.9) holds one exponent for each base type. Packed into one
// number, the type of a product is the sum of its factors' types.
export const PLAIN = 0;
export const PERCENT = 1;
export const ANGLE = 2 ** 8;
export const LENGTH = 2 ** 16;
const TIME = 2 ** 24;
const FREQUENCY = 2 ** 32;
const RESOLUTION = 2 ** 40;

/** Each absolute unit's type, and its size relative to the others of that type (§6, §7). */
export const findUnit = wordTable<[type: number, size: number]>({
  deg: [ANGLE, 1],
  grad: [ANGLE, 0.9],
  rad: [ANGLE, 1 / DEGREE],
  turn: [ANGLE, 360],
  px: [LENGTH, 1],
  in: [LENGTH, 96],
  cm: [LENGTH, 96 / 2.54],
  mm: [LENGTH, 96 / 25.4],
  q: [LENGTH, 96 / 101.6],
  pt: [LENGTH, 96 / 72],
  pc: [LENGTH, 16],
  s: [TIME, 1000],
  ms: [TIME, 1],
  hz: [FREQUENCY, 1],
  khz: [FREQUENCY, 1000],
  dppx: [RESOLUTION, 96],
  x: [RESOLUTION, 96],
  dpi: [RESOLUTION, 1],
  dpcm: [RESOLUTION, 2.54],
});

/** Lengths relative to the font, the viewport or a container. */
export const RELATIVE_LENGTH = /^(r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/;
