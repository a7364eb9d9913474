import { color, colors, css, json, ruleTable } from '../support.js';

ruleTable('description', [
  [
    'absent or blank',
    json({
      a: color('red'),
      b: color('red', { $description: ' ' }),
      c: color('red', { $description: 'Ink' }),
    }),
    ['"a"', '"b"'],
  ],
  [
    'Style Dictionary’s comment',
    json({ a: { value: '#fff', comment: 'Paper' }, b: { value: '#000' } }),
    [/b has no "description"/],
  ],
  [
    'one for all themes',
    {
      'light.json': { a: color('#fff', { $description: 'Paper' }), b: color('#fff') },
      'dark.json': colors({ a: '#000', b: '#000' }),
    },
    ['"b"'],
  ],
  [
    'what has no place for one',
    { ...css(':root { --a: red }'), 'palette.json': { a: '#fff' } },
    [],
  ],
  [
    'ignored, deprecated and inherited tokens',
    json({
      g: colors({ a: 'red' }),
      h: { $extends: '{g}' },
      b: color('red', { $deprecated: true }),
    }),
    [],
    { ignore: ['g.*'] },
  ],
]);
