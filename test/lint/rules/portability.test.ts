import { colors, css, json, ruleTable } from '../support.js';

ruleTable('portability', [
  [
    'color-mix() with no space',
    css('a { color: color-mix(red, blue) }'),
    [/WebKit refuses color-mix\(\) without a color space/],
  ],
  [
    'a new space in a token',
    json(colors({ a: 'color(display-p3-linear 1 0 0)', b: '{a}' })),
    [/WebKit refuses display-p3-linear/],
  ],
  [
    'under @supports',
    css('@supports (color: color-mix(red, blue)) { a { color: color-mix(red, blue) } }'),
    [],
  ],
  ['what all accept', css('a { color: oklch(from light-dark(red, blue) l c h / 50%) }'), []],
]);
