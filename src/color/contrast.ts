import { coordinates } from './convert.js';
import { contrastRatio, luminance } from './luminance.js';
import { clamp } from './numbers.js';
import { srgb } from './spaces/rgb.js';
import type { Color } from './types.js';

export const WHITE: Color = { space: 'srgb', coords: [1, 1, 1], alpha: 1 };

/** `top` painted over `bottom`, in sRGB as browsers do it. */
export function composite(top: Color, bottom: Color): Color {
  const over = coordinates(top, srgb);
  const under = coordinates(bottom, srgb);
  const cover = top.alpha ?? 0;
  const rest = (bottom.alpha ?? 0) * (1 - cover);
  const alpha = cover + rest;
  const blend = (i: number): number =>
    alpha && (clamp(over[i]!, 0, 1) * cover + clamp(under[i]!, 0, 1) * rest) / alpha;
  return { space: 'srgb', coords: [blend(0), blend(1), blend(2)], alpha };
}

/**
 * The WCAG 2 contrast ratio, from 1 to 21, of `text` painted on `background`. A translucent
 * background lies on white.
 */
export function contrast(text: Color, background: Color): number {
  const behind = composite(background, WHITE);
  const front = composite(text, behind);
  return contrastRatio(luminance(coordinates(front, srgb)), luminance(coordinates(behind, srgb)));
}
