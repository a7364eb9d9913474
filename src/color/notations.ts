import { spaces } from './spaces/index.js';
import type { Notation } from './types.js';

/** Every notation that `format` writes. */
export const notations = /* @__PURE__ */ (() =>
  ['hex', ...Object.keys(spaces)] as readonly Notation[])();

/** Whether a notation holds only sRGB. */
export const clips = (notation: Notation): boolean => /^(hex|rgb|hsl|hwb)$/.test(notation);
