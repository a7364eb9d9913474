import { colors, css, json, object, ruleTable } from '../support.js';

ruleTable('notation', [
  [
    'hex by default',
    css('a { color: rgb(51, 102, 153); fill: red; stroke: #369; background: transparent }'),
    ['rgb(51, 102, 153) ⇒ #336699', 'red ⇒ #ff0000'],
  ],
  [
    'another notation',
    json(colors({ a: '#336699', b: 'hsla(0, 0%, 0%, 0.5)' })),
    ['#336699 ⇒ hsl(210 50% 40%)'],
    { notation: 'hsl' },
  ],
  [
    'a color that hex cannot hold',
    css('a { color: color(display-p3 0 1 0) }'),
    ['color(display-p3 0 1 0) → #00ff00'],
  ],
  [
    'a color that others are mixed from',
    css(
      ':root { --a: #fff; --b: var(--a); --c: color-mix(in oklch, var(--b), oklch(0.5 0.1 250)) }',
    ),
    ['#fff → oklch(1 0 0)'],
    { notation: 'oklch' },
  ],
  [
    'objects and channels',
    { ...json(colors({ a: object('srgb', [0, 0, 0]) })), ...css(':root { --a: 0 0% 9% }') },
    [],
  ],
  [
    'color objects, if asked',
    json(colors({ a: object('srgb', [1, 0, 0]), b: object('oklch', [0.5, 0, 0]) })),
    [/in srgb, not oklch/],
    { notation: 'oklch', objects: true },
  ],
]);
