/** Each speed trick gives what the plain path gives. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import type { Document, Outline } from '../../src/read/data/document.js';
import { parseStrictJson } from '../../src/read/data/json.js';
import { parseJson5 } from '../../src/read/data/json5.js';
import { buildGraph } from '../../src/graph/graph.js';
import { TokenSystem } from '../../src/graph/resolve/token-system.js';
import type { Theme } from '../../src/graph/resolve/theme.js';
import { scan, scanInFull } from '../../src/read/scan.js';
import type { Place } from '../../src/read/source.js';
import { colors, sourcesOf } from '../lint/support.js';

const options = { seed: 3, numRuns: 300 };

it('strict JSON has the positions and repeated keys that the full parser finds', () => {
  const gap = fc.constantFrom('', ' ', '\r\n\t');
  const key = fc.constantFrom('"a"', '"\\u0061"', '"1"', '":"', '"\\\\"', '"\\":"', '"__proto__"');
  const { value } = fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(key, fc.constantFrom('-1.5e3', 'null', 'true')),
      fc
        .array(fc.tuple(gap, tie('value')).map((parts) => parts.join('')))
        .map((items) => `[${items}]`),
      fc
        .array(
          fc.tuple(key, gap, fc.constant(':'), tie('value'), gap).map((parts) => parts.join('')),
        )
        .map((items) => `{${items}}`),
    ),
  }));
  const flat = ({ start, end, key, members }: Outline): unknown[] => [
    start,
    end,
    key?.start,
    key?.end,
    [...(members ?? [])].map(([name, member]) => [name, flat(member)]),
  ];
  const facts = (document: Document): unknown[] => [
    document.value,
    document.duplicates.map(({ first, again }) => [again.start, first.start]).sort(),
    flat(document.outline()),
  ];
  fc.assert(
    fc.property(value, (text) =>
      assert.deepEqual(facts(parseStrictJson(text)!), facts(parseJson5(text, 'json'))),
    ),
    options,
  );
});

it('a lone hash or reference is what the lexer finds', () => {
  const part = fc.constantFrom('', 'a', 'F0', '-', '_', '.', ' ', 'é');
  const text = fc
    .tuple(fc.constantFrom('#', '{', 'var(--', ''), part, part, fc.constantFrom('', '}', ')'))
    .map((parts) => parts.join(''));
  const dialect = fc.constantFrom('css', 'scss', 'dtcg', 'studio');
  const place = {} as Place;
  fc.assert(
    fc.property(text, dialect, (text, dialect) =>
      assert.deepEqual(scan(place, text, dialect), scanInFull(place, text, dialect, false)),
    ),
    { ...options, numRuns: 2000 },
  );
});

it('a theme kept as its difference from the first is the theme resolved alone', async () => {
  const name = fc.constantFrom('a', 'b', 'c', 'd');
  const value = fc.oneof(
    fc.constantFrom('red', 'blue', 'light-dark(tan, teal)'),
    name.map((n) => `{${n}}`),
    name.map((n) => `color-mix(in srgb, {${n}}, red)`),
  );
  const sheets = fc.array(fc.dictionary(name, value), { minLength: 4, maxLength: 4 });
  const sources = fc
    .shuffledSubarray([0, 1, 2, 3])
    .map((picks) => picks.map((i) => ({ $ref: `${i}.json` })));
  const colorsIn = (theme: Theme): unknown[] =>
    ['a', 'b', 'c', 'd'].map((key) => theme.get(key)?.color);
  await fc.assert(
    fc.asyncProperty(
      sheets,
      fc.record({ light: sources, dark: sources, dim: sources }),
      async (sheets, contexts) => {
        const files = Object.fromEntries(sheets.map((sheet, i) => [`${i}.json`, colors(sheet)]));
        const resolver = {
          version: '2025.10',
          resolutionOrder: [{ type: 'modifier', name: 'm', contexts }],
        };
        const [system] = (await buildGraph(sourcesOf({ 'a.resolver.json': resolver, ...files })))
          .systems;
        for (const theme of system!.themes) {
          const alone = new TokenSystem(
            { ...(system as TokenSystem).plan, themes: [theme.plan] },
            { mayDefine: () => false },
          );
          assert.deepEqual(colorsIn(theme), colorsIn(alone.themes[0]!));
        }
      },
    ),
    options,
  );
});
