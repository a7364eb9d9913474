import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  contrast,
  convert,
  deltaE,
  equivalent,
  format,
  inGamut,
  parse,
  toGamut,
} from '../../src/color/index.js';
import { nearestPassing } from '../../src/color/nearest-passing.js';
import { table } from './table.js';

const to = (decimals, value) => value && +value.toFixed(decimals) + 0;

// Chromium, Firefox and WebKit compute these for `rebeccapurple`, to within the last digit.
table('convert', (space) => convert(parse('#639'), space).coords.map((value) => to(3, value)), [
  ['hsl', [270, 50, 40]],
  ['hwb', [270, 20, 40]],
  ['lab', [32.393, 38.423, -47.691]],
  ['oklch', [0.44, 0.16, 303.373]],
  ['srgb-linear', [0.133, 0.033, 0.319]],
  ['display-p3', [0.374, 0.21, 0.579]],
  ['a98-rgb', [0.358, 0.212, 0.584]],
  ['prophoto-rgb', [0.316, 0.191, 0.495]],
  ['rec2020', [0.305, 0.168, 0.531]],
  ['xyz', [0.124, 0.075, 0.309]],
  ['xyz-d50', [0.116, 0.073, 0.233]],
]);

test('a gray has no hue', () => {
  assert.equal(convert(parse('gray'), 'oklch').coords[2], null);
  assert.equal(convert(parse('lab(50 0 0)'), 'hsl').coords[0], null);
});

test('an unknown space is the programmer’s mistake', () => {
  assert.throws(() => convert(parse('red'), 'cmyk'), /Unknown color space "cmyk"/);
  assert.throws(() => format(parse('red'), 'constructor'), TypeError);
});

table('format', ([text, notation]) => format(parse(text), notation), [
  [['#ABC', 'hex'], '#aabbcc'],
  [['rgb(255 0 0 / 0.5)', 'hex'], '#ff000080'],
  [['#ff000080', 'rgb'], 'rgb(255 0 0 / 0.5)'],
  [['#369', 'hsl'], 'hsl(210 50% 40%)'],
  [['#369', 'hwb'], 'hwb(210 20% 40%)'],
  [['white', 'oklch'], 'oklch(1 0 0)'],
  [['white', 'lab'], 'lab(100 0 0)'],
  [['red', 'oklch'], 'oklch(0.628 0.2577 29.23)'],
  [['#369', 'srgb'], 'color(srgb 0.2 0.4 0.6)'],
  [['oklch(63.7% 0.237 25.331)', 'oklch'], 'oklch(0.637 0.237 25.331)'],
  [['oklch(0.5 0.1 none / none)', 'oklch'], 'oklch(0.5 0.1 none / none)'],
  [['color(display-p3 0 1 0)', 'hsl'], 'hsl(120 100% 50%)'],
  [['color(display-p3 0 1 0)', 'srgb'], 'color(srgb -0.5116 1.0183 -0.3107)'],
]);

table('inGamut', ([text, space]) => inGamut(parse(text), space), [
  [['red'], true],
  [['oklch(0.628 0.2577 29.23)'], true],
  [['color(display-p3 1 0 0)'], false],
  [['color(display-p3 1 0 0)', 'hsl'], false],
  [['color(display-p3 1 0 0)', 'display-p3'], true],
  [['color(xyz 9 9 9)', 'lab'], true],
]);

table('toGamut', (text) => format(toGamut(parse(text)), 'hex'), [
  ['#369', '#336699'],
  ['oklch(1 0.3 100)', '#ffffff'],
  ['oklch(0 0.3 100 / 0.5)', '#00000080'],
  // culori's `toGamut` gives the same for these.
  ['color(display-p3 1 0 0)', '#ff0b0c'],
  ['color(display-p3 0 1 0)', '#00fb29'],
  ['oklch(0.7 0.4 200)', '#00b7c0'],
]);

table('contrast', ([text, background]) => to(2, contrast(parse(text), parse(background))), [
  [['black', 'white'], 21],
  [['white', '#767676'], 4.54],
  [['rgb(0 0 0 / 0.5)', 'white'], 3.98],
  [['black', 'transparent'], 21],
  [['transparent', 'red'], 1],
]);

test('nearestPassing keeps the hue and only just passes', () => {
  const white = parse('white');
  const found = nearestPassing(parse('#f80'), white, 4.5);
  const hue = (color) => convert(color, 'oklch').coords[2];
  assert.ok(contrast(found, white) >= 4.5 && contrast(found, white) < 4.6);
  assert.ok(Math.abs(hue(found) - hue(parse('#f80'))) < 1);
  assert.equal(nearestPassing(parse('red'), parse('gray'), 7), null);
});

test('deltaE is the distance in OKLab', () => {
  assert.equal(to(6, deltaE(parse('black'), parse('white'))), 1);
  assert.equal(to(6, deltaE(parse('oklab(0.5 0.03 0)'), parse('oklab(0.5 0 0.04)'))), 0.05);
});

table('equivalent', ([a, b, tolerance]) => equivalent(parse(a), parse(b), tolerance), [
  [['red', 'hsl(0 100% 50%)'], true],
  [['#ff000080', 'rgb(255 0 0 / 50%)'], true],
  [['#ffffff', '#fffffe'], false],
  [['#000000', '#000001'], false],
  [['red', '#ff0000fe'], false],
  [['red', 'color(display-p3 1 0 0)'], false],
  [['color(display-p3 1 0 0)', 'oklch(0.6486 0.2995 28.96)'], true],
  [['#ffffff', '#fffffe', 0.01], true],
  [['red', 'color(srgb 1 0 0)', 0], true],
]);
