import { convertDraft } from './convert.js';
import { toColor, type Draft } from './draft.js';
import { convertKeepingMissing } from './missing.js';
import { isLegacy } from './spaces/index.js';
import { rgb, srgb } from './spaces/rgb.js';
import type { Color } from './types.js';

/** What the grammar read, as a `Color`. A derived color leaves its legacy space here. */
export function finish(color: Draft): Color {
  if (color.derived && isLegacy(color.space)) {
    (color.space === rgb ? convertKeepingMissing : convertDraft)(color, srgb);
  }
  return toColor(color);
}
