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
  const { kind, max } = to.channels[0]!;
  if (kind === 'l') v[0] = clamp(v[0], 0, max);
  // No engine finds an OKLab gray powerless in HSL or HWB. Rounding leaves it a hue, which is near
  // 180 always in Chromium, and more often than any other in Firefox and WebKit.
  if (litOklab && isMissing(v[0])) v[0] = 180;
  return color;
}

function indexOfKind(space: SpaceDefinition, kind: string): number {
  return space.channels.findIndex((channel) => channel.kind === kind);
}

/**
 * Converts, and carries each missing component to its analogue. The components that have none count
 * as one: if all are missing, so are the other space's (CSS Color 4 §12.2). Only Chromium does
 * the latter for a legacy color.
 */
export function convertKeepingMissing(color: Draft, to: SpaceDefinition): Draft {
  const { space: from, v } = color;
  if (from === to || !isMissing(v[0] + v[1] + v[2])) return convertOrigin(color, to);
  const missing = v.map(isMissing);
  const rest = missing.filter((_, i) => indexOfKind(to, from.channels[i]!.kind) < 0);
  const restMissing = !isLegacy(from) && !rest.includes(false);
  convertOrigin(color, to);
  for (let i = 0; i < 3; i++) {
    if (missing[indexOfKind(from, to.channels[i]!.kind)] ?? restMissing) v[i] = NaN;
  }
  return color;
}
