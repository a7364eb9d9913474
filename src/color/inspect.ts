import { finish } from './finish.js';
import { locate, type Range } from './locate.js';
import { createReader, END, FUNCTION, SLASH, WORD } from './syntax/reader.js';
import { next } from './syntax/tokenizer.js';
import { trace, type Clamp } from './trace.js';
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
const support: Record<string, [feature: string, ...engines: string[]]> = {
  alpha: ['alpha()', 'Chromium'],
  'display-p3-linear': ['display-p3-linear', 'Chromium', 'Firefox'],
  progress: ['progress()', 'Chromium', 'WebKit'],
  'mix-space': ['color-mix() without a color space', 'Chromium', 'Firefox'],
  'mix-count': ['color-mix() with one color or more than two', 'Firefox'],
  'mix-zero': ['color-mix() with percentages that add up to 0', 'Chromium'],
  'typed-math': ['multiplying or dividing by a value with a unit', 'Chromium', 'WebKit'],
};

/** The features that a function's name or a keyword gives away. */
function* namedFeatures(text: string): Generator<Range & { feature: string }> {
  const r = createReader(text);
  for (next(r); r.token !== END;) {
    const { token, word, start, end } = r;
    next(r);
    if (token === FUNCTION && word === 'color-mix' && (r.token !== WORD || r.word !== 'in')) {
      yield { feature: 'mix-space', start, end: end - 1 };
    } else if (token === FUNCTION && (word === 'alpha' || word === 'progress')) {
      yield { feature: word, start, end: end - 1 };
    } else if (token === WORD && word === 'display-p3-linear') yield { feature: word, start, end };
  }
}

/** `parse`, with what CSS clamps in silence and what not every engine accepts. */
export function inspect(text: string, context?: ColorContext): Inspection | null {
  // By start, since a text with variables is read twice.
  const noticed = new Map<string, Range & { feature: string }>();
  const notice = (feature: string, start: number, end: number): void => {
    noticed.set(feature + start, { feature, start, end });
  };
  const { color, reader, clamps } = trace(text, context, {
    onProduct(r, start, left, sign) {
      if (r.type && (left || sign === SLASH)) notice('typed-math', start, r.previousEnd);
    },
    onMix(r, start, count, total) {
      if (count !== 2 || !total) notice(count === 2 ? 'mix-zero' : 'mix-count', start, r.end);
    },
  });
  if (!color) return null;
  const place = (range: Range): Range => locate(text, reader.text, range);
  const unportable = [...namedFeatures(reader.text), ...noticed.values()].map((use) => {
    const [feature, ...engines] = support[use.feature]!;
    return { feature, engines, ...place(use) };
  });
  return {
    color: finish(color),
    clamps: clamps.map((clamp) => ({ ...clamp, ...place(clamp) })),
    unportable,
  };
}
