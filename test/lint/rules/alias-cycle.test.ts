import { color, colors, css, json, object, ruleTable, scss } from '../support.js';

ruleTable('alias-cycle', [
  [
    'prints the loop once',
    json(colors({ x: '{c}', b: '{c}', c: '{a}', a: '{b}' })),
    [/a → b → c → a/],
  ],
  ['a token that is its own alias', json(colors({ a: '{a}' })), [/a refers to itself/]],
  ['two loops', json(colors({ a: '{b}', b: '{a}', c: '{d}', d: '{c}' })), ['{b}', '{d}']],
  [
    'in one theme',
    css(':root { --a: var(--b); --b: red } .dark { --b: var(--a) }'),
    ['var(--b) [dark]'],
  ],
  [
    'a local variable that takes a global one',
    css(':root { --a: var(--b); --b: red } .card { --b: var(--a); margin: 0 }'),
    [],
  ],
  [
    'a variable handed to Tailwind',
    css('@theme inline { --color-a: var(--color-a) } a { color: var(--color-a) }'),
    [],
  ],
  ['a switch made of a loop', css(':root { --on: var(--mode,); --mode: var(--on) }'), []],
  ['Sass, which assigns in order', scss('$a: red; $a: darken($a, 5%);'), []],
  [
    'pointers',
    json({ a: color(object('srgb', [{ $ref: '#/a/$value/components/0' }, 0, 0])) }),
    [/leads back to itself/],
  ],
  [
    '$extends',
    json({ a: { $extends: '{b}', x: color('#fff') }, b: { $extends: '{a}' } }),
    [/goes round in a loop/],
  ],
  [
    'a group that extends its ancestor',
    json({ a: { x: color('#fff'), b: { $extends: '{a}' } } }),
    ['{a}'],
  ],
]);
