/** CIE Lab and LCH (CSS Color 4 §9). */
import { labChannels, polarSpace } from './polar.js';
import { defineSpace } from './space.js';
import { D50, xyzD50 } from './xyz.js';

const KAPPA = 24389 / 27;

const expand = (f: number): number => (f > 6 / 29 ? f * f * f : (116 * f - 16) / KAPPA);
const compress = (t: number): number => (t > 216 / 24389 ? Math.cbrt(t) : (KAPPA * t + 16) / 116);

export const lab = defineSpace(
  'lab',
  labChannels(100, 125),
  xyzD50,
  (v) => {
    const y = (v[0] + 16) / 116;
    v[0] = expand(y + v[1] / 500) * D50[0];
    v[1] = expand(y);
    v[2] = expand(y - v[2] / 200) * D50[2];
  },
  (v) => {
    const y = compress(v[1]);
    v[1] = 500 * (compress(v[0] / D50[0]) - y);
    v[2] = 200 * (y - compress(v[2] / D50[2]));
    v[0] = 116 * y - 16;
  },
);

export const lch = polarSpace('lch', lab, 150, 0.003);
