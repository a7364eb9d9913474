/** `color-mix()` (CSS Color 5 §3). */
import { isMissing, type Draft } from '../draft.js';
import { convertKeepingMissing } from '../missing.js';
import { findHueMethod, mixDrafts, shorter } from '../mix.js';
import { clamp } from '../numbers.js';
import { oklab } from '../spaces/oklab.js';
import { readSpace } from './channels.js';
import { readColor } from './color.js';
import { NOTHING, readQuantity } from './quantity.js';
import { COMMA, fail, PERCENTAGE, WORD, type Reader } from './reader.js';
import { accept, acceptWord, expectComma, expectWord, next } from './tokenizer.js';
import { PERCENT } from './units.js';

/** Reads a percentage if one stands here, and otherwise gives `NaN`. */
function readWeight(r: Reader): number {
  const { start, token } = r;
  const value = readQuantity(r) || 0;
  if (r.type === NOTHING) return NaN;
  const used = clamp(value, 0, 100);
  // Out of range, a calculation is clamped and a literal is invalid.
  if (r.type !== PERCENT || (used !== value && token === PERCENTAGE)) {
    fail(r, 'weight', start);
  }
  if (used !== value) r.observer?.onClamp(start, used);
  return used;
}

/** Reads up to the closing bracket. `start` is where the function's name stands. */
export function readMix(r: Reader, start: number): Draft {
  let space = oklab;
  let method = shorter;
  if (acceptWord(r, 'in')) {
    space = readSpace(r, 'color-mix');
    const named = r.token === WORD && space.hue >= 0 && findHueMethod(r.word);
    if (named) {
      method = named;
      next(r);
      expectWord(r, 'hue');
    }
    expectComma(r);
  }

  const colors: Draft[] = [];
  const weights: number[] = [];
  let given = 0;
  let omitted = 0;
  do {
    let weight = readWeight(r);
    colors.push(readColor(r));
    if (isMissing(weight)) weight = readWeight(r);
    weights.push(weight);
    if (isMissing(weight)) omitted++;
    else given += weight;
  } while (accept(r, COMMA));

  // The colors without a percentage share what the others leave, and all are mixed left to right.
  const share = Math.max(100 - given, 0) / omitted;
  const result = convertKeepingMissing(colors[0]!, space);
  let total = 0;
  for (let i = 0; i < colors.length; i++) {
    const weight = isMissing(weights[i]!) ? share : weights[i]!;
    total += weight;
    if (i) mixDrafts(result, colors[i]!, total ? weight / total : 0.5, space, method);
  }
  if (!omitted && total < 100) result.v[3] *= total / 100;
  r.observer?.onMix?.(r, start, colors.length, total);
  result.derived = true;
  return result;
}
