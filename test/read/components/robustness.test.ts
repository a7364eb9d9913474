import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Gathering } from '../../../src/read/script/gathering.js';
import { readModule } from '../../../src/read/script/module.js';
import { readProgram } from '../../../src/read/script/program.js';
import { classesOf, factsOf, loadsOf, stylesOf, table } from './support.js';

const PATHS = ['a.html', 'a.vue', 'a.svelte', 'a.astro', 'a.php', 'a.js', 'a.ts', 'a.tsx'];

const SCRIPTS = [
  'import { css } from "lit";',
  'import("./a.css");',
  'f("text-red-500");',
  'f("var(--a)");',
  'styleEl.textContent = /* css */ `p { fill: red }`;',
  'styleEl.textContent = `p { fill: red }`;',
  'const ink = "#123", theme = { colors: { ink, ...more } };',
  'export default { a: { value: `${ink}80` } };',
  'css`\n:host {\n  color: ${ink}; // a\n  --a: red;\n}`;',
  'styled.a<P>`\n${b}\ncolor: red;\n`;',
  'styled.a({ ":hover": { color: "#123" } });',
  'keyframes`to { fill: red }`;',
  'html`<p class="bg-a ${b}" style="color: ${ink}">`;',
  'html`<p style=${styleMap({ fill: "red" })}>`;',
  'x = <p className={cn("bg-a", b && "text-c")} />;',
  'x = <p className="[--a:red]" />;',
  'x = <p style={{ color: a ? ink : "red" }} />;',
  'x = <P sx={{ bg: "#123" }} />;',
  'x = <p className="flex text-sm" style={{ top: 0 }} />;',
  'cva("bg-a", { variants: { b: { c: "text-d" } } });',
  'el.style.setProperty("--a", "red");',
  'el.style["color"] = "red";',
  'el.setAttribute("style", "color: red");',
];
const MARKUP = [
  '---\nconst a = 1;\n---\n',
  '<link rel="stylesheet" href="{{ a }}/b.css">',
  '<style lang="scss">\np {\n  color: red;\n}\n</style>',
  '<p style="color: {a};\n fill: red" class="bg-a\n{b}">',
  '<p :style="{ color: \'red\' }" :class="[a && \'bg-a\']" style:color={a} class:bg-b>',
  '{#if a <b}{/if}',
  '<!-- truehue-disable -->',
  ...SCRIPTS.map((script) => `<script lang="tsx">${script}</script>`),
];
const MARKS = [...'{}<>"\'`\\/*$&;:=\n\uFEFF\uE000\uD800', '${', '{{', '<?', '-->', '--'];

const whole = (path: string) =>
  fc
    .uniqueArray(fc.constantFrom(...(/\.[jt]sx?$/.test(path) ? SCRIPTS : MARKUP)), { maxLength: 5 })
    .map((parts) => parts.join('\n'));
const files = fc.constantFrom(...PATHS).chain((path) => fc.tuple(fc.constant(path), whole(path)));
const harms = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...MARKS)), {
  maxLength: 4,
});

describe('any text', () => {
  it('makes no reader throw, and every place is where its text is', () =>
    fc.assert(
      fc.asyncProperty(files, harms, async ([path, text], edits) => {
        for (const [at, length, mark] of edits) {
          const start = at % (text.length + 1);
          text = text.slice(0, start) + mark + text.slice(start + length);
        }
        readModule({ path, text });
        const { styles, classLists = [] } = await factsOf(path, text);
        const written = ({ start, end }) => text.slice(start, end);
        for (const { text, place } of classLists.flatMap(({ classes }) => classes))
          assert.equal(written(place.span()), text);
        for (const part of styles.flatMap(({ parts }) => parts)) {
          for (const { value } of part.kind === 'block' ? part.definitions : []) {
            for (const { start, end } of value.pieces) {
              const piece = value.text!.slice(start, end);
              if (!piece.includes('\uE000'))
                assert.equal(written(value.place.span(start, end)), piece);
            }
          }
        }
      }),
      { seed: 11, numRuns: 1500 },
    ));

  it('gives the same facts with a byte-order mark and Windows line breaks', () =>
    fc.assert(
      fc.asyncProperty(files, async ([path, text]) => {
        const view = (facts) => [
          stylesOf(facts),
          classesOf(facts),
          loadsOf(facts),
          facts.sets,
          facts.failed,
        ];
        const saved = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
        assert.deepEqual(view(await factsOf(path, saved)), view(await factsOf(path, text)));
      }),
      { seed: 11, numRuns: 300 },
    ));

  it('loses nothing by not being parsed', () =>
    fc.assert(
      fc.asyncProperty(whole('a.tsx'), async (text) => {
        const into = new Gathering({ path: 'a.tsx', text }, { notices: [], silences: [] });
        await readProgram({ text, start: 0 }, 'tsx', into);
        const view = (facts) => [stylesOf(facts), classesOf(facts), facts.sets];
        assert.deepEqual(view(await factsOf('a.tsx', text)), view(await into.finish()));
      }),
      { seed: 11, numRuns: 300 },
    ));
});

const nested = (depth: number, open: string, inner: string, close: string) =>
  open.repeat(depth) + inner + close.repeat(depth);
const doubling = Array.from({ length: 60 }, (_, i) => `const a${i + 1} = [a${i}, a${i}];`).join('');

table(
  'limits, and what does not parse',
  ({ failed, log }) => [
    failed === true,
    ...log.notices.map(({ message }) => /limit of \d+/.exec(message)?.[0]),
  ],
  [
    ['a.js', `css\`\`; ${nested(20_000, '[', '', ']')}`, [true, 'limit of 256']],
    ['a.js', `css\`${nested(257, 'a{', '', '}')}\``, [true, 'limit of 256']],
    ['a.vue', `<style>${nested(257, 'a{', '', '}')}</style>`, [true, 'limit of 256']],
    ['a.html', ' '.repeat(64 * 1024 * 1024 + 1), [true, 'limit of 64']],
    ['a.svelte', nested(20_000, '<p>{`${', '', '}`}</p>'), [false]],
    ['a.jsx', `const a0 = "bg-a"; ${doubling} <p className={a60} style={a60} />`, [false]],
    ['a.jsx', 'const a = b, b = a; <p className={cn(a, "bg-a")} />', [false]],
    ['a.js', 'css`a {}`; <% if (a) { %>', [true]],
    ['a.js', '// @flow\nconst a: ?string = css`a {}`', [false]],
    ['a.vue', '<style>a {</style>', [true]],
  ],
);

table(
  'comments that turn rules off',
  ({ file, log }) =>
    log.silences.map(({ start, end, rules }) => `${rules}: ${file.text.slice(start, end)}`),
  [
    ['a.html', '<!-- truehue-disable-next-line contrast -->\na\nb', ['contrast: a\n']],
    [
      'a.html',
      '{# truehue-disable-next-line #}\na\n{{!-- truehue-disable-next-line gamut --}}\nb',
      [': a\n', 'gamut: b'],
    ],
    ['a.astro', '{/* truehue-disable-next-line contrast -- a logo */}\na', ['contrast: a']],
    ['a.jsx', '<p style={{ color }}>\n{/* truehue-disable-next-line */}\na</p>', [': a</p>']],
    [
      'a.js',
      'css`\n// truehue-disable-next-line gamut\na: b;\n/* truehue-disable-next-line */\nc: d`',
      [': c: d`', 'gamut: a: b;\n'],
    ],
    ['a.js', 'css``; "// truehue-disable"', []],
  ],
);
