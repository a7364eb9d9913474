/** OKLab and OKLCH (CSS Color 4 §9). */
import { invert, transform } from './matrix.js';
import { labChannels, polarSpace } from './polar.js';
import { defineSpace } from './space.js';
import { xyzD65 } from './xyz.js';

// Both matrices are from CSS Color 4, "Sample code for color conversions", to nine decimals.
// prettier-ignore
const xyzToLms = [
  0.819022438, 0.36190626, -0.128873782,
  0.032983654, 0.929286862, 0.036144666,
  0.048177189, 0.264239532, 0.633547829,
];
// prettier-ignore
const oklabToLms = [
  1, 0.396337777, 0.215803757,
  1, -0.105561346, -0.063854173,
  1, -0.089484177, -1.291485548,
];
const lmsToXyz = invert(xyzToLms);
const lmsToOklab = invert(oklabToLms);

export const oklab = defineSpace(
  'oklab',
  labChannels(1, 0.4),
  xyzD65,
  (v) => {
    transform(oklabToLms, v);
    for (let i = 0; i < 3; i++) v[i]! *= v[i]! * v[i]!;
    transform(lmsToXyz, v);
  },
  (v) => {
    transform(xyzToLms, v);
    for (let i = 0; i < 3; i++) v[i] = Math.cbrt(v[i]!);
    transform(lmsToOklab, v);
  },
);

export const oklch = polarSpace('oklch', oklab, 0.4, 0.000008);
