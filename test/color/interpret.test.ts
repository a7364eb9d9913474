import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, interpret, stringToInts } from '../../src/color/index.js';
import { all, table } from './table.js';

function reading(text) {
  const result = interpret(text);
  if (result.ok) return format(result.color, 'hex');
  const { code, start, end, suggestion } = result.problem;
  return [code, text.slice(start, end), ...(suggestion ? [suggestion] : [])];
}

table('hex with a slip or another prefix', reading, [
  ...all('#2b7a0e', [
    '2B7A0E',
    '###2b7a0e',
    '# 2b7a0e',
    '0X2b7a0e',
    '2B 7A 0E',
    '#2b#7a0e',
    'HEX: #2b7a0e',
  ]),
  ['0xFFFFFFFF', '#ffffff'],
]);

table('characters that only look like CSS', reading, [
  ...all('#aabbcc', ['\ufeff#a\u00adbc\u200d', '＃ＡＢＣ', '\u3000#abc\u00a0', '‘#abc’', '«#abc»']),
  ['ｒｇｂ（１，２，３）', '#010203'],
  ['hsl(−30 100% 50%)', '#ff0080'],
]);

table(
  'a color copied out of code',
  reading,
  all('#aabbcc', [
    '`#abc`',
    '$accent: #abc !default;',
    '@accent: #abc;',
    'background-color: #abc; /* sky */',
    'const sky = "#abc"; // blue',
    'a:hover { color: #abc }',
    '{ "$value": "#abc" }',
    'style="fill: #abc"',
    'bg-[#abc]',
    '--sky: 170 187 204;',
  ]),
);

table('names', reading, all('#2f4f4f', ['Dark Slate Grey', 'dark-slate-gray', 'DARK_SLATE_GRAY']));

table('channels', reading, [
  ...all('#2b7a0e', [
    '43;122;14',
    '43/122/14',

    '[43, 122, 14]',
    '43\n122\n14',
    '43,122,14,255',
    'new Color(43, 122, 14)',
  ]),
  ...all('#2b7a0e', [
    'R43 G122 B14',
    'b=14 g=122 r=43',
    '{"r":43,"g":122,"b":14,"a":1}',
    'Red: 43, Green: 122, Blue: 14',
  ]),
  ...all('#2b7a0e', [
    'RGB: 43, 122, 14',
    'rgb 43 122 14',
    'rgb[43,122,14]',
    'rgb(43,122,14,)',
    'rgb(43,122,14))',
  ]),
  ...all('#2b7a0e80', [
    '43 122 14 / 50%',
    'rgb(43 122 14 0.5)',
    'rgba(43, 122, 14, 0,5)',
    '43,122,14,0,5',
    'rgba(#2b7a0e, 50%)',
  ]),
  ...all('#336699', [
    '210°, 50, 40',
    'H: 210 S: 50 L: 40',
    'hsl(210 º, 50 %, 40 %)',
    'hwb(210, 20%, 40%)',
  ]),
  ...all('#336699', ['hsv(210, 66.7, 60)', 'H 210° S 66.7% B 60%']),
  ...all('#40b1b7', ['oklch(0.7, 0.1, 200)', 'oklch(0,7 0,1 200)', 'oklch(70% 0.1 200°)']),
  ['color-mix (in srgb, red, blue)', '#800080'],
]);

table(
  'text with two readings is refused',
  (text) => reading(text)[0],
  all('ambiguous', [
    '0x80ff0000',
    '1 0 0',
    '{r: 0.2, g: 0.4, b: 0.6}',
    'hsl(210, 0.5, 0.4)',
    '10, 20, 30, 50',
    '0.7 0.1 200',

    'rgb(255 0 0,1)',
  ]),
);

table('a refusal points into the text as it was typed', reading, [
  ['\u200bcolor: "＃1D9g06";', ['hex-digit', 'g']],
  ['0x1d9g06', ['hex-digit', 'g']],
  ['ffOOOO', ['hex-digit', 'OOOO', '#ff0000']],
  ['"1d9a6"', ['hex-length', '1d9a6']],
  ['ligth blue', ['unknown-name', 'ligth blue', 'lightblue']],
  ['#abc #def', ['multiple-colors', '#def']],
  ['70% 0.1 200', ['not-a-color', '70% 0.1 200']],
  ['#abc#def', ['multiple-colors', '#def']],
  ['255, 0', ['not-a-color', '255, 0']],
  ['border: 1px solid #f00', ['not-a-color', '1px solid #f00', '#f00']],
  ['cmyk(0, 100, 100, 0)', ['not-a-color', 'cmyk(0, 100, 100, 0)']],
  ['color: var(--x);', ['needs-context', 'var(--x)']],
  ['\u200b ', ['empty', '']],
]);

test('both readings are named', () => {
  assert.equal(
    interpret('0x80ff0000').problem.message,
    'Alpha could be first or last: #ff000080 or #80ff0000.',
  );
});

table('notes say what was done', (text) => interpret(text).notes.map(({ code }) => code), [
  [' RED ', []],
  ['rgb(300 0 0)', ['clamped']],
  ['f00', ['read-as-hex']],
  ['dark red', ['read-as-name']],
  ['“255, 0, 0”', ['cleaned-characters', 'unwrapped', 'read-as-channels']],
  ['rgb (300, 0, 0)', ['repaired-syntax', 'clamped']],
  ['hsb(0, 100%, 100%)', ['converted']],
]);

table('stringToInts', stringToInts, [
  ['#abc', [170, 187, 204]],
  ['#Fa#F', [255, 170, 255]],
  ['#1D9a06', [29, 154, 6]],
  ['rgb(1, 2, 3)', [1, 2, 3]],
  ['teal', [0, 128, 128]],
  ...all(null, ['#1D9a6', '#1D9a', '#1D9g06', 'transparent', '']),
]);
