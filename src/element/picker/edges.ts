/** The lines on the area, as SVG paths in a square of 100 by 100. */
import { composite } from '../../color/contrast.js';
import { convertInPlace } from '../../color/convert.js';
import { luminance } from '../../color/luminance.js';
import type { Vector } from '../../color/spaces/space.js';
import type { Color } from '../../color/types.js';
import { chroma } from './axes.js';
import { colorAt, type gamuts } from './planes.js';
import type { Selection } from './selection.js';

/** Where, from 0 to 100, a test that holds at first stops holding. */
function crossing(holds: (at: number) => boolean): number {
  let at = 0;
  for (let step = 50; step > 0.1; step /= 2) if (holds(at + step)) at += step;
  return at;
}

const trace = (point: (at: number) => number[]): number[][] =>
  Array.from({ length: 21 }, (_, index) => point(index * 5));

/**
 * The edge of an RGB gamut on the OKLCH plane, from white to black. Along a ray from black, linear
 * RGB grows with the cube of lightness. So the lower edge is one ray, the last with no negative
 * channel, and each ray before it leaves the gamut where its largest channel reaches 1.
 */
export function gamutEdge(hue: number, gamut: (typeof gamuts)[number]): string {
  const channels = (slope: number): number[] => {
    const coords = [1, slope / 100, hue];
    convertInPlace(coords, 'oklch', `${gamut}-linear`);
    return coords;
  };
  const last = crossing((slope) => Math.min(...channels(slope)) >= 0);
  const upper = trace((share) => {
    const slope = (last * share) / 100;
    const lightness = Math.max(...channels(slope)) ** (-1 / 3);
    return [(slope * lightness) / chroma.max, 100 - 100 * lightness];
  });
  return `M${upper.join(' ')} 0,100`;
}

/** The band of colors with too little contrast. Those above it and below it pass. */
export function failingBand(
  { plane, point }: Selection,
  background: Color,
  minimum: number,
): string {
  const behind = composite(background, colorAt(plane, 0, 100, 0));
  // WCAG's ratio is that of two such levels, and a level grows all the way up a column.
  const level = (color: Color): number =>
    luminance(composite(color, behind).coords as unknown as Vector) + 0.05;
  // The band's ends, and an edge beyond which nothing passes, lie just outside the area.
  const outside = (at: number): number => (at < 0.3 ? -1 : at > 99.7 ? 101 : at);
  const edge = (limit: number): number[][] =>
    trace((x) => {
      const at = (y: number): Color =>
        colorAt(plane, (x / 100) * plane.x.max, y, point[2], point[3] / 100);
      return [x, 100 - crossing((y) => level(at(y)) < limit)].map(outside);
    });
  return `M${[...edge(level(behind) * minimum), ...edge(level(behind) / minimum).reverse()].join(' ')}z`;
}
