import { linearSteps } from './matrix.js';
import { channel, defineSpace, type Vector } from './space.js';

const whitePoint = (x: number, y: number): Vector => [x / y, 1, (1 - x - y) / y];

// CSS Color 4 §2, "standard white points".
export const D65 = whitePoint(0.3127, 0.329);
export const D50 = whitePoint(0.3457, 0.3585);

const channels = [...'xyz'].map((name, i) => channel(name, 1, -Infinity, Infinity, 'rgb'[i]));
const unchanged = (): void => {};

export const xyzD65 = defineSpace('xyz-d65', channels, undefined, unchanged, unchanged);

// Bradford adaptation from D50 to D65 (CSS Color 4, "Sample code for color conversions").
// prettier-ignore
const adaptation = [
  0.955473421488075, -0.02309845494876471, 0.06325924320057072,
  -0.0283697093338637, 1.0099953980813041, 0.021041441191917323,
  0.012314014864481998, -0.020507649298898964, 1.330365926242124,
];

export const xyzD50 = defineSpace('xyz-d50', channels, xyzD65, ...linearSteps(adaptation));
