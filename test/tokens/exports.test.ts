/** Figma's variables, Material Theme Builder and plain palettes. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BLACK, BLUE, paletteTable, RED, WHITE } from '../graph/support.js';
import { color, ruleTable, rulesFound } from '../lint/support.js';
import { valuesOf } from './support.js';

const rgb = (r: number, g: number, b: number, a = 1): object => ({ r, g, b, a });
const to = (id: string): object => ({ type: 'VARIABLE_ALIAS', id });
const modes = (...names: string[]): object[] => names.map((name) => ({ modeId: name[0], name }));

function rest(
  variables: Record<string, [collection: string, name: string, object, more?: object]>,
  more: object = {},
): Record<string, object> {
  const entries = Object.entries(variables).map(
    ([id, [variableCollectionId, name, valuesByMode, extra]]) => [
      id,
      { id, name, variableCollectionId, resolvedType: 'COLOR', valuesByMode, ...extra },
    ],
  );
  const variableCollections = {
    p: { id: 'p', name: 'Palette', modes: modes('Value'), defaultModeId: 'V' },
    r: { id: 'r', name: 'Roles', modes: modes('Dark', 'Light'), defaultModeId: 'L' },
    ...more,
  };
  return {
    'figma.json': {
      status: 200,
      meta: { variables: Object.fromEntries(entries), variableCollections },
    },
  };
}

const tree = (name: string, list: object): object => ({ [name]: { modes: list } });

paletteTable('Figma', [
  [
    'the REST API',
    rest({
      1: ['p', 'red/500', { V: rgb(1.0000001, 0, 0) }],
      2: ['r', 'link', { L: to('1'), D: rgb(0, 0, 1, 0.2) }],
    }),
    { Light: { 'red.500': RED, link: RED }, Dark: { 'red.500': RED, link: '#0000ff33' } },
  ],
  [
    'one name in two collections',
    rest({
      1: ['p', 'ink', { V: rgb(1, 0, 0) }],
      2: ['r', 'ink', { L: to('1'), D: to('VariableID:abc/1:2') }],
    }),
    { Light: { 'Palette.ink': RED, 'Roles.ink': RED }, Dark: { 'Palette.ink': RED } },
  ],
  [
    'an extended collection',
    rest(
      { 1: ['r', 'ink', { L: rgb(0, 0, 0), D: rgb(1, 1, 1) }] },
      {
        x: {
          id: 'x',
          name: 'Sea',
          modes: [{ modeId: 'x/L', name: 'Light', parentModeId: 'L' }],
          variableOverrides: { 1: { 'x/L': rgb(0, 0, 1) } },
        },
      },
    ),
    { Light: { ink: BLACK }, 'Sea/Light': { ink: BLUE }, Dark: { ink: WHITE } },
  ],
  [
    'a file for each collection',
    {
      'Palette.json': {
        name: 'Palette',
        modes: { '1:0': 'Mode 1' },
        variables: [{ id: 'a', name: 'red', type: 'COLOR', valuesByMode: { '1:0': rgb(1, 0, 0) } }],
      },
      'Roles.json': {
        name: 'Roles',
        modes: { '2:0': 'Day', '2:1': 'Night' },
        variables: [
          {
            id: 'b',
            name: 'ink',
            type: 'COLOR',
            valuesByMode: { '2:0': to('a'), '2:1': rgb(0, 0, 255) },
          },
        ],
      },
    },
    { Day: { red: RED, ink: RED }, Night: { red: RED, ink: BLUE } },
  ],
  [
    'a list of collections whose modes switch together',
    {
      'a.tokens.json': [
        tree('Palette', { Day: { moss: color('#f00') }, Night: { moss: color('#00f') } }),
        tree('Roles', {
          Day: { link: color('{moss}', { $collectionName: 'Palette' }) },
          Night: { link: color('{Palette.moss}'), far: color('{x}', { $libraryName: 'Core' }) },
        }),
      ],
    },
    { Day: { moss: RED, link: RED }, Night: { moss: BLUE, link: BLUE } },
  ],
  [
    'modes that list their variables',
    {
      'variables.json': {
        collections: [
          {
            name: 'All',
            modes: [
              {
                name: 'Mode 1',
                variables: [
                  { name: 'a/b', type: 'color', isAlias: false, value: '#f00' },
                  {
                    name: 'c',
                    type: 'color',
                    isAlias: true,
                    value: { collection: 'All', name: 'a/b' },
                  },
                ],
              },
            ],
          },
        ],
      },
    },
    { default: { 'a.b': RED, c: RED } },
  ],
  [
    'a plugin’s values, with an alias by path',
    {
      'figma.json': {
        collections: [
          {
            name: 'Base',
            modes: ['Light', 'Dark'],
            variables: [
              {
                name: 'red',
                type: 'color',
                values: { Light: { hex: '#ff0000' }, Dark: '#ff0000' },
              },
              {
                name: 'ink',
                type: 'color',
                values: { Light: { alias: 'Base/red' }, Dark: '#0000ff' },
              },
            ],
          },
        ],
      },
    },
    { Light: { red: RED, ink: RED }, Dark: { red: RED, ink: BLUE } },
  ],
]);

it('reads Figma’s numbers, text and switches', async () => {
  const files = rest({
    1: ['p', 'gap', { V: 8 }, { resolvedType: 'FLOAT' }],
    2: ['p', 'font', { V: 'Inter' }, { resolvedType: 'STRING' }],
    3: ['p', 'on', { V: true }, { resolvedType: 'BOOLEAN' }],
  });
  assert.deepEqual(await valuesOf(files), { default: { gap: '8', font: 'Inter', on: 'true' } });
  assert.deepEqual(await rulesFound(files), []);
});

ruleTable('broken-alias', [
  ['a deleted variable', rest({ 1: ['p', 'a', { V: to('VariableID:9:9') }] }), ['VariableID:9:9']],
  [
    'a name that the collection lacks',
    { 'a.json': tree('A', { Day: { moss: color('#f00'), b: color('{mos}') } }) },
    ['{mos} → {moss}'],
  ],
]);
ruleTable('alias-cycle', [
  [
    'variables',
    rest({ 1: ['p', 'a', { V: to('2') }], 2: ['p', 'b', { V: to('1') }] }),
    [/a → b → a/],
  ],
]);
ruleTable('alias-type', [
  [
    'a number as a color',
    rest({ 1: ['p', 'a', { V: 4 }, { resolvedType: 'FLOAT' }], 2: ['p', 'b', { V: to('1') }] }),
    [/a has the type number/],
  ],
]);

paletteTable('Material Theme Builder', [
  [
    'schemes are themes',
    {
      'theme.json': {
        description: 'TYPE: CUSTOM',
        seed: '#FF0000',
        extendedColors: [{ name: 'Sea', color: '#0000FF' }],
        schemes: { light: { primary: '#000000' }, 'dark-high-contrast': { primary: '#FFFFFF' } },
        palettes: { primary: { 0: '#000000' } },
      },
    },
    Object.fromEntries(
      [
        ['light', BLACK],
        ['dark-high-contrast', WHITE],
      ].map(([name, primary]) => [
        name,
        { seed: RED, 'extendedColors.Sea': BLUE, 'palettes.primary.0': BLACK, primary },
      ]),
    ),
  ],
]);

paletteTable('plain palettes', [
  [
    'nested names and lists',
    { 'colors.json': { name: 'tan', a: { b: '#f00' }, c: ['white', 'rgb(0 0 255)'] } },
    { default: { 'a.b': RED, 'c.0': WHITE, 'c.1': BLUE } },
  ],
  [
    'modes at the top',
    { 'palette.yaml': 'brand: red\nlight: { a: "#fff" }\ndark: { a: "#000" }' },
    { light: { brand: RED, a: WHITE }, dark: { brand: RED, a: BLACK } },
  ],
  [
    'under any name, if it holds little else',
    { 'a.json': { a: '#f00', b: '#00f', c: '#000', d: '#fff' } },
    { default: { a: RED, b: BLUE, c: BLACK, d: WHITE } },
  ],
  [
    'not a build of a token file',
    { 'a.json': { a: color('#f00') }, 'colors.json': { a: '#00f' } },
    { default: { a: RED } },
  ],
  [
    'not other data',
    {
      'manifest.json': { theme_color: '#fff', background_color: '#000' },
      'settings.json': { accent: '#fff', user: 'a', tabs: 2 },
      'locales/en/colors.json': {
        red: 'Red',
        blue: 'blue',
        pick: 'Pick a color',
        hex: 'Like #fff',
      },
      'package.json': { name: 'a', colors: { a: '#fff', b: '#000', c: '#111', d: '#222' } },
      'api.json': { modes: { fast: { value: 1 } }, schemes: { http: { primary: true } } },
    },
    {},
  ],
]);

ruleTable('invalid-color', [
  ['a channel of Figma’s out of range', rest({ 1: ['p', 'a', { V: rgb(0, 128, 0) }] }), ['128']],
  [
    'a role of Material’s',
    { 'a.json': { schemes: { light: { primary: '#12345' } } } },
    [/#12345 is not a color/],
  ],
  [
    'slips in a palette',
    { 'palette.json': { a: '#111', b: '#222', c: '#333', d: '#2a7g3b', e: '2a7f3b', f: 'bleu' } },
    [/#2a7g3b/, /2a7f3b/, /bleu/],
  ],
  [
    'an unquoted hex in a palette',
    { 'colors.yml': 'a: #123456\nb: "#000"' },
    [/put a hex color in quotes/],
  ],
  [
    'an unquoted hex with no type',
    { 'tokens.yml': 'a:\n  value: #123456\n' },
    [/put a hex color in quotes/],
  ],
  [
    'a palette’s color that is named title, and not its font’s weight',
    {
      'palette.json': {
        a: '#111111',
        b: '#222222',
        c: '#333333',
        title: '#12g456',
        weight: 'bold',
      },
    },
    [/#12g456/],
  ],
]);

ruleTable('syntax', [
  [
    'a name that starts with $',
    { 'a.json': { a: color('#fff'), $b: { c: color('#000') }, $defs: { d: color('#111') } } },
    ['"$b" → b'],
  ],
  [
    'the same in Style Dictionary',
    { 'a.json': { a: { value: '#fff' }, $b: { value: '#000' } } },
    ['"$b" → b'],
  ],
  ['tokens in a list', { 'a.json': { a: color('#fff'), ramp: [color('#000')] } }, ['"ramp"']],
  [
    'a bare value among tokens',
    { 'a.json': { a: color('#fff'), gap: '4px', version: '1.0' } },
    ['4px'],
  ],
  [
    'a list of tokens in no known format',
    { 'tokens.json': [{ name: 'a', value: '#fff' }] },
    [/has tokens in a list/],
  ],
  [
    'the same under any name',
    { 'a.json': [{ name: 'a', $type: 'color', $value: '#fff' }] },
    [/has tokens in a list/],
  ],
  [
    'too many modes',
    {
      'a.json': tree(
        'A',
        Object.fromEntries(Array.from({ length: 1025 }, (_, i) => [`m${i}`, { a: color('red') }])),
      ),
    },
    [/1,025 themes/],
  ],
  [
    'too many schemes',
    {
      'a.json': {
        schemes: Object.fromEntries(
          Array.from({ length: 1025 }, (_, i) => [`m${i}`, { primary: '#fff' }]),
        ),
      },
    },
    [/1,025 themes/],
  ],
]);
