import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lint, loadTokens } from '../../src/lint/index.js';
import { ruleTable, sourcesOf, type Files } from '../lint/support.js';

const colorsOf = async (files: Files) => (await loadTokens(sourcesOf(files))).default ?? {};
const doubling = Array.from(
  { length: 60 },
  (_, i) => `const a${i + 1} = { x: a${i}, y: a${i} };`,
).join('');

describe('the tokens of scripts', () => {
  const rows: [string, Files, Record<string, string>][] = [
    [
      'constants, spreads and templates',
      {
        'a.ts':
          'const g = { 1: "#111" } as const, { 1: ink } = g; export const theme = { ...g, b: `${ink}f`, c: ["#222"] }',
      },
      { 'theme.1': '#111111', 'theme.b': '#111111', 'theme.c.0': '#222222' },
    ],
    [
      'one color in several notations',
      {
        'a.ts':
          'export const colors = { ink: { hex: "#111", oklch: "oklch(0.2,0,0)", rgb: "rgb(17,17,17)" } }',
      },
      { 'colors.ink.hex': '#111111' },
    ],
    [
      'imports of each kind',
      {
        'a.ts':
          'import d, { x } from "./b"; import * as all from "./b"; export const colors = { d, x, y: all.y, z: require("./e").z }',
        'b/index.ts':
          'export * from "../c.js"; export { x as y } from "../c.js"; export default "#111"',
        'c.ts': 'export const x = "#222"',
        'e.js': 'module.exports = { z: "#333" }',
      },
      {
        'colors.d': '#111111',
        'colors.x': '#222222',
        'colors.y': '#222222',
        'colors.z': '#333333',
      },
    ],
    [
      'a default export, by its path',
      { 'theme.js': 'export default createTheme({ ink: "#111" })' },
      { ink: '#111111' },
    ],
    [
      'not what may be replaced',
      {
        'a.js':
          'export const colors = { a: "#111", ...more(), b: "#222", c: f("#333") }, palette = { a: "#111" }; palette.a = x',
      },
      { 'colors.b': '#222222' },
    ],
    [
      'not other objects',
      { 'a.js': 'export const links = { feed: "#feed" }, themes = { a: "#dark", b: "orange" }' },
      {},
    ],
    [
      'not files that import each other',
      {
        'a.js': 'import { b } from "./b"; export const colors = { a: b, c: "#111" }',
        'b.js': 'import { colors } from "./a"; export const b = colors.a',
      },
      { 'colors.c': '#111111' },
    ],
    [
      'not an object that doubles without end',
      { 'a.js': `const a0 = { n: 1 }; ${doubling} export const theme = { a60 }` },
      {},
    ],
    [
      'Style Dictionary’s sources, with aliases across formats',
      {
        'base.js': 'const hex = "#123456"; module.exports = { color: { base: { value: hex } } }',
        'index.js':
          'module.exports = { color: { ...require("./base").color, link: { value: "{color.base}" } } }',
        'tokens.json': { color: { text: { value: '{color.link}' } } },
      },
      { 'color.base': '#123456', 'color.link': '#123456', 'color.text': '#123456' },
    ],
  ];
  for (const [name, files, expected] of rows)
    it(name, async () => assert.deepEqual(await colorsOf(files), expected));

  it('is silent on a value that takes running the script', async () => {
    const text =
      'export default { color: { a: { type: "color", value: darken(x) }, b: { value: "{color.a}" }, c: { value: "#123" } } }';
    assert.deepEqual((await lint([{ path: 'tokens.js', text }])).findings, []);
  });
});

ruleTable('contrast', [
  [
    'in a theme object',
    { 'a.ts': 'export const colors = { card: "#f4f4f4", onCard: "#ccc" }, theme = { colors }' },
    [/colors\.onCard/],
  ],
  [
    'two scripts share no names',
    {
      'a.ts': 'export const colors = { card: "#fff", onCard: "#000" }',
      'b.ts': 'export const colors = { card: "#000" }',
    },
    [],
  ],
]);

ruleTable('invalid-color', [
  ['the only color', { 'a.js': 'export const theme = { colors: { a: "#12345" } }' }, [/#12345/]],
  [
    'by its type, its maker or its file',
    {
      'a.ts':
        'const a: Theme = { a: "#fff", b: "#1" + "2" }, b = createTheme(a, { a: "#fff", b: "#22" })',
      'themes/dark.js': 'export const dark = { a: "#fff", b: "#32" }',
    },
    [/#12/, /#22/, /#32/],
  ],
  [
    'where the text is written',
    {
      'a.ts': 'import { b } from "./b"; export const colors = { a: "#fff", b }',
      'b.ts': 'export const b = "#12345"',
    },
    [/#12345/],
  ],
  [
    'not in other options',
    { 'a.js': 'export default { title: "A", issue: { value: "#12345" }, b: { value: "#fff" } }' },
    [],
  ],
]);

ruleTable('broken-alias', [
  [
    'in a token source',
    {
      'a.js': 'export default { color: { base: { value: "#123" }, b: { value: "{color.bsae}" } } }',
    },
    ['{color.bsae} → {color.base}'],
  ],
]);
