/** OKLab and OKLCH (CSS Color 4 §9). */
import { invert, transform } from './matrix.js';
import { labChannels, polarSpace } from './polar.js';
import { defineSpace } from './space.js';
import { xyzD65 } from './xyz.js';

// Both matrices are from CSS Color 4, "Sample code for color conversions".
// prettier-ignore
const xyzToLms = [
  0.819022437996703, 0.3619062600528904, -0.1288737815209879,
  0.0329836539323885, 0.9292868615863434, 0.0361446663506424,
  0.0481771893596242, 0.2642395317527308, 0.6335478284694309,
];
// prettier-ignore
const oklabToLms = [
  1, 0.3963377773761749, 0.2158037573099136,
  1, -0.1055613458156586, -0.0638541728258133,
  1, -0.0894841775298119, -1.2914855480194092,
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
