import { colors, css, json, object, ruleTable } from '../support.js';

ruleTable('gamut', [
  [
    'outside sRGB, where it is written',
    css(
      ':root { --a: color(display-p3 0 1 0); --b: var(--a); --c: color-mix(in oklab, var(--a) 99%, red); --d: oklch(0.5 0.1 250) }',
    ),
    [/display-p3 0 1 0\) is outside srgb/],
  ],
  [
    'a color object',
    json(colors({ a: object('oklch', [0.7, 0.35, 150]) })),
    [/The nearest color inside is oklch/],
  ],
  [
    'a wider gamut',
    css(':root { --a: color(display-p3 0 1 0); --b: color(rec2020 0 1 0) }'),
    [/rec2020 0 1 0\) is outside display-p3/],
    { gamut: 'display-p3' },
  ],
  [
    'for screens that can show it',
    css('@media (color-gamut: p3) { :root { --a: color(display-p3 0 1 0) } }'),
    [],
  ],
]);
