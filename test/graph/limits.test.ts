import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lint, loadTokens } from '../../src/lint/index.js';
import { color, colors, css, json, ruleTable, sourcesOf } from '../lint/support.js';

const times = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));
const nested = (depth: number, open: string, inner: string, close: string): string =>
  open.repeat(depth) + inner + close.repeat(depth);
const modifier = (i: number): object => ({
  type: 'modifier',
  name: `m${i}`,
  contexts: { a: [], b: [] },
});
const resolver = (count: number): object => ({
  version: '2025.10',
  resolutionOrder: times(count, modifier),
});

ruleTable('syntax', [
  ['a file over 64 MB', css(' '.repeat(64 * 1024 * 1024 + 1)), [/limit of 64 MB/]],
  ['JSON at the limit', json(nested(255, '{"a":', '{"$value":"#fff"}', '}')), []],
  ...[257, 20_000].flatMap((depth): Parameters<typeof ruleTable>[1] => [
    [`JSON ${depth} deep`, json(nested(depth, '{"a":', '1', '}')), [/limit of 256 levels/]],
    [
      `JSON5 ${depth} deep`,
      { 'tokens.json5': nested(depth, '{a:', '1', '}') },
      [/limit of 256 levels/],
    ],
    [
      `YAML ${depth} deep`,
      { 'tokens.yml': nested(depth, '{a: ', '1', '}') },
      [/limit of 256 levels/],
    ],
    [`CSS ${depth} deep`, css(nested(depth, 'a{', '', '}')), [/limit of 256 levels/]],
  ]),
  [
    'very long values',
    { ...css(`:root { --a: ${'a'.repeat(12e6)} }`), ...json(colors({ a: '"'.repeat(6e6) })) },
    [],
  ],
  ['many brackets before an escape', css(`a { color: ${'f(a(b(c))) '.repeat(200)}\\9 }`), []],
  ['1,024 permutations', { 'a.resolver.json': resolver(10) }, []],
  [
    'more permutations',
    { 'a.resolver.json': resolver(11), 'b.resolver.json': resolver(99) },
    [/2,048 themes.*limit of 1,024/, /over a billion/],
  ],
  [
    'too many selectors',
    css(times(1025, (i) => `[data-theme=t${i}] { --a: red }`).join('')),
    [/limit of 1,024/],
  ],
  [
    '$extends that doubles',
    json({
      g0: colors({ a: 'red' }),
      ...Object.fromEntries(
        times(40, (i) => [`g${i + 1}`, { x: { $extends: `{g${i}}` }, y: { $extends: `{g${i}}` } }]),
      ),
    }),
    [/limit of 250,000/],
  ],
  [
    'YAML aliases that multiply',
    {
      'tokens.yml': `a0: &a0 [1]\n${times(12, (i) => `a${i + 1}: &a${i + 1} [${times(9, () => `*a${i}`)}]`).join('\n')}`,
    },
    [/cannot be expanded/],
  ],
]);

describe('long chains', () => {
  const LENGTH = 100_000;
  const chain = (last: string): object =>
    Object.fromEntries(
      times(LENGTH + 1, (i) => [`t${i}`, color(i < LENGTH ? `{t${i + 1}}` : last)]),
    );

  it('resolves 100,000 aliases', async () => {
    assert.equal((await loadTokens(sourcesOf(json(chain('#369'))))).default!.t0, '#336699');
  });

  it('reports a loop of 100,000 once, and briefly', async () => {
    const { findings } = await lint(sourcesOf(json(chain('{t0}'))));
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['alias-cycle'],
    );
    assert.match(findings[0]!.message, /t7 → 99,993 more → t0/);
  });

  it('resolves a thousand mixes, each of the last', async () => {
    const steps = times(
      1000,
      (i) => `--t${i + 1}: color-mix(in srgb, var(--t${i}), var(--t${i}));`,
    );
    const palettes = await loadTokens(sourcesOf(css(`:root { --t0: #369; ${steps.join('')} }`)));
    assert.equal(palettes.default!['--t1000'], '#336699');
  });

  it('gives up quietly on text that doubles at each step', async () => {
    const steps = times(80, (i) => `--t${i + 1}: var(--t${i}) var(--t${i});`);
    assert.deepEqual(
      (await lint(sourcesOf(css(`:root { --t0: red; ${steps.join('')} }`)))).findings,
      [],
    );
  });
});
