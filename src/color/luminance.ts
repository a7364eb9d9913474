import { clamp } from './numbers.js';
import { decodeSrgb } from './spaces/rgb.js';
import type { Vector } from './spaces/space.js';

const linear = (value: number): number => decodeSrgb(clamp(value || 0, 0, 1));

/** WCAG 2 relative luminance of sRGB coordinates, clipped as they are painted. */
export function luminance(v: Vector): number {
  return 0.2126 * linear(v[0]) + 0.7152 * linear(v[1]) + 0.0722 * linear(v[2]);
}

/** WCAG 2 contrast ratio of two luminances. */
export function contrastRatio(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}
