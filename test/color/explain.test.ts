import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain } from '../../src/color/index.js';
import { inspect } from '../../src/color/inspect.js';
import { table } from './table.js';

function verdict(text) {
  const problem = explain(text);
  if (!problem) return null;
  const { code, start, end, suggestion } = problem;
  return [code, text.slice(start, end), ...(suggestion ? [suggestion] : [])];
}

table('the code, the wrong characters and the suggestion', verdict, [
  ['red', null],
  [' /* */ ', ['empty', '']],
  ['#1D9a6', ['hex-length', '#1D9a6']],
  ['#1D9g06', ['hex-digit', 'g']],
  ['#ffOOOO', ['hex-digit', 'OOOO', '#ff0000']],
  ['#red', ['hex-digit', 'r', 'red']],
  ['gren', ['unknown-name', 'gren', 'green']],
  ['ff0000', ['unknown-name', 'ff0000', '#ff0000']],
  ['inherit', ['not-a-color', 'inherit']],
  ['red blue', ['multiple-colors', 'blue']],
  ['red;', ['unexpected', ';', '#ff0000']],
  ['rbg(1 2 3)', ['unknown-function', 'rbg(', 'rgb(1 2 3)']],
  ['argb(1, 2, 3, 4)', ['unknown-function', 'argb(']],
  ['color(p3 1 0 0)', ['unknown-space', 'p3', 'color(display-p3 1 0 0)']],
  ['rgb(255,2)', ['missing-channel', ')']],
  ['rgb(1 2 3 /)', ['missing-channel', ')']],
  ['rgb(1 2 3 0.5)', ['extra-channel', '0.5', 'rgb(1 2 3 / 0.5)']],
  ['rgb(1 2 3deg)', ['bad-channel', '3deg']],
  ['rgb(1 calc(1px) 3)', ['bad-channel', 'calc(1px)']],
  ['hsl(210, 50, 40)', ['bad-channel', '50', 'hsl(210 50% 40%)']],
  ['oklch(0.7, 0.1, 200)', ['bad-separator', ',', 'oklch(0.7 0.1 200)']],
  ['rgb(calc(1+2) 0 0)', ['bad-math', '+2', 'rgb(calc(1 + 2) 0 0)']],
  ['rgb(calc(1 + 2%) 0 0)', ['bad-math', '1 + 2%']],
  ['rgb(pow(2) 0 0)', ['bad-math', 'pow(2)']],
  ['color-mix(in srgb red, blue)', ['bad-separator', 'red', 'color-mix(in srgb, red, blue)']],
  ['color-mix(in srgb, red 0.3, blue)', ['bad-percentage', '0.3']],
  ['color-mix(in srgb, red, bleu)', ['unknown-name', 'bleu', 'color-mix(in srgb, red, blue)']],
]);

test('a message is one short line that spells out what can’t be seen', () => {
  assert.equal(explain('red\u200b').message, '“redU+200B” is not a color name.');
  assert.equal(
    explain('red \u001b[31m\n!').message,
    '“U+001B[31m !” doesn’t belong after the color.',
  );
  assert.ok(explain('x'.repeat(5000)).message.length < 100);
});

const clamps = (text) =>
  inspect(text, { variables: { '--rgb': '0, 0, 0' } }).clamps.map(
    ({ channel, start, end, used }) => [channel, text.slice(start, end), used],
  );

table('inspect finds what is clamped', clamps, [
  ['rgb(255 0 0 / 100%)', []],
  [
    'rgba(300, 0, 0, 50)',
    [
      ['red', '300', '255'],
      ['alpha', '50', '1'],
    ],
  ],
  ['rgba(var(--rgb), 50)', [['alpha', '50', '1']]],
  ['hsl(400, 150%, 50%)', [['saturation', '150%', '100%']]],
  ['oklch(70 0.1 200)', [['lightness', '70', '1']]],
]);

table(
  'inspect finds what some engine lacks',
  (text) => inspect(text).unportable.map(({ engines }) => `${engines}`),
  [
    ['color-mix(in srgb, red, rgb(calc(2 * 50%) 0 0))', []],
    ['color-mix(red, blue)', ['Chromium,Firefox']],
    ['color-mix(in srgb, red, lime, blue)', ['Firefox']],
    ['color-mix(in srgb, red 0%, blue 0%)', ['Chromium']],
    ['alpha(from color(display-p3-linear 1 0 0) / 0.5)', ['Chromium', 'Chromium,Firefox']],
    ['rgb(calc(1px / 1px) 0 0)', ['Chromium,WebKit']],
  ],
);
