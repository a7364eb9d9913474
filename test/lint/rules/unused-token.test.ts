import { color, colors, css, json, object, ruleTable, scss } from '../support.js';

ruleTable('unused-token', [
  [
    'in a token file',
    {
      ...json({ color: colors({ a: '#111', b: '{color.a}', c: '#222' }) }),
      ...css('a { color: var(--color-b) }'),
    },
    ['"c"'],
  ],
  [
    'once for all themes',
    css(':root { --a: red; --b: red; --gap: 1px } .dark { --a: blue } a { color: var(--b) }'),
    ['--a', '--gap'],
  ],
  ['a use in an at-rule', scss('$a: red; $b: blue; @include theme($a);'), ['$b']],
  [
    'a use by a pointer',
    json({
      a: color(object('srgb', [0, 0, 1])),
      b: color(object('srgb', [{ $ref: '#/a/$value/components/2' }, 0, 0])),
    }),
    ['"b"'],
  ],
  ['ignored names', css(':root { --public-a: red }'), [], { ignore: ['--public-*'] }],
  [
    'a Sass variable in a query or a call',
    scss('$wide: 9em; $n: 2; $old: 1px; @media (min-width: $wide) { a { @include b($n) } }'),
    ['$old'],
  ],
  ['another tool’s variable', css(':root { --bs-border-radius: 0 }'), []],
  [
    'a member’s variable uses its composite',
    {
      ...json({ body: { $type: 'typography', $value: { fontSize: '1rem' } } }),
      ...css('a { font-size: var(--body-font-size) }'),
    },
    [],
  ],
]);
