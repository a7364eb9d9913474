import { color, css, json, ruleTable } from '../support.js';

ruleTable('alias-type', [
  [
    'a number',
    json({ n: { $type: 'number', $value: 2 }, a: color('{n}'), b: color('{a}') }),
    ['{n}'],
  ],
  [
    'the color of a border',
    json({
      n: { $type: 'dimension', $value: '1px' },
      b: { $type: 'border', $value: { color: '{n}', width: '{n}' } },
    }),
    ['{n}'],
  ],
  [
    'a color where a dimension is needed',
    json({ a: color('#fff'), d: { $type: 'dimension', $value: '{a}' } }),
    ['{a}'],
  ],
  [
    'the target’s type goes before the group’s',
    json({ n: { $type: 'number', $value: 2 }, g: { $type: 'color', a: { $value: '{n}' } } }),
    [],
  ],
  [
    'a color under a loose type',
    json({ o: { type: 'other', value: '#fff' }, a: { type: 'color', value: '{o}' } }),
    [],
  ],
  [
    'a whole border',
    json({ b: { $type: 'border', $value: { color: 'red' } }, a: color('{b}') }),
    [/has the type border/],
  ],
  [
    'any two types',
    json({
      t: { $type: 'duration', $value: '1s' },
      d: { $type: 'dimension', $value: '{t}' },
      e: { $type: 'dimension', $value: '{d}' },
    }),
    [/t has the type duration, and dimension is needed/],
  ],
  [
    'members and items of a composite',
    json({
      n: { $type: 'fontFamily', $value: 'Inter' },
      s: { $type: 'shadow', $value: ['{n}', { blur: '{n}' }] },
    }),
    ['{n}', '{n}'],
  ],
  [
    'Tokens Studio keeps numbers under many types',
    json({
      n: { type: 'number', value: '4' },
      c: { type: 'color', value: '#fff' },
      a: { type: 'spacing', value: '{n}' },
      b: { type: 'sizing', value: '{c} * 2' },
    }),
    ['{c} * 2'],
  ],
  ['a token in $extends', json({ a: color('#fff'), b: { $extends: '{a}' } }), ['{a}']],
  [
    'a length in CSS',
    css(':root { --gap: 4px } a { color: var(--gap); margin: var(--gap) }'),
    ['var(--gap)'],
  ],
  [
    'bare channels in CSS',
    css(':root { --a: 0 0% 9% } a { color: var(--a) }'),
    ['var(--a) → hsl(var(--a))'],
  ],
  [
    'a variable that a rule redefines',
    css(':root { --a: 0 } .b { --a: red } a { color: var(--a) }'),
    [],
  ],
  [
    'a color where CSS needs a length',
    css(':root { --a: red } a { padding: var(--a); border: var(--a); border-width: var(--a) }'),
    [/padding does not take/, /border-width does not take/],
  ],
  [
    'a pointer to a value of another type',
    json({
      t: { $type: 'duration', $value: { value: 1, unit: 's' } },
      d: { $type: 'dimension', $value: { $ref: '#/t/$value' } },
    }),
    [/duration, and dimension is needed/],
  ],
]);
