import { color, colors, json, ruleTable } from '../support.js';

ruleTable('broken-alias', [
  [
    'names the closest',
    json({ color: colors({ brand: '#06c', link: '{color.brnad}' }) }),
    ['{color.brnad} → {color.brand}'],
  ],
  [
    'not a name that only shares a path',
    json({ 'brand-colors': colors({ lime: '#0f0', a: '{brand-colors.pink}' }) }),
    ['{brand-colors.pink}'],
  ],
  [
    'a group',
    json({ a: { $root: color('#fff'), b: color('#000') }, c: color('{a}'), d: color('{a.$root}') }),
    ['{a} → {a.$root}'],
  ],
  ['only where it is written', json(colors({ a: '{x}', b: '{a}', c: '{b}' })), ['{x}']],
  [
    'inside text and composites',
    json({
      a: color('rgba({x}, 0.5)'),
      b: { $type: 'border', $value: { color: '{y}', width: '{z}' } },
    }),
    ['{x}', '{y}', '{z}'],
  ],
  [
    'Style Dictionary’s longer paths',
    json({
      a: { value: { value: '#fff' } },
      b: { value: '{a.value}' },
      c: { value: { x: 1 } },
      d: { value: '{c.value.x} {c.x} {b.value} {b.x}' },
    }),
    ['{b.x}'],
  ],
  [
    'Tokens Studio sets with no metadata',
    json({ global: colors({ a: '#fff', b: '{a}', c: '{zzz}' }) }),
    ['{zzz}'],
  ],
  ['across files', { 'a.json': colors({ a: '{b}' }), 'b.json': colors({ b: '#fff' }) }, []],
  [
    'in one theme',
    {
      'all.json': colors({ c: '{b}' }),
      'light.json': colors({ a: '#fff', b: '#eee' }),
      'dark.json': colors({ a: '#000' }),
    },
    ['{b} [dark]'],
  ],
  [
    'a theme that overrides a part of its sibling',
    {
      'light.json': colors({ a: '#fff', b: '#000', c: '#111' }),
      'dark.json': colors({ a: '{b}' }),
    },
    [],
  ],
  [
    'a target in a file that cannot be read',
    { 'a.json': colors({ a: '{brand}', b: '{other}' }), 'b.json': '{ "brand": { "$value": ' },
    ['{other}'],
  ],
  [
    'pointers',
    json({
      a: color('#fff'),
      b: { $ref: '#/nope' },
      c: color({ $ref: '#/a/$value/x' }),
      d: color({ $ref: '#a' }),
    }),
    ['#/nope', '#/a/$value/x', /not a JSON pointer/],
  ],
  [
    '$extends',
    json({ button: colors({ a: '#fff' }), b: { $extends: '{buton}' } }),
    ['{buton} → {button}'],
  ],
  [
    'JSON that only has a key called value',
    { 'en.json': { hello: { value: '{name}' } }, 'a.json': colors({ a: '#fff' }) },
    [],
  ],
  [
    'the closest of many',
    json({
      ...colors(Object.fromEntries(Array.from({ length: 900 }, (_, i) => [`n${i}`, '#fff']))),
      ...colors({ primary: '#000', x: '{rpimary}', y: '{primayr}' }),
    }),
    ['{rpimary} → {primary}', '{primayr} → {primary}'],
  ],
  [
    'an older alias of Tokens Studio, where a token has nearly its name',
    json({
      gutter: { type: 'spacing', value: '4px' },
      a: { type: 'spacing', value: '$guttre' },
      b: { type: 'spacing', value: '$sass' },
    }),
    [/guttre/],
  ],
]);
