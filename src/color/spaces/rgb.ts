/** The RGB spaces (CSS Color 4 §10): primaries and a transfer curve each. */
import type { Space } from '../types.js';
import { balance, linearSteps } from './matrix.js';
import { channel, defineSpace, type SpaceDefinition, type Step, type Vector } from './space.js';
import { D50, D65, xyzD50, xyzD65 } from './xyz.js';

type Curve = (value: number) => number;

const channels = [...'rgb'].map((name) => channel(name, 1));

/** Applies a curve to each channel, mirrored for negative values. */
function eachChannel(curve: Curve): Step {
  return (v) => {
    for (let i = 0; i < 3; i++) v[i] = v[i]! < 0 ? -curve(-v[i]!) : curve(v[i]!);
  };
}

/** The linear form of an RGB space, from the x and the y chromaticities of its primaries. */
function linearSpace(id: Space, x: Vector, y: Vector, base = xyzD65, white = D65): SpaceDefinition {
  const matrix = balance([...x, ...y, ...x.map((value, i) => 1 - value - y[i]!)], white);
  return defineSpace(id, channels, base, ...linearSteps(matrix));
}

/** A space that lies one transfer curve from `linear`. */
function curvedSpace(
  id: Space,
  linear: SpaceDefinition,
  decode: Curve,
  encode: Curve,
): SpaceDefinition {
  return defineSpace(id, channels, linear, eachChannel(decode), eachChannel(encode));
}

const decode: Curve = (c) => (c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92);
const decodedBytes = Array.from({ length: 256 }, (_, byte) => decode(byte / 255));

// Most sRGB channels are whole bytes, and looking them up takes a tenth off a mix.
export const decodeSrgb: Curve = (c) => {
  const byte = (c * 255) & 255;
  return c === byte / 255 ? decodedBytes[byte]! : decode(c);
};
// Roots in place of a general power: 1/2.4 is 1/3 + 1/12.
const encodeSrgb: Curve = (c) =>
  c > 0.0031308 ? 1.055 * (c = Math.cbrt(c)) * Math.sqrt(Math.sqrt(c)) - 0.055 : c * 12.92;

export const srgbLinear = linearSpace('srgb-linear', [0.64, 0.3, 0.15], [0.33, 0.6, 0.06]);
export const srgb = curvedSpace('srgb', srgbLinear, decodeSrgb, encodeSrgb);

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

export const displayP3Linear = linearSpace(
  'display-p3-linear',
  [0.68, 0.265, 0.15],
  [0.32, 0.69, 0.06],
);
export const displayP3 = curvedSpace('display-p3', displayP3Linear, decodeSrgb, encodeSrgb);

// CSS has no names for the linear forms of the last three, so those are only steps on the way.
export const a98Rgb = curvedSpace(
  'a98-rgb',
  linearSpace('a98-rgb', [0.64, 0.21, 0.15], [0.33, 0.71, 0.06]),
  (c) => c ** (563 / 256),
  (c) => c ** (256 / 563),
);

export const prophotoRgb = curvedSpace(
  'prophoto-rgb',
  linearSpace(
    'prophoto-rgb',
    [0.734699, 0.159597, 0.036598],
    [0.265301, 0.840403, 0.000105],
    xyzD50,
    D50,
  ),
  (c) => (c > 1 / 32 ? c ** 1.8 : c / 16),
  (c) => (c > 1 / 512 ? c ** (1 / 1.8) : c * 16),
);

// Browsers use ITU-R BT.2020's camera curve, not the plain 2.4 gamma of newer CSS drafts.
const ALPHA = 1.099296827;
const BETA = (ALPHA - 1) / 5.5;

export const rec2020 = curvedSpace(
  'rec2020',
  linearSpace('rec2020', [0.708, 0.17, 0.131], [0.292, 0.797, 0.046]),
  (c) => (c < BETA * 4.5 ? c / 4.5 : ((c + ALPHA - 1) / ALPHA) ** (1 / 0.45)),
  (c) => (c < BETA ? c * 4.5 : ALPHA * c ** 0.45 - ALPHA + 1),
);
