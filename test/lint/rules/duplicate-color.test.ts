import { color, colors, css, json, object, ruleTable } from '../support.js';

ruleTable('duplicate-color', [
  [
    'two notations',
    json(colors({ a: '#336699', b: 'hsl(210 50% 40%)', c: object('srgb', [0.2, 0.4, 0.6]) })),
    ['hsl(210 50% 40%) → {a}', /c is the same color as a/],
  ],
  [
    'aliases, Figma’s too',
    json({
      ...colors({ a: '#369', b: '{a}' }),
      c: color('#369', { $extensions: { 'com.figma.aliasData': { targetVariableName: 'a' } } }),
    }),
    [],
  ],
  ['inherited tokens', json({ a: colors({ x: '#369' }), b: { $extends: '{a}' } }), []],
  ['another alpha', css(':root { --a: #369; --b: #3698 }'), []],
  [
    'within one theme only',
    css(':root { --a: #fff; --b: #000; --c: red } .dark { --a: #000; --b: #fff; --c: #fff }'),
    ['#fff → var(--b) [dark]'],
  ],
  ['a color and its channels', css(':root { --a: #369; --a-rgb: 51, 102, 153 }'), []],
  [
    'a variable and the token that it is built from',
    { ...json(colors({ a: '#369' })), ...css(':root { --a: #369 }') },
    [],
  ],
  [
    'wide colors that clip alike',
    css(':root { --a: color(display-p3 0 1 0); --b: color(rec2020 0 1 0) }'),
    [],
  ],
]);
