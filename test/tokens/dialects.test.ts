/** Each dialect resolves as its own specification or tool says. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BLACK, BLUE, paletteTable, RED, WHITE } from '../graph/support.js';
import { color, colors, json, object, ruleTable, type Files } from '../lint/support.js';
import { valuesOf } from './support.js';

const red = object('srgb', [1, 0, 0]);
const number = ($value: unknown): object => ({ $type: 'number', $value });

function resolver(base: object, light: object, dark: object): Files {
  const contexts = { light: [{ $ref: 'light.json' }], dark: [{ $ref: 'dark.json' }] };
  const resolutionOrder = [{ $ref: 'base.json' }, { type: 'modifier', name: 'theme', contexts }];
  return {
    'a.resolver.json': { version: '2025.10', resolutionOrder },
    'base.json': base,
    'light.json': light,
    'dark.json': dark,
  };
}

const sources = (...list: object[]): object => ({
  version: '2025.10',
  resolutionOrder: [{ type: 'set', name: 'a', sources: list }],
});

paletteTable('$ref and $extends', [
  [
    'the same name in another file',
    { 'a.json': colors({ x: { $ref: 'b.json#/x/$value' } }), 'b.json': colors({ x: red }) },
    { default: { x: RED } },
  ],
  [
    'a file’s token, though a theme overrides it',
    resolver(colors({ x: red }), {}, { ...colors({ x: 'blue' }), y: { $ref: 'base.json#/x' } }),
    { light: { x: RED }, dark: { x: BLUE, y: RED } },
  ],
  [
    'a file that is no source',
    {
      'a.resolver.json': sources(colors({ a: { $ref: 'b.json#/x/$value' } })),
      'b.json': colors({ x: red }),
    },
    { default: { a: RED, x: RED } },
  ],
  [
    'a component follows the theme',
    resolver(
      {
        n: number(0),
        a: color(object('srgb', [1, { $ref: '#/n/$value' }, { $ref: '#/a/$value/components/1' }])),
        b: color(object('srgb', [{ $ref: '#/a/$value/components/1' }, 0, 0])),
      },
      {},
      { n: number(1) },
    ),
    { light: { a: RED, b: BLACK }, dark: { a: WHITE, b: RED } },
  ],
  [
    'two tokens take parts of each other',
    json(
      colors({
        a: object('srgb', [1, 0, { $ref: '#/b/$value/components/0' }]),
        b: object('srgb', [0, 0, { $ref: '#/a/$value/components/0' }]),
      }),
    ),
    { default: { a: RED, b: BLUE } },
  ],
  [
    'an earlier source’s own token beats an inherited one',
    resolver(
      { a: colors({ x: 'red', y: 'red' }), b: colors({ x: 'blue' }) },
      {},
      { b: { $extends: '{a}' } },
    ),
    {
      light: { 'a.x': RED, 'a.y': RED, 'b.x': BLUE },
      dark: { 'a.x': RED, 'a.y': RED, 'b.x': BLUE, 'b.y': RED },
    },
  ],
  [
    'a token replaces an inherited group',
    json({ a: { x: colors({ y: 'red' }) }, b: { $extends: '{a}', x: color('blue') } }),
    { default: { 'a.x.y': RED, 'b.x': BLUE } },
  ],
  [
    'an empty group is extended',
    json({ a: {}, b: { $extends: '{a}', x: color('red') } }),
    { default: { 'b.x': RED } },
  ],
  [
    'a key beside a source’s $ref replaces that key',
    {
      'a.resolver.json': sources({ $ref: 'b.json', g: colors({ y: 'blue' }) }),
      'b.json': { g: colors({ x: 'red' }), z: color('red') },
    },
    { default: { 'g.y': BLUE, z: RED } },
  ],
  [
    'a fragment with no first slash',
    {
      'a.resolver.json': sources({ $ref: 'b.json#sets/c' }),
      'b.json': { sets: { c: { sources: [colors({ a: 'red' })] } } },
    },
    { default: { a: RED } },
  ],
]);

ruleTable('broken-alias', [
  [
    'a file that is not there',
    json({ a: color(red), b: color({ $ref: 'no.json#/a/$value' }) }),
    ['no.json#/a/$value'],
  ],
  ['{a.$value} in 2025.10', json(colors({ a: red, b: '{a.$value}' })), ['{a.$value} → {a}']],
  [
    'a member that is not there',
    json({ a: { type: 'border', value: { width: '1px' } }, b: { value: '{a.value.color}' } }),
    [/a has no "color"/],
  ],
  [
    'what a nested alias comes to',
    json({ n: { value: '9' }, a: { value: '{gray.{n}}' } }),
    [/no token named gray\.9/],
  ],
  [
    'an older alias into a known group',
    json({ g: { ink: { value: '#fff' } }, a: { value: '$g.lost' }, b: { value: '$sass' } }),
    ['$g.lost'],
  ],
]);

ruleTable('deprecated', [
  [
    'an extending group',
    json({
      a: colors({ x: 'red' }),
      b: { $extends: '{a}', $deprecated: true },
      c: color('{b.x}'),
      d: color('{a.x}'),
    }),
    ['{b.x}'],
  ],
  [
    'a group that extends a deprecated one',
    json({
      a: { $deprecated: true, x: color('red') },
      b: { $extends: '{a}', y: color('red') },
      c: color('{b.y}'),
    }),
    ['{b.y}'],
  ],
  [
    'one that says it is live',
    json({
      a: { $deprecated: true, x: color('red') },
      b: { $extends: '{a}', $deprecated: false },
      c: color('{b.x}'),
    }),
    [],
  ],
  [
    'a group of another source',
    resolver({ a: { $deprecated: true } }, { a: colors({ x: 'red' }), b: color('{a.x}') }, {}),
    ['{a.x} [light]'],
  ],
  [
    'not one of a rival source',
    resolver({}, { a: colors({ x: 'red' }), b: color('{a.x}') }, { a: { $deprecated: true } }),
    [],
  ],
]);

ruleTable('invalid-color', [
  [
    'another source’s root type',
    resolver({ $type: 'color' }, { a: { $value: 'nope' } }, {}),
    [/nope/],
  ],
  [
    'not that of a file that is merely near',
    { 'a.json': { $type: 'color', a: { $value: 'red' } }, 'b.json': { b: { $value: '4px' } } },
    [],
  ],
  [
    'Tokens Studio has no loose colors',
    json({ s: { a: { type: 'color', value: 'ff0000' } }, $themes: [] }),
    [/ff0000/],
  ],
]);

const paint = (value: string): object => ({ type: 'color', value });
const other = (value: string): object => ({ type: 'other', value });
const studio = (sets: object): Files =>
  json({ ...sets, $themes: [], $metadata: { tokenSetOrder: Object.keys(sets) } });

paletteTable('Tokens Studio', [
  [
    'an alias within an alias follows the theme',
    studio({
      core: { g: { 1: paint('#fff'), 9: paint('#000') }, a: paint('{g.{step}}') },
      light: { step: other('1'), b: paint('#fff') },
      dark: { step: other('9'), b: paint('#000') },
    }),
    {
      light: { 'g.1': WHITE, 'g.9': BLACK, a: WHITE, b: WHITE },
      dark: { 'g.1': WHITE, 'g.9': BLACK, a: BLACK, b: BLACK },
    },
  ],
  [
    'a member of a composite, also through an alias',
    studio({
      s: {
        b: { type: 'border', value: { color: '{r}' } },
        c: { type: 'border', value: '{b}' },
        r: paint('#f00'),
        a: paint('{c.color}'),
      },
    }),
    { default: { r: RED, a: RED } },
  ],
  [
    'the older aliases',
    json({ g: { r: paint('#f00') }, a: paint('$g.r'), b: paint('rgba($g.r, 0.2)') }),
    { default: { 'g.r': RED, a: RED, b: '#ff000033' } },
  ],
  [
    'a later set overrides',
    studio({ core: { a: paint('#fff') }, mine: { a: paint('#000') } }),
    { default: { a: BLACK } },
  ],
  [
    '{a.$value} in a draft',
    json(colors({ a: '#f00', b: '{a.$value}' })),
    { default: { a: RED, b: RED } },
  ],
]);

it('gives each type as CSS', async () => {
  const px = (value: number): object => ({ value, unit: 'px' });
  const layer = { color: '{ink}', offsetX: px(0), offsetY: '{gap}', blur: px(2), spread: px(0) };
  const values = {
    ink: ['color', red],
    gap: ['dimension', px(4)],
    font: ['fontFamily', ['Noto Sans', 'serif']],
    ease: ['cubicBezier', [0, 0, 1, 1]],
    line: ['border', { color: '{ink}', width: '{gap}', style: 'solid' }],
    fade: [
      'transition',
      {
        duration: { value: 1, unit: 's' },
        delay: { value: 0, unit: 'ms' },
        timingFunction: '{ease}',
      },
    ],
    low: ['shadow', layer],
    high: ['shadow', ['{low}', { ...layer, inset: true }]],
    ramp: ['gradient', [{ color: '{ink}', position: 2 }]],
    body: [
      'typography',
      { fontFamily: '{font}', fontSize: '{gap}', fontWeight: 'semi-bold', lineHeight: 1.5 },
    ],
  };
  const tree = Object.fromEntries(
    Object.entries(values).map(([name, [$type, $value]]) => [name, { $type, $value }]),
  );
  assert.deepEqual((await valuesOf(json(tree))).default, {
    ink: RED,
    gap: '4px',
    font: '"Noto Sans", serif',
    ease: 'cubic-bezier(0, 0, 1, 1)',
    line: '4px solid #ff0000',
    fade: '1s cubic-bezier(0, 0, 1, 1) 0ms',
    low: '0px 4px 2px 0px #ff0000',
    high: '0px 4px 2px 0px #ff0000, inset 0px 4px 2px 0px #ff0000',
    ramp: '#ff0000 100%',
    body: '600 4px/1.5 "Noto Sans", serif',
  });
});
