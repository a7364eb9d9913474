/** How `none` crosses from one space to another inside a mix or a relative color. */
import { convertDraft } from './convert.js';
import { isMissing, type Draft } from './draft.js';
import { clamp } from './numbers.js';
import { isLegacy } from './spaces/index.js';
import { oklab, oklch } from './spaces/oklab.js';
import type { SpaceDefinition } from './spaces/space.js';

/** Converts a color that another is made from, with the habits that two engines of three share. */
export function convertOrigin(color: Draft, to: SpaceDefinition): Draft {
  const { space, v } = color;
  if (space === to) return color;
  // LCH without a hue has no chroma either.
  if (space.hue === 2 && isMissing(v[2])) v[1] = 0;
  const litOklab = (space === oklab || space === oklch) && v[0] > 0;
  convertDraft(color, to);
  const { kind, highest } = to.channels[0]!;
  if (kind === 'l') v[0] = clamp(v[0], 0, highest);
  // No engine finds an OKLab gray powerless in HSL or HWB. Rounding leaves it a hue, which is near
  // 180 always in Chromium, and more often than any other in Firefox and WebKit.
  if (litOklab && isMissing(v[0])) v[0] = 180;
  return color;
}

/** For each channel of `space`, the index of its analogue in `other`, or -1. */
function analogues(space: SpaceDefinition, other: SpaceDefinition): number[] {
  return space.channels.map(({ kind }) =>
    other.channels.findIndex((channel) => channel.kind === kind),
  );
}

/**
 * Converts, and carries each missing component to its analogue. The components that have none count
 * as one: if all are missing, so are the other space's (CSS Color 4 §12.2). Only Chromium does
 * the latter for a legacy color.
 */
export function convertKeepingMissing(color: Draft, to: SpaceDefinition): Draft {
  const { space, v } = color;
  const missing = isMissing(v[0] + v[1] + v[2]) && v.map(isMissing);
  convertOrigin(color, to);
  if (missing) {
    const rest = !isLegacy(space) && analogues(space, to).every((j, i) => j >= 0 || missing[i]);
    analogues(to, space).forEach((j, i) => (missing[j] ?? rest) && (v[i] = NaN));
  }
  return color;
}
