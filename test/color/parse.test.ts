import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, parseRgba, serialize } from '../../src/color/index.js';
import { all, table } from './table.js';

const computed = (text) => {
  const color = parse(text);
  return color && serialize(color);
};

test('a color is plain data in the space that it was written in', () => {
  assert.deepEqual(parse('hsl(210 50% 40%)'), { space: 'hsl', coords: [210, 50, 40], alpha: 1 });
  assert.deepEqual(parse('oklch(70% none 0.5turn / none)'), {
    space: 'oklch',
    coords: [0.7, null, 180],
    alpha: null,
  });
  assert.deepEqual(parse('#f008'), { space: 'rgb', coords: [255, 0, 0], alpha: 136 / 255 });
});

table('parseRgba clips, rounds and gives alpha as browsers write it', parseRgba, [
  ['#1D9a06', { r: 29, g: 154, b: 6, a: 1 }],
  ['#00000080', { r: 0, g: 0, b: 0, a: 0.5 }],
  ['#00000001', { r: 0, g: 0, b: 0, a: 0.004 }],
  ['black', { r: 0, g: 0, b: 0, a: 1 }],
  ['transparent', { r: 0, g: 0, b: 0, a: 0 }],
  ['rgba(1, 2, 3, 0.1234)', { r: 1, g: 2, b: 3, a: 0.1234 }],
  ['hwb(120 30% 50%)', { r: 77, g: 128, b: 77, a: 1 }],
  ['color(display-p3 1 0 0)', { r: 255, g: 0, b: 0, a: 1 }],
  ['rgb(1 2 3 / none)', { r: 1, g: 2, b: 3, a: 0 }],
  ...all(null, [undefined, null, 12, {}, '']),
]);

table('absolute colors', computed, [
  ['#abc', 'rgb(170, 187, 204)'],
  ['#abcd', 'rgba(170, 187, 204, 0.867)'],
  ['LightSlateGrey', 'rgb(119, 136, 153)'],
  ['rgb(10%, 20%, 30%)', 'rgb(26, 51, 77)'],
  ['rgba(300 -5 10% / 150%)', 'rgb(255, 0, 26)'],
  ['hsla(-0.25turn, 100%, 50%, 0.25)', 'rgba(128, 0, 255, 0.25)'],
  ['hsl(0 150% 40%)', 'rgb(204, 0, 0)'],
  ['hsl(0 150 40)', 'rgb(255, 0, 0)'],
  ['hwb(0 120% 60%)', 'rgb(170, 170, 170)'],
  ['lab(120% 100% -50%)', 'lab(100 125 -62.5)'],
  ['lch(50 -10 -30deg)', 'lch(50 0 330)'],
  ['oklab(50% 25% none)', 'oklab(0.5 0.1 none)'],
  ['oklch(0.7 50% 200grad / 30%)', 'oklch(0.7 0.2 180 / 0.3)'],
  ['color(xyz 2 -1 50%)', 'color(xyz-d65 2 -1 0.5)'],
  ['color(srgb 1e39 0 0)', 'color(srgb calc(infinity) 0 0)'],
]);

table(
  'spellings that CSS tokenizes alike',
  computed,
  all('rgb(1, 2, 3)', [
    ' RGB( 1 , 2 , 3 )\n',
    'rgb(1 2 3',
    'rgb(1/**/2/**/3)/* unclosed',
    'r\\67 b(1 2 3)',
    '\\72\r\ngb(1 2 3)',
    'rgb(1+2+3)',
    'rgb(1.0.2e1.3E+1)',
    'rgb(1.0000000000000000000001 2 3)',
    '#\\30 10203',
  ]),
);

table(
  'what browsers refuse',
  computed,
  all(null, [
    ...[
      '#',
      '#12',
      '#12345',
      '#1234567',
      '#ggg',
      '# fff',
      'fff',
      'red;',
      'red\\',
      'red\0',
      '\u00a0red',
      '\vred',
    ],
    ...[
      'blac\u212a',
      'constructor',
      '__proto__',
      'inherit',
      'red blue',
      'rgb (1 2 3)',
      'rgb(1 2 3))',
    ],
    ...[
      'rgb(1 2)',
      'rgb(1 2 3 4)',
      'rgb(1, 2 3)',
      'rgb(1, 2, 3 / 1)',
      'rgb(1, 2%, 3)',
      'rgb(1. 2 3)',
    ],
    ...['rgb(none, 2, 3)', 'rgb(1, 2, 3, none)', 'rgb(1 2 3,)', 'rgb(10\\% 2 3)', 'rgb(1px 2 3)'],
    ...['hsl(1, 2, 3)', 'hsl(1% 2% 3%)', 'hwb(1, 2%, 3%)', 'hwba(1 2% 3%)', 'lab(1, 2, 3)'],
    ...['color(rgb 1 2 3)', 'color(lab 1 2 3)', 'color(srgb 1 2)', 'device-cmyk(0 0 0 0)'],
  ]),
);

table('color-mix()', computed, [
  ['color-mix(in srgb, red, blue)', 'color(srgb 0.5 0 0.5)'],
  ['color-mix(in srgb, 20% red, blue 20%)', 'color(srgb 0.5 0 0.5 / 0.4)'],
  ['color-mix(in srgb, red 150%, blue)', null],
  ['color-mix(in srgb, red calc(150%), blue)', 'color(srgb 1 0 0)'],
  ['color-mix(in srgb, red, transparent)', 'color(srgb 1 0 0 / 0.5)'],
  ['color-mix(in srgb, red, lime, blue 50%)', 'color(srgb 0.25 0.25 0.5)'],
  ['color-mix(oklab(0 0 0), oklab(1 0.2 0))', 'oklab(0.5 0.1 0)'],
  ['color-mix(in hsl, white, blue)', 'color(srgb 0.625 0.625 0.875)'],
  ['color-mix(in lch, lch(50 10 350), lch(50 10 30))', 'lch(50 10 10)'],
  ['color-mix(in lch longer hue, lch(50 10 350), lch(50 10 30))', 'lch(50 10 190)'],
  ['color-mix(in lch increasing hue, lch(50 10 30), lch(50 10 10))', 'lch(50 10 200)'],
  ['color-mix(in lch decreasing hue, lch(50 10 30), lch(50 10 10))', 'lch(50 10 20)'],
  ['color-mix(in lch, lch(none 10 none), lch(40 30 none))', 'lch(40 20 none)'],
  ['color-mix(in lch, lab(50 none none), lch(10 30 40))', 'lch(30 30 40)'],
  ['color-mix(in xyz, rgb(none 0 0), color(xyz 0.4 0 0))', 'color(xyz-d65 0.4 0 0)'],
  ...all(null, [
    'color-mix(in rgb, red, blue)',
    'color-mix(in srgb longer hue, red, blue)',
    'color-mix(in hsl longer, red, blue)',
    'color-mix(in srgb, 10% red 10%, blue)',
    'color-mix(in srgb, red 0, blue)',
    'color-mix(in srgb, red, blue,)',
  ]),
]);

table('colors made from another', computed, [
  ['rgb(from #336699 b g r / 50%)', 'color(srgb 0.6 0.4 0.2 / 0.5)'],
  ['rgb(from red 510 none b)', 'color(srgb 2 none 0)'],
  ['hsl(from red calc(h + 120) s l)', 'color(srgb 0 1 0)'],
  ['oklch(from oklch(0.5 0 123 / 0.4) l 0.1 h)', 'oklch(0.5 0.1 123 / 0.4)'],
  ['oklch(from black l 0.1 h)', 'oklch(0 0.1 0)'],
  ['color(from color(xyz 0.1 0.2 0.3) xyz z y x)', 'color(xyz-d65 0.3 0.2 0.1)'],
  ['contrast-color(#767676)', 'rgb(0, 0, 0)'],
  ['contrast-color(#757575)', 'rgb(255, 255, 255)'],
  ['alpha(from lab(50 10 10 / 0.8) / calc(alpha / 2))', 'lab(50 10 10 / 0.4)'],
  ...all(null, [
    'hsl(from red calc(h + 10deg) s l)',
    'rgb(from red r, g, b)',
    'rgb(from red h s l)',
    'rgb(r g b)',
    'alpha(from red / r)',
    'alpha(from red)',
  ]),
]);

const calculated = (expression) => {
  const value = parse(`color(srgb ${expression} 0 0)`)?.coords[0];
  return value === undefined ? null : +value.toFixed(9);
};

table('calculations', calculated, [
  ['calc(1 + 2 * (3 - 1) / 4)', 2],
  ['calc(50% * 3)', 1.5],
  ['calc(pi / PI + e - e)', 1],
  ['calc(NaN)', 0],
  ['calc(-infinity)', -Infinity],
  ['calc(1in / 2px + 1s / 500ms + 1khz / 1000hz + 1dppx / 96dpi)', 52],
  ['min(3, 1, 2)', 1],
  ['hypot(3%, 4%)', 0.05],
  ['clamp(none, 5, 2)', 2],
  ['clamp(3, 0, 1)', 3],
  ['round(2.5)', 3],
  ['round(-2.5)', -2],
  ['round(to-zero, -7, -2)', -6],
  ['round(up, 1, infinity)', Infinity],
  ['round(down, 1, infinity)', 0],
  ['round(infinity, infinity)', 0],
  ['round(5, 0)', 0],
  ['mod(-7, 3)', 2],
  ['mod(7, -3)', -2],
  ['mod(0, 3)', 0],
  ['mod(1, infinity)', 1],
  ['mod(-1, infinity)', 0],
  ['rem(-7, 3)', -1],
  ['sign(-3px)', -1],
  ['sin(30deg)', 0.5],
  ['cos(pi)', -1],
  ['tan(90deg)', Infinity],
  ['tan(-90deg)', -Infinity],
  ['calc(atan2(1%, 1%) / 1deg)', 45],
  ['calc(asin(1) / 1turn)', 0.25],
  ['log(8, 2)', 3],
  ['pow(2, sqrt(9))', 8],
  ['pow(1, infinity)', 1],
  ['progress(5, 0, 20)', 0.25],
  ...all(null, [
    'calc(1+2)',
    'calc(1 +2)',
    'calc(1/**/+/**/2)',
    'calc(1 + 2%)',
    'calc(1% * 1%)',
    'calc()',
    'calc(1, 2)',
  ]),
  ...all(null, [
    'pi',
    '(1)',
    'calc(-pi)',
    'calc(1fr / 1fr)',
    'round(5%)',
    'sin(1px)',
    'pow(2%, 2)',
    'mod(1)',
    'min(1, 1%)',
  ]),
]);
