import { convertInPlace } from '../../color/convert.js';
import { chroma } from './axes.js';

/** The gamuts whose edges the OKLCH plane shows, the smaller first. */
export const gamuts = ['srgb', 'display-p3'] as const;

/** Where, from 0 to 100, a test that holds at first stops holding. */
export function crossing(holds: (at: number) => boolean, precision = 0.1): number {
  let at = 0;
  for (let step = 50; step > precision; step /= 2) if (holds(at + step)) at += step;
  return at;
}

/** One frame of the area asks for the same few lightnesses over and over. */
const known = new Map<string, number>();

/** The most OKLCH chroma that a gamut has at a lightness, from 0 to 100, and a hue. */
export function reach(lightness: number, hue: number, gamut: (typeof gamuts)[number]): number {
  const key = `${gamut} ${hue} ${lightness}`;
  if (!known.has(key)) {
    if (known.size > 2000) known.clear();
    const share = crossing((at) => {
      const coords = [lightness / 100, (at / 100) * chroma.max, hue];
      convertInPlace(coords, 'oklch', `${gamut}-linear`);
      return Math.min(...coords) >= 0 && Math.max(...coords) <= 1;
    }, 0.005);
    known.set(key, (share / 100) * chroma.max);
  }
  return known.get(key)!;
}
