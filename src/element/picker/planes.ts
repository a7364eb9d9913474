import { convert } from '../../color/index.js';
import type { Color, Component, Space } from '../../color/types.js';
import { clamp } from '../../color/numbers.js';
import { chroma, percent, type Axis } from './axes.js';
import { reach } from './reach.js';

/** The slice of a color space that the area shows, at one hue. */
export interface Plane {
  readonly space: Space;
  readonly x: Axis;
  readonly y: Axis;
  /** The `x` at the area's right end, at a height and a hue. */
  width(y: number, hue: number): number;
  /** The coordinates in `space` of a point. */
  at(x: number, y: number, hue: number): [number, number, number];
  /** The point of a color, with `null` where the color says nothing, as gray does of hue. */
  locate(color: Color): [x: Component, y: number, hue: Component];
  /** The color that the hue track shows for `hue`, seen from a point. */
  track(x: number, y: number, hue: number): string;
}

/** Saturation and brightness: all of sRGB, and nothing else. */
export const hsb: Plane = {
  space: 'hwb',
  x: percent('saturation'),
  y: percent('brightness'),
  width: () => 100,
  at: (x, y, hue) => [hue, y * (1 - x / 100), 100 - y],
  locate(color) {
    const [hue, white, black] = convert(color, 'hwb').coords;
    // Whiteness and blackness that add up to more than 100% are a gray in their proportion.
    const scale = 100 / Math.max(100, white! + black!);
    const y = clamp(100 - black! * scale, 0, 100);
    return [y > 1e-6 ? clamp(100 - (100 * white! * scale) / y, 0, 100) : null, y, hue];
  },
  track: (_x, _y, hue) => `hsl(${hue} 100% 50%)`,
};

/** OKLCH chroma and lightness, with each row stretched to end where Display P3 does. */
export const oklch: Plane = {
  space: 'oklch',
  x: chroma,
  y: percent('lightness'),
  width: (y, hue) => reach(y, hue, 'display-p3'),
  at: (x, y, hue) => [y / 100, x, hue],
  locate(color) {
    const [lightness, chroma, hue] = convert(color, 'oklch').coords;
    return [chroma ?? 0, lightness! * 100, hue];
  },
  // Near black, white and gray, and far past the screen's gamut, hues could not be told apart.
  track: (x, y, hue) => `oklch(${clamp(y, 40, 90)}% ${clamp(x, 0.08, 0.2)} ${hue})`,
};

/** The opaque color at a point of a plane. */
export const colorAt = (plane: Plane, x: number, y: number, hue: number, alpha = 1): Color => ({
  space: plane.space,
  coords: plane.at(x, y, hue),
  alpha,
});
