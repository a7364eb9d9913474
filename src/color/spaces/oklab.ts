/** OKLab and OKLCH (CSS Color 4 §9). */
import { invert, transform } from './matrix.js';
import { labChannels, polarSpace } from './polar.js';
import { defineSpace } from './space.js';
import { xyzD65 } from './xyz.js';

// Both matrices are from CSS Color 4, "Sample code for color conversions", to ten decimals.
// prettier-ignore
const xyzToLms = [
  0.819022438, 0.3619062601, -0.1288737815,
  0.0329836539, 0.9292868616, 0.0361446664,
  0.0481771894, 0.2642395318, 0.6335478285,
];
// prettier-ignore
const oklabToLms = [
  1, 0.3963377774, 0.2158037573,
  1, -0.1055613458, -0.0638541728,
  1, -0.0894841775, -1.291485548,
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
