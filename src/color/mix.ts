/** Interpolation between two colors (CSS Color 4 §12). */
import { convertKeepingMissing } from './missing.js';
import { isMissing, toColor, toDraft, type Draft } from './draft.js';
import { normalizeHue } from './numbers.js';
import { spaceNamed } from './spaces/index.js';
import type { SpaceDefinition } from './spaces/space.js';
import type { Color, Space } from './types.js';
import { wordTable } from './word-table.js';

/** Each hue method says, of the plain difference of two hues, whether to go the other way (§12.4). */
export type HueMethod = (delta: number) => boolean;

export const shorter: HueMethod = (delta) => Math.abs(delta) > 180;

export const findHueMethod = wordTable<HueMethod>({
  shorter,
  longer: (delta) => Math.abs(delta) < 180,
  increasing: (delta) => delta < 0,
  decreasing: (delta) => delta > 0,
});

const either = (value: number, other: number): number => (isMissing(value) ? other : value);

/** Moves `from` the fraction `amount` of the way to `to`, with premultiplied alpha. */
export function mixDrafts(
  from: Draft,
  to: Draft,
  amount: number,
  space: SpaceDefinition,
  method: HueMethod,
): Draft {
  const a = convertKeepingMissing(from, space).v;
  const b = convertKeepingMissing(to, space).v;
  const alphaA = either(a[3], b[3]);
  const alphaB = either(b[3], a[3]);
  const weightA = either(alphaA, 1) * (1 - amount);
  const weightB = either(alphaB, 1) * amount;
  for (let i = 0; i < 3; i++) {
    const start = either(a[i]!, b[i]!);
    const end = either(b[i]!, start);
    if (i === space.hue) {
      const delta = end - start;
      const travel = method(delta) ? delta + (delta > 0 ? -360 : 360) : delta;
      a[i] = normalizeHue(start + travel * amount);
    } else a[i] = (start * weightA + end * weightB) / (weightA + weightB || 1);
  }
  a[3] = alphaA + (alphaB - alphaA) * amount;
  return from;
}

/** The color that lies the fraction `amount` of the way from `a` to `b` in `space`. */
export function mix(a: Color, b: Color, amount: number, space: Space): Color {
  return toColor(mixDrafts(toDraft(a), toDraft(b), amount, spaceNamed(space), shorter));
}
