import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { equivalent, parse } from '../../src/color/index.js';
import { applyFixes } from '../../src/lint/fix.js';
import { lint, loadTokens, type Config, type Source } from '../../src/lint/index.js';
import { rules } from '../../src/lint/rules/index.js';
import { color, object, sourcesOf } from './support.js';

const options = { seed: 7, numRuns: Number(process.env.RUNS ?? 300) };
const everything: Config = {
  preset: 'strict',
  rules: Object.fromEntries(rules.map(({ name }) => [name, 'error'])),
};

async function staysInBounds(sources: Source[]): Promise<void> {
  await loadTokens(sources);
  for (const { file, line, column, endLine, endColumn, message } of (
    await lint(sources, everything)
  ).findings) {
    const lines = sources.find(({ path }) => path === file)!.text.split(/\r\n?|\n/);
    assert.ok(
      line >= 1 &&
        column >= 1 &&
        endLine <= lines.length &&
        endColumn <= lines[endLine - 1]!.length + 2,
    );
    assert.ok(endLine > line || endColumn >= column);
    assert.doesNotMatch(message, /undefined|\[object /);
  }
}

it('no data makes it throw', async () => {
  const key = fc.constantFrom(
    ...`a b dark default on-a 0 __proto__ toString $value $type $ref $extends $root $deprecated $extensions value type alpha color
    colorSpace components hex r g sets uuid mode studio.tokens modify truehue disable $themes $metadata tokenSetOrder
    selectedTokenSets group name resolutionOrder modifiers contexts sources version`.split(/\s+/),
  );
  const leaf = fc.constantFrom<unknown>(
    null,
    true,
    0,
    0.5,
    -1e308,
    '',
    'color',
    'srgb',
    'mix',
    'enabled',
    '#fff',
    '#1',
    '{a}',
    '{a.b}',
    '{',
    '#',
    '#/a',
    '#/a/$value',
    '#/sets/a',
    'b.json',
    '%',
    'rgba({b}, 2)',
    [0, 1, 'none'],
    { $value: '{b}' },
    { $type: 'color', $value: 'red' },
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(
      key,
      fc.oneof(
        { maxDepth: 5 },
        leaf,
        tie('tree'),
        tie('tree'),
        fc.array(tie('tree'), { maxLength: 2 }),
      ),
      { maxKeys: 6 },
    ),
  }));
  const path = fc.constantFrom(
    'a.tokens.json',
    'b.json',
    'dark.yaml',
    'a.resolver.json',
    '$themes.json',
  );
  await fc.assert(
    fc.asyncProperty(fc.dictionary(path, tree, { maxKeys: 3 }), (files) =>
      staysInBounds(sourcesOf(files)),
    ),
    options,
  );
});

it('no damaged export or composite makes it throw', async () => {
  const alias = { type: 'VARIABLE_ALIAS', id: 'a' };
  const variables = [
    {
      id: 'a',
      name: 'a/b',
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      valuesByMode: { m: { r: 0, g: 0, b: 1 }, n: alias },
    },
    {
      id: 'b',
      name: 'gap',
      type: 'FLOAT',
      valuesByMode: { m: 4 },
      codeSyntax: { WEB: 'var(--a)' },
    },
  ];
  const modes = [
    { modeId: 'm', name: 'Light' },
    { modeId: 'n', name: 'Dark', parentModeId: 'm' },
  ];
  const px = { value: { $ref: '#/n/$value' }, unit: 'px' };
  const samples = [
    {
      meta: {
        variables,
        variableCollections: { c: { name: 'C', modes, variableOverrides: { a: { n: alias } } } },
      },
    },
    { name: 'C', modes: { m: 'Day' }, variables },
    {
      collections: [
        {
          name: 'C',
          modes: [
            {
              name: 'M',
              variables: [{ name: 'a', isAlias: true, value: { collection: 'C', name: 'a' } }],
            },
          ],
        },
      ],
    },
    [{ C: { modes: { Day: { a: color('#fff'), b: color('{a}', { $collectionName: 'C' }) } } } }],
    {
      seed: '#fff',
      schemes: { light: { primary: '#fff', onPrimary: '#eee' } },
      palettes: { a: { 0: '#000' } },
      extendedColors: [{ name: 'a', color: '#000' }],
    },
    { a: '#fff', b: ['#000', '4px'], light: { c: 'red' }, dark: { c: '{a}' } },
    {
      n: { $type: 'number', $value: 1 },
      a: {
        $type: 'shadow',
        $value: [
          { color: object('srgb', [0, 0, { $ref: '#/n/$value' }]), offsetX: px, blur: '{b}' },
        ],
      },
      b: { $type: 'dimension', $value: px },
      c: {
        $type: 'typography',
        $value: { fontFamily: ['a'], fontSize: '{b}', fontWeight: 'bold', lineHeight: 1 },
      },
      d: { $type: 'strokeStyle', $value: { dashArray: [px], lineCap: 'butt' } },
      e: { $type: 'cubicBezier', $value: [0, 0, 1, 1] },
    },
    {
      n: { type: 'spacing', value: '4 * 2' },
      a: { type: 'border', value: { width: '{n}/2' } },
      b: { type: 'sizing', value: '{a.width} + {x.{n}} + $n' },
    },
  ];
  const junk = fc.constantFrom<unknown>(
    undefined,
    null,
    true,
    -1,
    '',
    '{a}',
    '{a.{b}}',
    '(',
    '#1',
    [],
    [[]],
    {},
    alias,
    px,
    { $ref: '#/a/$value/0' },
  );
  const damaged = fc.tuple(
    fc.constantFrom<unknown>(...samples),
    fc.array(fc.tuple(fc.nat(60), junk), { maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(damaged, ([sample, harms]) => {
      const instead = new Map(harms);
      let at = 0;
      const text =
        JSON.stringify(sample, (_, value) =>
          instead.has(++at) ? structuredClone(instead.get(at)) : value,
        ) ?? '';
      const built = ':root { --a: red; --b: 1px; --n: 1; --e: ease } a { gap: 1px }';
      return staysInBounds(sourcesOf({ 'tokens.json': text, 'a.css': built }));
    }),
    { ...options, numRuns: options.numRuns * 3 },
  );
});

it('no text makes it throw', async () => {
  const fragment = fc.constantFrom(
    ...String.raw`{ } ( ) [ ] ; : , " ' \ /* */ // # & * - ! :root{ .dark{ a{color: --a: --on-a: $a: $a #{ var(--a var(--a, rgb( light-dark( red #fff 0 50% @media @property @theme :is( url( $value: truehue-disable 💙`.split(
      ' ',
    ),
    ' ',
    '\n',
    '\r',
    '\uFEFF',
  );
  const soup = fc.array(fragment, { maxLength: 14 }).map((parts) => parts.join(''));
  const text = fc.oneof(
    soup,
    soup.map((value) => `:root{--a:${value};--on-a:var(--a)}a{color:${value}}`),
    soup.map((selector) => `${selector}{--a:red}`),
    soup.map((value) => JSON.stringify({ a: color(value) })),
    fc.string({ unit: 'binary' }),
  );
  const path = fc.constantFrom(
    'a.css',
    'b.scss',
    'tokens.json',
    'tokens.json5',
    'tokens.yml',
    'a.txt',
  );
  await fc.assert(
    fc.asyncProperty(fc.dictionary(path, text, { maxKeys: 3 }), (files) =>
      staysInBounds(sourcesOf(files)),
    ),
    options,
  );
});

it('fixes keep every color in every theme, and come to an end', async () => {
  const literal = fc.constantFrom(
    '#369',
    'hsl(210 50% 40%)',
    'white',
    '#fff',
    'rgb(0 0 0 / 50%)',
    'oklch(0.7 0.3 150)',
    'oklch(0.5 0 none)',
  );
  const name = fc.constantFrom('a', 'b', 'c');
  const valueWith = (use: (name: string) => string): fc.Arbitrary<string> =>
    fc.oneof(
      literal,
      literal,
      name.map(use),
      fc.tuple(name, literal).map(([n, l]) => `color-mix(in oklch, ${use(n)}, ${l})`),
    );
  const block = fc
    .dictionary(
      name,
      fc.tuple(
        valueWith((n) => `var(--${n})`),
        fc.option(name),
      ),
    )
    .map((values) =>
      Object.entries(values)
        .map(
          ([n, [value, heir]]) =>
            `${heir ? `\n/* @deprecated --${heir} */` : ''}\n--${n}: ${value};`,
        )
        .join(''),
    );
  const token = fc
    .tuple(
      fc.oneof(
        valueWith((n) => `{${n}}`),
        fc.constant(object('srgb', [1, 1, 1], { hex: '#fff' })),
      ),
      fc.option(name),
    )
    .map(([value, heir]) => color(value, heir ? { $deprecated: `{${heir}}` } : {}));
  const project = fc.record({
    'a.css': fc
      .tuple(
        block,
        block,
        valueWith((n) => `var(--${n})`),
      )
      .map(([root, dark, used]) => `:root {${root}}\n.dark {${dark}}\np { color: ${used} }`),
    'light.json': fc.dictionary(name, token),
    'dark.json': fc.dictionary(name, token),
  });
  // As a variable, what the rule uses shows in the palettes too.
  const palettesOf = (sources: Source[]): ReturnType<typeof loadTokens> =>
    loadTokens(
      sources.map(({ path, text }) => ({
        path,
        text: text.replace('p { color', ':root { --used'),
      })),
      { themes: { light: ['light.json'], dark: ['dark.json'] } },
    );
  let fixed = 0;

  await fc.assert(
    fc.asyncProperty(project, fc.constantFrom('hex', 'oklch', 'hsl'), async (files, notation) => {
      let sources = sourcesOf(files);
      const before = await palettesOf(sources);
      for (let pass = 0; ; pass++) {
        const { findings } = await lint(sources, {
          rules: { notation: ['error', { notation }] },
          themes: { light: ['light.json'], dark: ['dark.json'] },
        });
        if (!findings.some(({ fix }) => fix)) break;
        assert.ok(pass < 5);
        fixed++;
        sources = sources.map(({ path, text }) => ({
          path,
          text: applyFixes(
            text,
            findings.filter(({ file }) => file === path).map(({ fix }) => fix),
          ),
        }));
      }
      const after = await palettesOf(sources);
      for (const [theme, palette] of Object.entries(before)) {
        for (const [name, text] of Object.entries(palette)) {
          assert.ok(equivalent(parse(text)!, parse(after[theme]![name]!)!), `${name} in ${theme}`);
        }
      }
    }),
    options,
  );
  assert.ok(fixed > 100);
});
