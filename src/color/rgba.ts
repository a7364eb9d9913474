import { convertDraft } from './convert.js';
import { toDraft, type Draft } from './draft.js';
import { rgb, srgb } from './spaces/rgb.js';
import type { Color, Rgba } from './types.js';

/** Rounds half up. The extra 1e-7 keeps a half that arithmetic left a hair short, as in 30% of 255. */
export function toByte(value: number): number {
  return value > 0 ? (value < 255 ? (value + 0.5000001) | 0 : 255) : 0;
}

/** Each 8-bit alpha as browsers write it: two decimals if they give the same byte, else three. */
export const byteAlphas = Array.from({ length: 256 }, (_, byte) => {
  const short = Math.round(byte / 2.55) / 100;
  return Math.round(short * 255) === byte ? short : Math.round(byte / 0.255) / 1000;
});

/** Alpha from 0 to 1. One that is exactly a byte loses its needless decimals: 128/255 is 0.5. */
export function tidyAlpha(alpha: number): number {
  const byte = toByte(alpha * 255);
  return alpha > 0 && alpha !== byte / 255 ? alpha : byteAlphas[byte]!;
}

export function draftToRgba(color: Draft): Rgba {
  const scale = color.space === rgb ? 1 : 255;
  const { v } = scale > 1 ? convertDraft(color, srgb) : color;
  const a = v[3] >= 1 ? 1 : tidyAlpha(v[3]);
  return { r: toByte(v[0] * scale), g: toByte(v[1] * scale), b: toByte(v[2] * scale), a };
}

/** The color as browsers paint it on an sRGB screen: each channel clipped, then rounded. */
export function toRgba(color: Color): Rgba {
  return draftToRgba(toDraft(color));
}
