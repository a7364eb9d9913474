/** The RGB spaces (CSS Color 4 §10): primaries and a transfer curve each. */
import type { Space } from '../types.js';
import { balance, linearSteps, type Matrix } from './matrix.js';
import { channel, defineSpace, type SpaceDefinition, type Step, type Vector } from './space.js';
import { D50, D65, xyzD50, xyzD65 } from './xyz.js';

type Curve = (value: number) => number;

const channels = [...'rgb'].map((name) => channel(name, 1));

/** The matrix to XYZ, from the x and the y chromaticities of red, green and blue. */
function primaries(x: Vector, y: Vector, white: Vector): Matrix {
  return balance([...x, ...y, ...x.map((value, i) => 1 - value - y[i]!)], white);
}

/** Applies a curve to each channel, mirrored for negative values. */
function curveStep(curve: Curve): Step {
  return (v) => {
    for (let i = 0; i < 3; i++) v[i] = v[i]! < 0 ? -curve(-v[i]!) : curve(v[i]!);
  };
}

/** A space whose linear form CSS does not name. */
function curvedSpace(
  id: Space,
  base: SpaceDefinition,
  matrix: Matrix,
  decode: Curve,
  encode: Curve,
): SpaceDefinition {
  const [toXyz, fromXyz] = linearSteps(matrix);
  const toLinear = curveStep(decode);
  const fromLinear = curveStep(encode);
  return defineSpace(
    id,
    channels,
    base,
    (v) => {
      toLinear(v);
      toXyz(v);
    },
    (v) => {
      fromXyz(v);
      fromLinear(v);
    },
  );
}

export const decodeSrgb: Curve = (c) => (c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92);
const encodeSrgb: Curve = (c) => (c > 0.0031308 ? 1.055 * c ** (1 / 2.4) - 0.055 : c * 12.92);
const srgbCurve = [curveStep(decodeSrgb), curveStep(encodeSrgb)] as const;

export const srgbLinear = defineSpace(
  'srgb-linear',
  channels,
  xyzD65,
  ...linearSteps(primaries([0.64, 0.3, 0.15], [0.33, 0.6, 0.06], D65)),
);
export const srgb = defineSpace('srgb', channels, srgbLinear, ...srgbCurve);

export const rgb = defineSpace(
  'rgb',
  [...'rgb'].map((name) => channel(name, 255, 0, 255)),
  srgb,
  (v) => {
    for (let i = 0; i < 3; i++) v[i]! /= 255;
  },
  (v) => {
    for (let i = 0; i < 3; i++) v[i]! *= 255;
  },
);

export const displayP3Linear = defineSpace(
  'display-p3-linear',
  channels,
  xyzD65,
  ...linearSteps(primaries([0.68, 0.265, 0.15], [0.32, 0.69, 0.06], D65)),
);
export const displayP3 = defineSpace('display-p3', channels, displayP3Linear, ...srgbCurve);

export const a98Rgb = curvedSpace(
  'a98-rgb',
  xyzD65,
  primaries([0.64, 0.21, 0.15], [0.33, 0.71, 0.06], D65),
  (c) => c ** (563 / 256),
  (c) => c ** (256 / 563),
);

export const prophotoRgb = curvedSpace(
  'prophoto-rgb',
  xyzD50,
  primaries([0.734699, 0.159597, 0.036598], [0.265301, 0.840403, 0.000105], D50),
  (c) => (c > 1 / 32 ? c ** 1.8 : c / 16),
  (c) => (c > 1 / 512 ? c ** (1 / 1.8) : c * 16),
);

// Browsers use ITU-R BT.2020's camera curve, not the plain 2.4 gamma of newer CSS drafts.
const ALPHA = 1.09929682680944;
const BETA = 0.018053968510807;

export const rec2020 = curvedSpace(
  'rec2020',
  xyzD65,
  primaries([0.708, 0.17, 0.131], [0.292, 0.797, 0.046], D65),
  (c) => (c < BETA * 4.5 ? c / 4.5 : ((c + ALPHA - 1) / ALPHA) ** (1 / 0.45)),
  (c) => (c < BETA ? c * 4.5 : ALPHA * c ** 0.45 - ALPHA + 1),
);
