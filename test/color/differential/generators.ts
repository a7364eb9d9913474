/** Seeded, shrinkable generators of CSS colors: well-formed ones, and slightly damaged ones. */
import fc, { type Arbitrary } from 'fast-check';
import { colorNames } from '../../../src/color/names.js';

type Text = Arbitrary<string>;

const pick = (words: string): Text => fc.constantFrom(...words.split(' '));
const weighted = (...choices: [number, Text][]): Text =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** A template whose holes are generators. */
function text(strings: TemplateStringsArray, ...holes: (Text | string)[]): Text {
  const parts = holes.map((hole) => (typeof hole === 'string' ? fc.constant(hole) : hole));
  return fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
}

const maybe = (part: Text): Text => weighted([2, fc.constant('')], [1, part]);

/** A number from `low` to `high`, in steps that suit the range. */
function between(low: number, high: number): Text {
  const scale = high - low > 10 ? 10 : 1000;
  const steps = fc.integer({ min: Math.round(low * scale), max: Math.round(high * scale) });
  return fc.noBias(steps).map((step) => `${step / scale}`);
}

interface Channel {
  low: number;
  high: number;
  hue?: boolean;
}

const range = (high: number, low = 0): Channel => ({ low, high });
const hue: Channel = { low: 0, high: 360, hue: true };
const unit = range(1);

const functions: Record<string, [keywords: string, ...Channel[]]> = {
  rgb: ['r g b', range(255), range(255), range(255)],
  hsl: ['h s l', hue, range(100), range(100)],
  hwb: ['h w b', hue, range(100), range(100)],
  lab: ['l a b', range(100), range(125, -125), range(125, -125)],
  lch: ['l c h', range(100), range(150), hue],
  oklab: ['l a b', unit, range(0.4, -0.4), range(0.4, -0.4)],
  oklch: ['l c h', unit, range(0.4), hue],
};
const rgbSpaces = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020';
const xyzSpaces = 'xyz xyz-d50 xyz-d65';

const angle = fc.oneof(
  text`${between(-400, 800)}deg`,
  text`${between(-400, 400)}grad`,
  text`${between(-4, 4)}rad`,
  text`${between(-1, 2)}turn`,
);

/** A calculation over `value`, which may be of any one type. */
function calculation(value: Text): Text {
  const factor = fc.oneof(
    between(0.1, 2),
    pick('pi e'),
    text`${pick('sin cos')}(${fc.oneof(angle, between(-3, 3))})`,
    text`${pick('sqrt exp log abs')}(${between(0.1, 2)})`,
    text`pow(${between(0.1, 2)}, ${between(-1, 2)})`,
    text`sign(${value})`,
  );
  return fc.oneof(
    text`calc(${value})`,
    text`calc(${value} ${pick('+ -')} ${value})`,
    text`calc(${value}${fc.constantFrom('*', ' * ')}${factor})`,
    text`calc((${value} + ${value}) / ${between(1, 4)})`,
    text`${pick('min max hypot')}(${value}, ${value})`,
    text`clamp(${value}, ${value}, ${value})`,
    text`abs(${value} - ${value})`,
  );
}

/** Steps are powers of two, so that 32-bit and 64-bit floats fall on the same side of each. */
function stepped(value: Text, large: boolean): Text {
  const step = pick(large ? '8 -16 64' : '0.25 -0.125');
  return fc.oneof(
    text`round(${maybe(text`${pick('nearest up down to-zero')}, `)}${value}, ${step})`,
    text`${pick('mod rem')}(${value}, ${step})`,
  );
}

function channel({ low, high, hue }: Channel, keywords?: string): Text {
  const margin = (high - low) / 4;
  const number = between(low, high);
  const withUnit = hue ? angle : text`${between(low ? -100 : 0, 100)}%`;
  const choices: [number, Text][] = [
    [16, number],
    [8, withUnit],
    [2, between(low - margin, high + margin)],
    [2, pick(`0 ${high} ${hue ? '180 -0' : '0% 100% 120% -10%'}`)],
    [1, text`${pick('+ -')}${pick('.5 1e-1 2E+0 0.0 00.25')}`],
    [2, fc.constant('none')],
    [2, calculation(number)],
    [1, calculation(withUnit)],
    [1, stepped(number, high > 1)],
  ];
  if (hue) choices.push([1, text`${pick('asin acos atan')}(${between(-1, 1)})`]);
  if (keywords)
    choices.push([40, pick(keywords)], [16, calculation(fc.oneof(pick(keywords), number))]);
  return weighted(...choices);
}

/** Three channels and perhaps alpha. With `keywords`, each channel may use its own. */
function channels(list: Channel[], keywords?: string): Text {
  const [x, y, z] = list.map((one, i) => channel(one, keywords?.split(' ')[i]));
  return text`${x!} ${y!} ${z!}${maybe(text` / ${channel(unit, keywords && 'alpha')}`)}`;
}

function modern(origin?: Text): Text {
  const from = origin ? text`from ${origin} ` : '';
  const unitCube = (spaces: string, keywords: string): Text =>
    text`color(${from}${pick(spaces)} ${channels([unit, unit, unit], origin && keywords)})`;
  return fc.oneof(
    ...Object.entries(functions).map(
      ([name, [keywords, ...list]]) => text`${name}(${from}${channels(list, origin && keywords)})`,
    ),
    unitCube(rgbSpaces, 'r g b'),
    unitCube(xyzSpaces, 'x y z'),
  );
}

const byte = weighted([5, between(0, 255)], [1, between(-50, 300)]);
const percent = text`${weighted([5, between(0, 100)], [1, between(-20, 120)])}%`;
const legacyAlpha = maybe(text`, ${fc.oneof(between(0, 1.2), percent)}`);
const legacy = fc.oneof(
  text`${pick('rgb rgba')}(${byte}, ${byte}, ${byte}${legacyAlpha})`,
  text`${pick('rgb rgba')}(${percent},${percent},${percent}${legacyAlpha})`,
  text`${pick('hsl hsla')}(${fc.oneof(byte, angle)}, ${percent}, ${percent}${legacyAlpha})`,
);

const hexDigit = fc.constantFrom(...'0123456789abcdefABCDEF');
const hex = fc
  .tuple(fc.array(hexDigit, { minLength: 8, maxLength: 8 }), fc.constantFrom(3, 4, 6, 8))
  .map(([digits, count]) => `#${digits.slice(0, count).join('')}`);

export const absoluteColor = weighted(
  [2, hex],
  [1, fc.constantFrom(...colorNames)],
  [2, legacy],
  [8, modern()],
);

const method = weighted(
  [1, pick(`${rgbSpaces} ${xyzSpaces} lab oklab`)],
  [
    1,
    text`${pick('hsl hwb lch oklch')}${maybe(text` ${pick('shorter longer increasing decreasing')} hue`)}`,
  ],
);

function mixOf(color: Text): Text {
  const weight = weighted(
    [8, text`${between(1, 100)}%`],
    [1, calculation(text`${between(1, 60)}%`)],
  );
  const part = fc.oneof(color, text`${color} ${weight}`, text`${weight} ${color}`);
  return text`color-mix(in ${method}, ${part}, ${part})`;
}

const derivedFrom = (color: Text): Text =>
  weighted([8, mixOf(color)], [8, modern(color)], [1, text`contrast-color(${color})`]);

/** What only some engines accept. */
const newest = fc.oneof(
  text`color(display-p3-linear ${channels([unit, unit, unit])})`,
  text`alpha(from ${absoluteColor} / ${channel(unit, 'alpha')})`,
  text`color-mix(${hex}, ${hex} ${between(1, 99)}%)`,
  text`color-mix(in ${method}, ${hex}, ${hex} ${between(1, 99)}%, ${hex})`,
  text`rgb(calc(${between(0, 2)}in / ${between(1, 3)}px) 0 calc(255 * progress(${between(0, 9)}, 2, 8)))`,
);

const derivedColor = derivedFrom(absoluteColor);
const plainlyWritten = weighted(
  [10, absoluteColor],
  [10, derivedColor],
  [2, derivedFrom(derivedColor)],
  [1, newest],
);

const edit = (color: Text, edits: ((source: string, at: number) => string)[]): Text =>
  fc
    .tuple(color, fc.constantFrom(...edits), fc.noBias(fc.nat(999)))
    .map(([source, change, place]) => change(source, Math.floor((place / 1000) * source.length)));

/** Changes the first match of `pattern` from the chosen place on. */
const replacing =
  (pattern: RegExp, replacement: (match: string) => string) =>
  (source: string, at: number): string =>
    source.slice(0, at) + source.slice(at).replace(pattern, replacement);

/** Other spellings that CSS tokenizes alike. */
const respelled = edit(plainlyWritten, [
  (source) => source.toUpperCase(),
  (source) => ` \t${source}\n`,
  (source) => source.replace(/\)+$/, ''),
  (source) => source.replaceAll(', ', ','),
  replacing(/ /, () => ' /* a, b) */\n'),
  replacing(/(?<![\d.][a-z]*)[a-z]/, (letter) => `\\${letter.charCodeAt(0).toString(16)} `),
]);

export const wellFormedColor = weighted([4, plainlyWritten], [1, respelled]);

export const damagedColor = edit(wellFormedColor, [
  replacing(/./, () => ''),
  replacing(/./, (character) => character + character),
  replacing(/ /, () => ', '),
  replacing(/ /, () => '/**/'),
  replacing(/[,/%]/, () => ''),
  replacing(/ [^ )]+/, () => ''),
  replacing(/ [^ )]+/, (word) => word + word),
  ...['%', 'deg', 'px', 'e', '.'].map((suffix) =>
    replacing(/\d(?![\d.])/, (digit) => digit + suffix),
  ),
  ...[...' ,/()-+#\\;\u00a0\u212a'].map((character) => replacing(/^/, () => character)),
]);

export const anyColor = weighted([3, wellFormedColor], [1, damagedColor]);

/** Without a seed, other colors each time. */
export function sampleColors(numRuns: number, seed?: number): string[] {
  return fc.sample(anyColor, { numRuns, seed });
}
