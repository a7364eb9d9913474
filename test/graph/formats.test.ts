import { color, colors, css, json, object, scss } from '../lint/support.js';
import { BLACK, BLUE, paletteTable, RED, WHITE } from './support.js';

paletteTable('DTCG', [
  [
    'color objects',
    json(
      colors({
        a: object('srgb', [1, 0, 0], { alpha: 0.5 }),
        b: object('hsl', ['none', 0, 100]),
        c: object('oklch', [0.7, 0.1, 200]),
        d: { colorSpace: 'display-p3', channels: [0, 1, 0] },
      }),
    ),
    {
      default: {
        a: 'rgb(255 0 0 / 0.5)',
        b: WHITE,
        c: 'oklch(0.7 0.1 200)',
        d: 'color(display-p3 0 1 0)',
      },
    },
  ],
  [
    '$root and group types',
    json({ a: { $type: 'color', $root: { $value: 'red' } }, b: { $value: '{a.$root}' } }),
    { default: { 'a.$root': RED, b: RED } },
  ],
  [
    'each form of $ref',
    json({
      'a/b': color(object('srgb', [1, 0, 0], { hex: '#ff0000' })),
      token: { $ref: '#/a~1b' },
      frozen: { $type: 'color', $ref: '#/a~1b/$value' },
      value: color({ $ref: '#/a~1b/$value' }),
      hex: color({ $ref: '#/a~1b/$value/hex' }),
      part: color(object('srgb', [0, 0, { $ref: '#/a~1b/$value/components/0' }])),
      border: { $type: 'border', $value: { color: 'blue' } },
      member: color({ $ref: '#/border/$value/color' }),
    }),
    {
      default: {
        'a/b': RED,
        token: RED,
        frozen: RED,
        value: RED,
        hex: RED,
        part: BLUE,
        member: BLUE,
      },
    },
  ],
  [
    '$ref to another file',
    {
      'x/a.json': colors({ a: object('srgb', [1, 0, 0]) }),
      'b.json': colors({
        b: { $ref: 'x/a.json#/a/$value' },
        c: object('srgb', [0, 0, { $ref: '#/a/$value/components/0' }]),
      }),
    },
    { default: { a: RED, b: RED, c: BLUE } },
  ],
  [
    '$extends, deeply and in a chain',
    json({
      c: { $ref: '#/b' },
      b: { $extends: '{a}', inner: { y: { $value: 'blue' } } },
      a: { $type: 'color', inner: { x: { $value: 'red' }, y: { $value: 'red' } } },
    }),
    {
      default: {
        'a.inner.x': RED,
        'a.inner.y': RED,
        'b.inner.x': RED,
        'b.inner.y': BLUE,
        'c.inner.x': RED,
        'c.inner.y': BLUE,
      },
    },
  ],
  [
    'nothing from $extensions',
    json({ a: color('red', { $extensions: { b: color('#1') } }) }),
    { default: { a: RED } },
  ],
  [
    'names that objects have too',
    json('{ "__proto__": { "$value": "#f00" }, "constructor": { "$value": "{__proto__}" } }'),
    { default: JSON.parse('{ "__proto__": "#ff0000", "constructor": "#ff0000" }') },
  ],
]);

paletteTable('syntaxes', [
  ['JSON5', { 'a.json5': "// a\n{ a: { $value: '#f00', }, }" }, { default: { a: RED } }],
  [
    'YAML with anchors',
    { 'a.yaml': '---\na: &red\n  $type: color\n  $value: "#f00"\nb:\n  <<: *red\n' },
    { default: { a: RED, b: RED } },
  ],
  [
    'a byte-order mark',
    {
      'a.json': '\uFEFF{"a":{"$value":"#f00"}}',
      'b.css': '\uFEFF:root{--b:red}',
      'c.yml': '\uFEFFc: { $value: "#f00" }',
    },
    { default: { a: RED, '--b': RED, c: RED } },
  ],
  [
    'other JSON',
    {
      'package.json': { name: 'a', config: { value: 1 } },
      'schema.json': {
        $schema: 'https://json-schema.org/schema',
        properties: { $value: { $ref: '#/x' } },
      },
      'api.json': { a: { $ref: '#/b' } },
    },
    {},
  ],
]);

const modified = (modify: unknown): object =>
  color('{base}', { $extensions: { 'studio.tokens': { modify } } });

paletteTable('dialects', [
  [
    'Style Dictionary',
    {
      'a.json': {
        color: {
          a: { value: '#f00', comment: '', dim: { value: { r: 0, g: 0, b: 255 } } },
          value: { value: { h: 0, s: 0, l: 100 } },
        },
      },
      'b.json': { b: { value: '{color.a.value}' } },
    },
    { default: { 'color.a': RED, 'color.a.dim': BLUE, 'color.value': WHITE, b: RED } },
  ],
  [
    'Tokens Studio sets with no metadata',
    json({
      core: { a: { type: 'color', value: '#f00' } },
      ui: { b: { type: 'color', value: 'rgba( {a}, 50% )' } },
    }),
    { default: { a: RED, b: 'rgb(255 0 0 / 0.5)' } },
  ],
  [
    'Tokens Studio modifiers',
    json({
      base: color('#800000'),
      half: { $type: 'number', $value: 0.25 },
      shared: { $type: 'other', $value: { type: 'alpha', value: 0.2, space: 'srgb' } },
      light: modified({ type: 'lighten', value: '0.5', space: 'srgb' }),
      dark: modified({ type: 'darken', value: '{half}+0.25', space: 'hsl' }),
      mixed: modified({ type: 'mix', value: 0.5, space: 'srgb', color: '#000080' }),
      faint: modified('{shared}'),
    }),
    {
      default: {
        base: '#800000',
        light: '#c08080',
        dark: '#400000',
        mixed: '#400040',
        faint: '#80000033',
      },
    },
  ],
  [
    'Figma',
    {
      'Day.tokens.json': {
        $extensions: { 'com.figma.modeName': 'Light' },
        'A ': color(object('srgb', [1, 1, 1], { alpha: 0.20000000298, hex: '#FFFFFF' })),
      },
      'Eve.tokens.json': {
        $extensions: { 'com.figma.modeName': 'Dark' },
        'A ': color(object('srgb', [0, 0, 0])),
      },
    },
    { light: { 'A ': '#ffffff33' }, dark: { 'A ': BLACK } },
  ],
  [
    'GitLab',
    json(colors({ a: { default: 'white', dark: 'black' }, b: '{a}' })),
    { default: { a: WHITE, b: WHITE }, dark: { a: BLACK, b: BLACK } },
  ],
  [
    'Terrazzo modes',
    json({ a: color('white', { $extensions: { mode: { light: 'white', dark: 'black' } } }) }),
    { default: { a: WHITE }, light: { a: WHITE }, dark: { a: BLACK } },
  ],
  [
    'Primer',
    json({
      a: color('red', {
        alpha: 0.2,
        $extensions: {
          'org.primer.overrides': { dark: 'blue', 'dark-dimmed': { $value: 'black', alpha: 1 } },
        },
      }),
    }),
    { default: { a: '#ff000033' }, dark: { a: '#0000ff33' }, 'dark-dimmed': { a: BLACK } },
  ],
  [
    'Spectrum',
    json({
      a: {
        $schema: 'token-types/color-set.json',
        sets: {
          light: { $schema: 'token-types/color.json', value: 'white' },
          dark: { $schema: 'token-types/color.json', value: 'black' },
        },
      },
      size: {
        $schema: 'token-types/scale-set.json',
        sets: { desktop: { value: '1px' }, mobile: { value: '2px' } },
      },
      gap: { $schema: 'token-types/alias.json', value: '{size}' },
    }),
    { light: { a: WHITE }, dark: { a: BLACK } },
  ],
]);

paletteTable('stylesheets', [
  [
    'bare channels',
    css(
      ':root { --a: 0 100% 50%; --b: 0, 0, 255; --c: 0.7 0.1 200; --ease: 0, 0, 1; --d: oklch(var(--c) / 1) }',
    ),
    {
      default: {
        '--a': RED,
        '--b': BLUE,
        '--c': 'oklch(0.7 0.1 200)',
        '--d': 'oklch(0.7 0.1 200)',
      },
    },
  ],
  [
    'Tailwind',
    css('@theme inline { --color-*: initial; --color-a: red; --shadow: 0 0 red }'),
    { default: { '--color-a': RED } },
  ],
  [
    'fallbacks and functions',
    css(
      ':root { --off: initial; --h: 240; --a: var(--off, var(--x, red)); --b: hsl(var(--h) 100% 50%) !important }',
    ),
    { default: { '--a': RED, '--b': BLUE } },
  ],
  [
    'only what is global',
    css(
      '.card { --a: red } @layer base { :where(html) { --b: blue } } @media (max-width: 1px) { :root { --b: red } }',
    ),
    { default: { '--b': BLUE } },
  ],
  [
    'Sass',
    scss(
      '$a: red; $a: blue !default; $b_c: rgba($a, .2); $d: darken($a, 5%); :root { --e: #{$b-c} } a { $f: red; font: { family: x } }',
    ),
    { default: { $a: RED, '$b-c': '#ff000033', '--e': '#ff000033' } },
  ],
]);
