import { color, colors, css, json, ruleTable } from '../support.js';

const red = color('red');

ruleTable('naming', [
  [
    'a group is reported once',
    json({ brandColors: colors({ a: 'red', b: 'red' }) }),
    ['"brandColors" → brand-colors'],
  ],
  [
    'digits, any script and the format’s keys',
    json({ 'gray-100': { $root: red, '2xl': red, 青: red } }),
    [],
  ],
  [
    'a variable',
    css(':root { --btnBg: red; --_a-b: red; --text-xs--line-height: 1 }'),
    ['--btnBg → --btn-bg'],
  ],
  [
    'not one that is built from a token',
    { ...json({ a: { b: red } }), ...css(':root { --aB: red }') },
    [],
  ],
  [
    'camelCase',
    json(colors({ inkSoft: 'red', 'ink-hard': 'red' })),
    ['"ink-hard" → inkHard'],
    { case: 'camelCase' },
  ],
  [
    'PascalCase',
    json(colors({ InkSoft: 'red', ink: 'red' })),
    ['"ink" → Ink'],
    { case: 'PascalCase' },
  ],
  [
    'snake_case',
    json(colors({ ink_soft: 'red', 'Ink Hard': 'red' })),
    ['"Ink Hard" → ink_hard'],
    { case: 'snake_case' },
  ],
  [
    'SCREAMING_SNAKE_CASE',
    json(colors({ INK_1: 'red', inkHard: 'red' })),
    ['"inkHard" → INK_HARD'],
    { case: 'SCREAMING_SNAKE_CASE' },
  ],
  [
    'a pattern, in place of a case',
    json({ color: { inkSoft: red }, ink: red }),
    ['"ink"'],
    { pattern: '^color\\.' },
  ],
  [
    'ignored and deprecated tokens',
    json({ A: { b: red }, B: color('red', { $deprecated: true }) }),
    [],
    { ignore: ['A.*'] },
  ],
  [
    'required names',
    json({ button: { a: { bg: red, text: { rest: red } }, b: { bg: red, txet: red } } }),
    [/button.b has no "text". Is "txet"/],
    { required: [{ group: 'button.*', names: ['bg', 'text'] }] },
  ],
  [
    'Figma’s names',
    { 'a.json': { variables: [{ name: 'ink/Soft', valuesByMode: { a: '#000' } }] } },
    ['ink/Soft → soft'],
  ],
]);
