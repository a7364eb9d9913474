/** The lines on the area, as SVG paths in a square of 100 by 100. */
import { composite } from '../../color/contrast.js';
import { luminance } from '../../color/luminance.js';
import { clamp } from '../../color/numbers.js';
import type { Vector } from '../../color/spaces/space.js';
import type { Color } from '../../color/types.js';
import { colorAt } from './planes.js';
import { crossing, reach } from './reach.js';
import type { Selection } from './selection.js';

const trace = (steps: number, point: (at: number) => number[]): number[][] =>
  Array.from({ length: steps + 1 }, (_, index) => point((index * 100) / steps));

/** How much of a row of the OKLCH plane lies in sRGB. */
export function srgbShare(lightness: number, hue: number): number {
  // At white and at black, neither gamut has any width.
  const y = clamp(lightness, 4, 99.5);
  return (100 * reach(y, hue, 'srgb')) / reach(y, hue, 'display-p3');
}

/** The edge of sRGB, from white to black. Below half lightness it is nearly straight. */
export const srgbEdge = (hue: number): string =>
  `M${trace(60, (at) => [srgbShare(100 - at * 0.6, hue), at * 0.6]).join(' ')} ${srgbShare(0, hue)},100`;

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
    trace(20, (x) => {
      const at = (y: number): Color =>
        colorAt(plane, (x / 100) * plane.width(y, point[2]), y, point[2], point[3] / 100);
      return [x, 100 - crossing((y) => level(at(y)) < limit)].map(outside);
    });
  return `M${[...edge(level(behind) * minimum), ...edge(level(behind) / minimum).reverse()].join(' ')}z`;
}
