import { convertInPlace } from '../../color/convert.js';
import { composite } from '../../color/contrast.js';
import { luminance } from '../../color/luminance.js';
import type { Vector } from '../../color/spaces/space.js';
import type { Color, Space } from '../../color/types.js';
import { colorAt, type Plane } from './planes.js';

/** The canvas's side in pixels. The browser's smoothing does the rest, as the colors vary slowly. */
export const resolution = 64;

/** Edges are drawn in a square of this side, with a point at each whole number. */
const side = 100;

/** Paints the plane at one hue, in Display P3 on a screen that has it. */
export function paintArea(canvas: HTMLCanvasElement, plane: Plane, hue: number): void {
  const colorSpace = matchMedia('(color-gamut:p3)').matches ? 'display-p3' : 'srgb';
  const context = canvas.getContext('2d', { colorSpace })!;
  const image = context.createImageData(resolution, resolution);
  const { data, colorSpace: space = 'srgb' } = image;
  for (let pixel = 0; pixel < resolution ** 2; pixel++) {
    const x = ((pixel % resolution) + 0.5) / resolution;
    const y = 1 - (Math.floor(pixel / resolution) + 0.5) / resolution;
    const coords = plane.at(x * plane.x.max, y * 100, hue);
    convertInPlace(coords, plane.space, space);
    for (let channel = 0; channel < 4; channel++) {
      data[pixel * 4 + channel] = (coords[channel] ?? 1) * 255;
    }
  }
  context.putImageData(image, 0, 0);
}

/** Where, from 0 to `side`, a test that holds at first stops holding. */
function crossing(holds: (at: number) => boolean): number {
  let [low, high] = [0, side];
  while (high - low > 0.1) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

const trace = (point: (step: number) => number[], stride: number): string[] =>
  Array.from({ length: side / stride + 1 }, (_, index) => point(index * stride).join());

/** The edge of an RGB gamut as an SVG path, from white down to black. */
export function gamutEdge(plane: Plane, hue: number, gamut: Space): string {
  const fits = (x: number, y: number): boolean => {
    const coords = plane.at((x / side) * plane.x.max, y, hue);
    convertInPlace(coords, plane.space, gamut);
    return coords.every((value) => value > -1e-4 && value < 1 + 1e-4);
  };
  return `M${trace((top) => [crossing((x) => fits(x, side - top)), top], 1).join(' ')}`;
}

/** The band of colors with too little contrast, as an SVG path. Those above and below it pass. */
export function failingBand(
  plane: Plane,
  hue: number,
  alpha: number,
  background: Color,
  minimum: number,
): string {
  const behind = composite(background, colorAt(plane, 0, 100, 0));
  // WCAG's ratio is that of two such levels, and a level grows all the way up a column.
  const level = (color: Color): number =>
    luminance([...composite(color, behind).coords] as Vector) + 0.05;
  const edge = (factor: number): string[] => {
    const limit = level(behind) * factor;
    return trace((x) => {
      const chroma = (x / side) * plane.x.max;
      const y = crossing((y) => level(colorAt(plane, chroma, y, hue, alpha)) < limit);
      // The band's ends, and an edge beyond which nothing passes, lie just outside the area.
      const outside = (at: number): number => (at < 0.2 ? -1 : at > side - 0.2 ? side + 1 : at);
      return [outside(x), outside(side - y)];
    }, 2);
  };
  return `M${[...edge(minimum), ...edge(1 / minimum).reverse()].join(' ')}z`;
}
