/** Where one engine departs from the other two, and so from truehue. `docs/browsers.md` shows it. */
import { convert, inGamut, parse, type Color } from '../../../src/color/index.js';
import { inspect } from '../../../src/color/inspect.js';
import type { Disagreement } from './compare.js';

export type Engine = 'Chromium' | 'Firefox' | 'WebKit';

interface Subject {
  /** In lower case, with empty comments and no escapes. */
  text: string;
  /** The color itself, then every color inside it. Empty if it is invalid. */
  colors: Color[];
  /** The colors inside it: the ones that it is mixed or derived from. */
  operands: Color[];
}

export interface Difference {
  engines: Engine[];
  what: string;
  example: string;
  /** Whether it bears on what is accepted, and not only on the value. */
  validity?: true;
  applies(subject: Subject): boolean;
}

const all: Engine[] = ['Chromium', 'Firefox', 'WebKit'];
const chroma = (color: Color): number => convert(color, 'oklch').coords[1]!;
const isLegacy = ({ space }: Color): boolean => /^(rgb|h..)$/.test(space);
const usesHue = (text: string): boolean => /\b(hsl|hwb|lch|oklch)\b/.test(text);

export const differences: Difference[] = [
  {
    engines: ['Firefox', 'WebKit'],
    what: 'Firefox clamps every `hsl()` and `hwb()` channel at 100%, and WebKit few at 0%',
    example: 'hwb(0 120% 60%)',
    applies: ({ colors }) =>
      colors.some(
        ({ space, coords }) =>
          space[0] === 'h' && coords.slice(1).some((value) => value! <= 0 || value! >= 100),
      ),
  },
  {
    engines: ['Firefox'],
    what: 'Firefox rounds an `rgb()`, `hsl()` or `hwb()` color to 8 bits before it mixes or derives from it',
    example: 'oklch(from rgb(0.4 1.4 0.6) l 0.2 h)',
    applies: ({ operands }) =>
      operands.some(
        (color) => isLegacy(color) && !convert(color, 'rgb').coords.every(Number.isInteger),
      ),
  },
  {
    engines: all,
    what: 'Each engine carries `none` into another space in its own way',
    example: 'color-mix(in srgb, lch(20 20 none), red)',
    applies: ({ operands }) =>
      operands.some(({ coords, alpha }) => [...coords, alpha].includes(null)),
  },
  {
    engines: all,
    what: 'Rounding gives a gray a hue; Chromium ignores the hue of a mixed color up to chroma 0.02',
    example: 'oklch(from gray l 0.1 h)',
    applies: ({ text, operands }) =>
      usesHue(text) && operands.some((color) => chroma(color) < 0.021),
  },
  {
    engines: all,
    what: 'Each engine mixes and derives from colors outside sRGB in its own way',
    example: 'lab(from color(xyz 2 2 2) calc(l / 2) a b)',
    applies: ({ colors, operands }) =>
      operands.length > 0 && colors.some((color) => !inGamut(color)),
  },
  {
    engines: all,
    what: 'Each engine converts negative `rec2020` and `prophoto-rgb` channels, and huge ones, in its own way',
    example: 'color(prophoto-rgb -0.25 0 0.02)',
    applies: ({ colors }) =>
      colors.some(
        ({ space, coords }) =>
          (/^(rec2020|prophoto-rgb)$/.test(space) && coords.some((value) => value! < 0)) ||
          convert({ space, coords, alpha: 1 }, 'srgb').coords.some((value) => Math.abs(value!) > 4),
      ),
  },
  {
    engines: ['WebKit'],
    what: 'WebKit takes a negative saturation in a relative `hsl()` as 0',
    example: 'hsl(from red h -50 l)',
    applies: ({ text }) => /hsl\(\s*from.*(-|log|sin|cos|sign)/s.test(text),
  },
  {
    engines: ['Firefox'],
    what: 'Firefox does not clamp a calculated percentage in `color-mix()`, and refuses a negative one',
    example: 'color-mix(in srgb, red calc(120%), #00f8)',
    validity: true,
    applies: ({ text }) => !!inspect(text)?.clamps.some(({ channel }) => channel === 'percentage'),
  },
  {
    engines: ['Chromium'],
    what: 'Chromium’s rounding shows in an `a98-rgb` or `prophoto-rgb` channel near 0, where the curve is steepest',
    example: 'color-mix(in a98-rgb, #dff1 10.7%, #e0b 54.1%)',
    applies: ({ text, colors }) =>
      (['a98-rgb', 'prophoto-rgb'] as const).some(
        (space) =>
          text.includes(space) &&
          colors.some((color) =>
            convert(color, space).coords.some((value) => Math.abs(value!) < 0.1),
          ),
      ),
  },
  {
    engines: ['Chromium', 'WebKit'],
    what: 'Chromium and WebKit overlook text after the alpha of a color with commas',
    example: 'rgba(9, 134, 6, 0.6)73)',
    validity: true,
    applies: ({ text }) => /^(rgb|hsl)a?\([^(]*,[^,(]*\)[^,(]+\)$/.test(text),
  },
  {
    engines: ['Firefox'],
    what: 'Firefox needs no space after `+` or `-` in a calculation, and refuses `sign()` of a percentage as a hue',
    example: 'rgb(calc(9 -(1)) 0 0)',
    validity: true,
    applies: ({ text }) => / [-+](\(|[a-z]|\/\*\*\/)|sign\([^)]*%/.test(text),
  },
  {
    engines: ['Chromium', 'Firefox'],
    what: 'Chromium and Firefox accept some calculations whose units don’t fit',
    example: 'lab(calc(50% / 2px) 0 0)',
    validity: true,
    applies: ({ text, colors }) =>
      !colors.length && /(calc|min|max|clamp|hypot|abs|round|mod|rem)\(.*\d(%|px|deg)/.test(text),
  },
];

/** Syntax that a browser may not have yet, by the name that `inspect` gives it, with an example. */
const newerSyntax: Record<string, string> = {
  'alpha()': 'alpha(from red / 0.5)',
  'display-p3-linear': 'color(display-p3-linear 1 0 0)',
  'progress()': 'rgb(progress(1, 0, 2) 0 0)',
  'color-mix() without a color space': 'color-mix(red, blue)',
  'color-mix() with one color or more than two': 'color-mix(in srgb, red, lime, blue)',
  'color-mix() with percentages that add up to 0': 'color-mix(in srgb, red 0%, blue 0%)',
  'multiplying or dividing by a value with a unit': 'rgb(calc(1px / 1px) 0 0)',
};

/** Whether the text uses syntax that a browser, asked through `accepts`, does not have. */
export function isTooNew(text: string, accepts: (example: string) => boolean): boolean {
  const examples = inspect(text)?.unportable.map(({ feature }) => newerSyntax[feature]!);
  if (subjectOf(text).text.includes('contrast-color(')) examples?.push('contrast-color(red)');
  return examples?.some((example) => !accepts(example)) ?? false;
}

function subjectOf(written: string): Subject {
  const text = written
    .replace(/\/\*.*?(\*\/|$)/gs, '/**/')
    .replace(/\\([\da-f]{1,6})\s?|\\/gi, (_, hex) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : '',
    )
    .toLowerCase();
  const whole = parse(written);
  const operands: Color[] = [];
  for (const { 0: word, index } of [...text.matchAll(/#\w+|[a-z][-\w]*\(?/g)].slice(1)) {
    let end = index + word.length;
    for (let depth = word.endsWith('(') ? 1 : 0; depth && end < text.length; end++) {
      depth += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
    }
    const color = parse(text.slice(index, end));
    if (color) operands.push(color);
  }
  return { text, operands, colors: whole ? [whole, ...operands] : [] };
}

/** The known difference that accounts for a disagreement with `engine`, if there is one. */
export function knownDifference(
  engine: Engine,
  text: string,
  kind: Disagreement,
): Difference | undefined {
  const subject = subjectOf(text);
  return differences.find(
    ({ engines, validity = false, applies }) =>
      engines.includes(engine) && (validity || kind !== 'validity') && applies(subject),
  );
}
