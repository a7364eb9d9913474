import { toColor } from './draft.js';
import type { Feature } from './syntax/reader.js';
import { trace, type Clamp, type Range } from './trace.js';
import type { Color, ColorContext } from './types.js';

export interface Unportable extends Range {
  /** The syntax in plain words. */
  feature: string;
  /** The engines that accept it. */
  engines: string[];
}

export interface Inspection {
  color: Color;
  clamps: Clamp[];
  unportable: Unportable[];
}

/** Syntax that only some engines accept, as of Chromium 156, Firefox 153 and WebKitGTK 2.50. */
const support: Record<Feature, [feature: string, ...engines: string[]]> = {
  alpha: ['alpha()', 'Chromium'],
  'display-p3-linear': ['display-p3-linear', 'Chromium', 'Firefox'],
  progress: ['progress()', 'Chromium', 'WebKit'],
  'mix-space': ['color-mix() without a color space', 'Chromium', 'Firefox'],
  'mix-count': ['color-mix() with one color or more than two', 'Firefox'],
  'mix-zero': ['color-mix() with percentages that add up to 0', 'Chromium'],
  'typed-math': ['multiplying or dividing by a value with a unit', 'Chromium', 'WebKit'],
};

/** `parse`, with what CSS clamps in silence and what not every engine accepts. */
export function inspect(text: string, context?: ColorContext): Inspection | null {
  const { color, clamps, features } = trace(text, context);
  const unportable = features.map(({ start, end, feature: key }) => {
    const [feature, ...engines] = support[key];
    return { feature, engines, start, end };
  });
  return color && { color: toColor(color), clamps, unportable };
}
