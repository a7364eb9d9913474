/** The lines on the area, as SVG paths in a square of 100 by 100. */
import { composite } from '../../color/contrast.js';
import { convertInPlace } from '../../color/convert.js';
import { luminance } from '../../color/luminance.js';
import type { Vector } from '../../color/spaces/space.js';
import type { Color, Space } from '../../color/types.js';
import { colorAt } from './planes.js';
import type { Selection } from './selection.js';

/** Where, from 0 to 100, a test that holds at first stops holding. */
function crossing(holds: (at: number) => boolean): number {
  let at = 0;
  for (let step = 50; step > 0.05; step /= 2) if (holds(at + step)) at += step;
  return at;
}

const trace = (steps: number, point: (at: number) => number[]): number[][] =>
  Array.from({ length: steps + 1 }, (_, index) => point((index * 100) / steps));

/** The edge of an RGB gamut, from white down to black. */
export function gamutEdge({ plane, point }: Selection, gamut: Space): string {
  const fits = (x: number, y: number): boolean => {
    const coords = plane.at((x / 100) * plane.x.max, y, point[2]);
    convertInPlace(coords, plane.space, gamut);
    return coords.every((value) => value >= 0 && value <= 1);
  };
  return `M${trace(100, (top) => [crossing((x) => fits(x, 100 - top)), top]).join(' ')}`;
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
  const outside = (at: number): number => (at < 0.2 ? -1 : at > 99.8 ? 101 : at);
  const edge = (limit: number): number[][] =>
    trace(40, (x) => {
      const at = (y: number): Color =>
        colorAt(plane, (x / 100) * plane.x.max, y, point[2], point[3] / 100);
      return [x, 100 - crossing((y) => level(at(y)) < limit)].map(outside);
    });
  return `M${[...edge(level(behind) * minimum), ...edge(level(behind) / minimum).reverse()].join(' ')}z`;
}
