import { linearSteps } from './matrix.js';
import { channel, defineSpace, type Vector } from './space.js';

const whitePoint = (x: number, y: number): Vector => [x / y, 1, (1 - x - y) / y];

// CSS Color 4 §2, "standard white points".
export const D65 = whitePoint(0.3127, 0.329);
export const D50 = whitePoint(0.3457, 0.3585);

const channels = [...'xyz'].map((name, i) => channel(name, 1, -Infinity, Infinity, 'rgb'[i]));
const unchanged = (): void => {};

export const xyzD65 = defineSpace('xyz-d65', channels, undefined, unchanged, unchanged);

// Bradford adaptation from D50 to D65 (CSS Color 4, "Sample code for color conversions"), to nine decimals.
// prettier-ignore
const adaptation = [
  0.955473422, -0.023098455, 0.063259243,
  -0.028369709, 1.009995398, 0.021041441,
  0.012314015, -0.020507649, 1.330365926,
];

export const xyzD50 = defineSpace('xyz-d50', channels, xyzD65, ...linearSteps(adaptation));
