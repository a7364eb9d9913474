/** The arguments of `rgb()`, `hsl()`, `color()` and their kin, absolute or relative. */
import { draft, isMissing, type Draft } from '../draft.js';
import { convertOrigin } from '../missing.js';
import { clamp, normalizeHue } from '../numbers.js';
import { hsl } from '../spaces/hsl.js';
import { findSpace, isLegacy, isPredefined } from '../spaces/index.js';
import { rgb, srgb } from '../spaces/rgb.js';
import type { SpaceDefinition } from '../spaces/space.js';
import { readColor } from './color.js';
import { readQuantity } from './quantity.js';
import { COMMA, fail, SLASH, WORD, type Reader } from './reader.js';
import { accept, acceptWord, atClose, next } from './tokenizer.js';
import { ANGLE, PERCENT } from './units.js';

/** Two engines of three cap HSL at 100%, but only with commas or in this plainest of forms. */
const PLAIN_HSL = /^hsla?\([-\d.]+[a-z]* +[\d.]+% +[-\d.]+%[ /\d.]*\)$/;

/** Reads a space's name: for `color-mix()` any but `rgb`, for `color()` a predefined one. */
export function readSpace(r: Reader, name: 'color' | 'color-mix'): SpaceDefinition {
  const space = r.token === WORD && findSpace(r.word);
  if (!space || space === rgb || (name === 'color' && !isPredefined(space))) {
    fail(r, 'space', r.start, name);
    return srgb;
  }
  next(r);
  return space;
}

/** Reads one channel, or alpha at `index` 3, as a plain number in its range. */
export function readChannel(
  r: Reader,
  space: SpaceDefinition,
  index: number,
  origin?: Draft,
): number {
  if (acceptWord(r, 'none')) return NaN;
  const { start } = r;
  const { full, lowest, highest } = space.channels[index]!;
  // A calculation that ends in NaN gives 0 (CSS Values 4 §10.9.1).
  let value = readQuantity(r, origin) || 0;
  if (r.type && r.type !== (full ? PERCENT : ANGLE)) {
    return fail(r, 'channel', start, space.id, index);
  }
  if (!full) return normalizeHue(value);
  if (r.type) value = (value * full) / 100;
  // A relative color may leave sRGB.
  if (origin && index < 3 && isLegacy(space)) return value;
  const used = clamp(value, lowest, highest);
  if (used !== value) r.observer?.onClamp(start, used, space, index);
  return used;
}

/** Reads up to the closing bracket. Without `named`, the space's name comes first. */
export function readChannels(r: Reader, named?: SpaceDefinition): Draft {
  const origin = acceptWord(r, 'from') ? readColor(r) : undefined;
  const space = named ?? readSpace(r, 'color');
  // A missing alpha is inherited only within one space, and `rgb()` holds none.
  let alpha = origin ? origin.v[3] : 1;
  if (isMissing(alpha) && (origin!.space !== space || space === rgb)) alpha = 0;
  if (origin) convertOrigin(origin, space);
  const color = draft(space, NaN, NaN, NaN, alpha);
  const { v } = color;
  color.derived = !!origin;

  const first = r.start;
  let commas = false;
  let firstType = 0;
  for (let index = 0; index < 4; index++) {
    if (index === 1) commas = r.token === COMMA && !origin && (space === rgb || space === hsl);
    if (commas && isMissing(v[0])) fail(r, 'none', first);
    if (commas ? !accept(r, COMMA) : index === 3 && !accept(r, SLASH)) {
      if (index === 3 && atClose(r)) break;
      fail(r, 'expected', r.start, space.id, index);
    }

    const { start, token } = r;
    v[index] = readChannel(r, space, index, origin);
    if (index === 0) firstType = r.type;
    if (space === hsl && index && v[index]! > 100 && (commas || PLAIN_HSL.test(r.text))) {
      v[index] = 100;
      r.observer?.onClamp(start, 100, space, index);
    }

    // The legacy syntax (CSS Color 4 §4.1.2) has no `none`, and is strict about percentages.
    if (!commas) continue;
    if (token === WORD) fail(r, 'none', start);
    if (index < 3 && r.type !== (space === hsl ? PERCENT : firstType)) {
      fail(r, 'percent', start, space.id);
    }
  }
  return color;
}
