/** Whether a variable holds what a build would make of a token. */
import { deltaE, inGamut, parse, toGamut, toRgba } from '../../../color/index.js';
import type { Color } from '../../../color/types.js';
import type { Datum, Token } from '../../../graph/resolve/token.js';
import { datumText } from '../../../graph/types/css.js';
import { reduce } from '../../../graph/types/sums.js';
import { weightNamed, type Type } from '../../../graph/types/types.js';
import { isObject } from '../../../read/data/node.js';

/** A token, or one member of a composite. */
export interface Source {
  readonly datum: Datum;
  readonly type: Type | undefined;
}

/** `undefined` where the two are too unlike to compare. */
export type Verdict = boolean | undefined;

/** What rounding `hsl()` to whole numbers, or `oklch()` to two decimals, can move a color by. */
const ROUNDED = 0.012;
/** Builds bring a wide color into sRGB in several ways. */
const MAPPED = 0.05;
/** Half of the second decimal. */
const HALF_STEP = 0.00501;

/** `text` is how the built color is written. */
function isSameColor(source: Color, built: Color, text: string): boolean {
  if (Math.abs((source.alpha ?? 0) - (built.alpha ?? 0)) > HALF_STEP) return false;
  const [a, b] = [toRgba(source), toRgba(built)];
  const steps = Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b));
  const isBytes = source.space === 'rgb' && source.coords.every(Number.isInteger);
  const isCoarse = built.space !== 'rgb' || text.includes('%');
  if (!inGamut(source)) {
    const clipped: Color = { space: 'rgb', coords: [a.r, a.g, a.b], alpha: 1 };
    const limit = inGamut(built) ? MAPPED : ROUNDED;
    return [source, clipped, toGamut(source)].some((color) => deltaE(color, built) <= limit);
  }
  return steps <= (isBytes && !isCoarse ? 0 : 1) || (isCoarse && deltaE(source, built) <= ROUNDED);
}

type Measure = readonly [number: number, unit: string];

const MEASURE = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/i;

export function measureOf(text: string | undefined): Measure | undefined {
  const [, number, unit] = MEASURE.exec(text?.trim() ?? '') ?? [];
  return number === undefined ? undefined : [Number(number), unit!.toLowerCase()];
}

/** What a number may be multiplied by on its way from one unit to another. `root` is a rem in pixels. */
function factorsOf(from: string, to: string, root: number): number[] {
  if (from === to) return from === '' ? [1, 0.01] : [1];
  if (from === '')
    return /^r?em$/.test(to)
      ? [1, 1 / root, root]
      : to === '%'
        ? [1, 100]
        : to === 's'
          ? [1, 0.001]
          : [1, root];
  const known: Record<string, number> = {
    'px rem': 1 / root,
    'px em': 1 / root,
    'rem px': root,
    'rem em': 1,
    'ms s': 0.001,
    's ms': 1000,
    '% ': 0.01,
    '% em': 0.01,
  };
  const factor = known[`${from} ${to}`];
  return factor === undefined ? [] : [factor];
}

function compareMeasures([from, fromUnit]: Measure, [to, toUnit]: Measure, root: number): Verdict {
  if (from === 0 || to === 0) return from === to;
  const wanted = factorsOf(fromUnit, toUnit, root).map((factor) => from * factor);
  if (wanted.length === 0) return undefined;
  return wanted.some(
    (value) => Math.abs(value - to) <= HALF_STEP || (toUnit === 'px' && Math.round(value) === to),
  );
}

const TERM =
  /#\w+|(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch)|color)a?\([^()]*\)|[-+]?(?:\d+\.?\d*|\.\d+)[a-z%]*|[a-z][-\w]*/gi;

/** Lists such as shadows, less the zeros that a build may add or leave out. */
function compareLists(source: string, built: string, root: number): Verdict {
  const [a, b] = [source, built].map((text) => {
    const terms = text.match(TERM) ?? [];
    return {
      measures: terms.flatMap((term) => (measureOf(term)?.[0] ? [measureOf(term)!] : [])),
      colors: terms.filter((term) => parse(term)),
      words: terms
        .filter((term) => !measureOf(term) && !parse(term))
        .sort()
        .join()
        .toLowerCase(),
    };
  }) as [Terms, Terms];
  if (a.words !== b.words || a.colors.length !== b.colors.length) return undefined;
  if (a.measures.length !== b.measures.length) return false;
  const verdicts = [
    ...a.measures.map((measure, i) => compareMeasures(measure, b.measures[i]!, root)),
    ...a.colors.map((text, i) =>
      isSameColor(parse(text)!, parse(b.colors[i]!)!, text + b.colors[i]!),
    ),
  ];
  return verdicts.includes(undefined) ? undefined : !verdicts.includes(false);
}

interface Terms {
  readonly measures: Measure[];
  readonly colors: string[];
  readonly words: string;
}

const firstFamily = (text: string): string =>
  text.split(',', 1)[0]!.replace(/["']/g, '').trim().toLowerCase();

export function compare(
  { datum, type }: Source,
  { color, text: written }: Token,
  root: number,
): Verdict {
  const built = written?.trim();
  if (datum.color) {
    const hex =
      isObject(datum.data) && typeof datum.data.hex === 'string' ? parse(datum.data.hex) : null;
    const sources = hex ? [datum.color, { ...hex, alpha: datum.color.alpha }] : [datum.color];
    return color && sources.some((source) => isSameColor(source, color, built ?? ''));
  }
  // The shorthands for these have too many spellings.
  if (type === 'typography' || type === 'transition' || type === 'gradient') return undefined;
  const source = datum.parts || type === 'fontWeight' ? datumText(datum, type) : datum.text;
  if (source === undefined || !built || source.length + built.length > 4000) return undefined;
  if (source.replace(/["'\s]/g, '') === built.replace(/["'\s]/g, '')) return true;
  if (type === 'fontFamily')
    return /var\(/.test(source) ? undefined : firstFamily(source) === firstFamily(built);
  const [from, to] = [
    measureOf(source),
    measureOf(type === 'fontWeight' ? `${weightNamed(built) ?? built}` : reduce(built)),
  ];
  if (from && to) return compareMeasures(from, to, root);
  return from || to ? undefined : compareLists(source, built, root);
}
