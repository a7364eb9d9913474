import { color, colors, object, ruleTable, type Files, type Row } from '../support.js';

const steady = { a: color('#111111'), b: color('#222222') };
const root = (text: string, selector = ':root'): string =>
  `${selector} { --a: #111; --b: #222; ${text} }`;

/** One token beside two that agree, and what its variable holds. */
function pair($type: string, $value: unknown, built: string, drifts = false): Row {
  const files = {
    'tokens.json': { ...steady, x: { $type, $value } },
    'a.css': root(`--x: ${built}`),
  };
  return [`${JSON.stringify($value)} as ${built}`, files, drifts ? [built] : []];
}

const shadow = { color: '#00000033', offsetX: '0px', offsetY: '2px', blur: '8px', spread: '0px' };
const border = { color: '#000', width: '1px', style: 'solid' };
const type = { fontFamily: 'Inter', fontSize: '16px', fontWeight: 'bold', lineHeight: 1.5 };
const motion = { duration: '200ms', delay: '0ms', timingFunction: [0, 0, 1, 1] };
const stops = [
  { color: '#f00', position: 0 },
  { color: '#00f', position: 1 },
];
const themed = (text: string): Files => ({
  'tokens/light.json': { ...steady, x: color('#fff') },
  'tokens/dark.json': { ...steady, x: color('#000') },
  'a.css': text,
});
const beside = (text: string, more: object = { x: color('#fff') }): Files => ({
  'tokens.json': { ...steady, ...more },
  'a.css': text,
});

ruleTable('drift', [
  pair('color', '#2757b8', 'hsl(220 65% 44%)'),
  pair('color', '#2757b8', '#2757b9', true),
  pair('color', '#00000033', 'rgba(0, 0, 0, 0.2)'),
  pair('color', '#00000033', 'rgba(0, 0, 0, 0.3)', true),
  pair('color', object('srgb', [0.5, 0.5, 0.5]), '#7f7f7f'),
  pair('color', object('display-p3', [0, 1, 0]), '#00ff00'),
  pair('color', '#ff0000', '255 0 0'),
  pair('dimension', '13px', '0.81rem'),
  pair('dimension', { value: 16, unit: 'px' }, '1rem'),
  pair('dimension', '16px', '1.25rem', true),
  pair('dimension', '1rem', '16px'),
  pair('dimension', '4px * 2', '8px'),
  pair('dimension', '4px', '1vw'),
  pair('number', 1.5, '1.5rem'),
  pair('number', 1.5, '1.4', true),
  pair('lineHeights', '150%', '1.5'),
  pair('duration', '200ms', '.2s'),
  pair('duration', '200ms', '.3s', true),
  pair('fontWeight', 'bold', '700'),
  pair('fontWeight', 'bold', '600', true),
  pair('fontFamily', ['Noto Sans'], `'Noto Sans', serif`),
  pair('fontFamily', ['Noto Sans'], 'Inter', true),
  pair('cubicBezier', [0.4, 0, 0.2, 1], 'cubic-bezier(.4,0,.2,1)'),
  pair('cubicBezier', [0.4, 0, 0.2, 1], 'cubic-bezier(.4,0,.6,1)', true),
  pair('shadow', shadow, '0 0.125rem 0.5rem rgb(0 0 0 / 20%)'),
  pair('shadow', shadow, '0 2px 4px #0003', true),
  [
    'the message',
    beside(root('--x: #eee')),
    [/^--x is #eee, but x is #ffffff in tokens.json. Rebuild/],
  ],
  ['a prefix', beside(':root { --my-ds-a: #111; --my-ds-b: #222; --my-ds-x: red }'), ['red']],
  [
    'Sass',
    { 'tokens.json': { ...steady, x: color('#fff') }, 'a.scss': '$a: #111; $b: #222; $x: red;' },
    ['red'],
  ],
  [
    'another size of rem',
    beside(root('--x: 0.8rem; --y: 1.2rem; --z: 2rem'), {
      $type: 'dimension',
      x: { $value: '8px' },
      y: { $value: '12px' },
      z: { $value: '24px' },
    }),
    ['2rem'],
  ],
  [
    'a member',
    beside(root('--x-font-size: 12px; --x-font-weight: 700'), {
      x: { $type: 'typography', $value: { fontSize: '14px', fontWeight: 'bold' } },
    }),
    ['12px'],
  ],
  [
    'not what only follows',
    beside(root('--x: red; --y: var(--x)'), colors({ x: '#fff', y: '{x}' })),
    ['red'],
  ],
  ['themes that agree', themed(root('--x: #fff') + '.dark { --x: #000 }'), []],
  ['one theme that does not', themed(root('--x: #fff') + '.dark { --x: #333 }'), ['#333 [dark]']],
  [
    'a theme that lacks its override',
    themed(root('--x: #fff') + '.dark { --a: #111 }'),
    ['#fff [dark]'],
  ],
  [
    'a build that lacks a token which it uses',
    themed(':root { --b: #222; --x: #fff; --y: var(--a) }'),
    [],
  ],
  ['a build of one theme', themed(root('--x: #000')), []],
  [
    'a file for each theme',
    { ...themed(''), 'light.css': root('--x: #fff'), 'dark.css': root('--x: #fff') },
    ['#fff [dark]'],
  ],
  [
    'a theme that the tokens lack',
    beside(root('--x: #fff') + '.dark { --x: #000 } [data-theme=sea] { --x: teal }'),
    [],
  ],
  [
    'a query that is no theme',
    beside(root('--x: #fff') + '@media (min-width: 9em) { :root { --x: red } }'),
    [],
  ],
  ['an override', beside(':root { --x: red }'), []],
  ['other values throughout', beside(':root { --a: red; --b: blue; --x: #fff }'), []],
  [
    'a brand beside the true build',
    { ...beside(root('--x: #fff')), 'sea.css': root('--x: teal') },
    [],
  ],
  pair('color', '#ff000080', '255 0 0'),
  pair('dimension', '0.125rem', '0.128rem', true),
  pair('shadow', shadow, '2px 0 8px #0003', true),
  pair('shadow', shadow, 'inset 0 2px 8px #0003'),
  pair('shadow', [shadow, { ...shadow, blur: '1px' }], '0 2px 1px #0003, 0 2px 8px #0003'),
  pair('shadow', [shadow, { ...shadow, blur: '1px' }], '0 2px 8px #0003', true),
  pair('border', border, '1px solid #000'),
  pair('border', border, '1px dashed #000', true),
  pair('border', { ...border, style: { dashArray: ['2px'], lineCap: 'round' } }, '1px dotted #000'),
  pair('typography', type, `700 1rem/24px 'Inter', sans-serif`),
  pair('typography', type, '700 1.25rem/1.5 Inter', true),
  pair('typography', type, '400 1rem/1.5 Inter', true),
  pair('transition', motion, '.2s cubic-bezier(0,0,1,1)'),
  pair('transition', motion, '.3s cubic-bezier(0,0,1,1) 0s', true),
  pair('gradient', stops, 'linear-gradient(90deg, red 0%, blue 100%)'),
  pair('gradient', stops, 'linear-gradient(90deg, red 0%, teal 100%)', true),
  [
    'a stylesheet for one group',
    {
      'tokens.json': {
        ink: { ...steady, x: color('#fff') },
        other: colors({ c: '#111', d: '#111', e: '#111', f: '#111' }),
      },
      'a.css': ':root { --ink-a: #111; --ink-b: #222; --ink-x: red }',
    },
    ['red'],
  ],
  [
    'a file for a theme that the tokens call otherwise',
    { ...themed(''), 'light.css': root('--x: #fff'), 'light-sepia.css': root('--x: #fed') },
    [],
  ],
]);
