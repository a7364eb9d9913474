/** The arguments of `rgb()`, `hsl()`, `color()` and their kin, absolute or relative. */
import { convertDraft } from '../convert.js';
import { draft, isMissing, type Draft } from '../draft.js';
import { clamp, normalizeHue } from '../numbers.js';
import { hsl } from '../spaces/hsl.js';
import { isLegacy, isPredefined, spaces } from '../spaces/index.js';
import { displayP3Linear, rgb, srgb } from '../spaces/rgb.js';
import type { SpaceDefinition } from '../spaces/space.js';
import { readColor } from './color.js';
import { readQuantity } from './quantity.js';
import { COMMA, fail, FUNCTION, PERCENTAGE, SLASH, WORD, type Reader } from './reader.js';
import { accept, acceptWord, atClose, next } from './tokenizer.js';
import { ANGLE, PERCENT } from './units.js';

/** Reads a space's name: for `color-mix()` any but `rgb`, for `color()` a predefined one. */
export function readSpace(r: Reader, name: 'color' | 'color-mix'): SpaceDefinition {
  const space = r.token === WORD && spaces.get(r.word);
  if (!space || space === rgb || (name === 'color' && !isPredefined(space))) {
    fail(r, 'space', r.start, r.end, { name });
    return srgb;
  }
  if (space === displayP3Linear) r.observer?.unportable('display-p3-linear', r.start, r.end);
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
  if (r.token === WORD && acceptWord(r, 'none')) return NaN;
  const { start, end } = r;
  const { full, min, max } = space.channels[index]!;
  // A calculation that ends in NaN gives 0 (CSS Values 4 §10.9.1).
  let value = readQuantity(r, origin) || 0;
  if (r.type && r.type !== (full ? PERCENT : ANGLE)) {
    return fail(r, 'channel', start, Math.max(end, r.previousEnd), { space, index });
  }
  if (!full) return normalizeHue(value);
  if (r.type) value = (value * full) / 100;
  // A relative color may leave sRGB.
  if (origin && index < 3 && isLegacy(space)) return value;
  const used = clamp(value, min, max);
  if (used !== value) r.observer?.clamped(start, r.previousEnd, used, space, index);
  return used;
}

/** Reads up to the closing bracket. Without `named`, the space's name comes first. */
export function readChannels(r: Reader, named?: SpaceDefinition): Draft {
  const origin = r.token === WORD && acceptWord(r, 'from') ? readColor(r) : undefined;
  const space = named ?? readSpace(r, 'color');
  const color = draft(space, NaN, NaN, NaN, origin ? convertDraft(origin, space).v[3] : 1);
  const { v } = color;
  color.derived = !!origin;

  const first = r.start;
  let commas = false;
  let plain = r.depth === 1 && !origin;
  let firstType = 0;
  let saturationStart = 0;
  let saturationEnd = 0;
  for (let index = 0; index < 4; index++) {
    if (index === 1) commas = r.token === COMMA && !origin && (space === rgb || space === hsl);
    if (commas && isMissing(v[0])) fail(r, 'none', first, r.previousEnd);
    if (commas ? !accept(r, COMMA) : index === 3 && !accept(r, SLASH)) {
      if (index === 3 && atClose(r)) break;
      fail(r, commas ? 'comma' : 'close', r.start, r.end, { space, index });
    }

    const { start, token } = r;
    v[index] = readChannel(r, space, index, origin);
    if (index === 0) firstType = r.type;
    if (index === 1) {
      saturationStart = start;
      saturationEnd = r.previousEnd;
    }
    plain &&= index % 3 ? token === PERCENTAGE : token !== FUNCTION && token !== WORD;

    // The legacy syntax (CSS Color 4 §4.1.2) has no `none`, and is strict about percentages.
    if (!commas) continue;
    if (token === WORD) fail(r, 'none', start, r.previousEnd);
    if (index < 3 && r.type !== (space === hsl ? PERCENT : firstType)) {
      fail(r, 'mixed', start, r.previousEnd, { space });
    }
  }

  // Two engines of three cap saturation, but only when it is written in one of the old ways.
  if (space === hsl && v[1] > 100 && (commas || plain)) {
    v[1] = 100;
    r.observer?.clamped(saturationStart, saturationEnd, 100, space, 1);
  }
  return color;
}
