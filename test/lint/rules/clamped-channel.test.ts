import { colors, css, json, ruleTable } from '../support.js';

ruleTable('clamped-channel', [
  ['an alpha meant as a percentage', css(':root { --a: rgba(0, 0, 0, 50) }'), ['50 → 50%']],
  ['channels', css('a { color: rgb(300 -1 0) }'), ['300 → 255', '-1 → 0']],
  ['lightness on the wrong scale', json(colors({ a: 'oklch(70 0.1 200)' })), ['70 → 70%']],
  ['after a variable', css(':root { --a: 1 2 3 } a { color: rgb(var(--a) / 50) }'), ['50 → 50%']],
  [
    'once, where it is written',
    css(':root { --a: rgb(300 0 0); --b: color-mix(in srgb, var(--a), red) }'),
    ['300 → 255'],
  ],
  [
    'hues and wide colors',
    css('a { color: hsl(400 50% 50%); color: color(srgb 1.2 0 0); color: lab(50 200 0) }'),
    [],
  ],
  ['a calculation', css('a { color: oklch(from red calc((0.7 - l) * 999) 0 0) }'), []],
]);
