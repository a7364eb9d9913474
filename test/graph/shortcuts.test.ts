/** Each speed trick gives what the plain path gives. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import postcss from 'postcss';
import { endOf, startOf, type ChildNode } from '../../src/read/css/nodes.js';
import { parsePlainCss } from '../../src/read/css/plain.js';
import type { Document, Outline } from '../../src/read/data/document.js';
import { parseStrictJson } from '../../src/read/data/json.js';
import { parseJson5 } from '../../src/read/data/json5.js';
import { buildGraph } from '../../src/graph/graph.js';
import { System } from '../../src/graph/resolve/system.js';
import type { Theme } from '../../src/graph/resolve/theme.js';
import { scan, scanInFull } from '../../src/read/scan.js';
import type { Place } from '../../src/read/source.js';
import { colors, sourcesOf } from '../lint/support.js';

const options = { seed: 3, numRuns: 300 };

/** What the stylesheet reader takes from a tree. */
function factsOf(nodes: readonly ChildNode[] | undefined, text: string): unknown {
  return nodes?.map((node) => {
    const start = [node.type, startOf(node), /[\r\n]/.test(node.raws.before!)];
    const source = text.slice(startOf(node), endOf(node)).trim();
    if (node.type === 'comment') return [start, source, node.text];
    if (node.type === 'decl') return [start, source, node.prop, node.value.trim()];
    const head = node.type === 'rule' ? node.selector.trim() : [node.name, node.params.trim()];
    return [start, head, factsOf(node.nodes, text)];
  });
}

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

it('plain CSS has the tree that PostCSS makes of it', () => {
  const fragment = fc.constantFrom(
    ...`a .b{ { } } ; ; : , --x: --x:red; color:red; color: @media @a ( ) (b:c) [ ] [a] "};" ' ':' /*c*/ /* / * \\ url( !important ! #fff é`.split(
      ' ',
    ),
    ...[' ', ' ', '\n', '\u00a0'],
  );
  const soup = fc.array(fragment, { maxLength: 7 }).map((parts) => parts.join(''));
  let plain = 0;
  const isSame = (text: string): void => {
    const nodes = parsePlainCss(text);
    if (!nodes) return;
    plain++;
    assert.deepEqual(factsOf(nodes, text), factsOf(postcss.parse(text).nodes, text));
  };
  const texts = fc.oneof(
    soup,
    soup.map((text) => `a{${text}}`),
    soup.map((text) => `a{b:${text}}`),
    soup.map((text) => `${text}{--a:${text};}`),
  );
  fc.assert(fc.property(texts, isSame), { ...options, numRuns: Number(process.env.RUNS ?? 5000) });
  assert.ok(plain > 500);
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
          const alone = new System(
            { ...system!.plan, themes: [theme.plan] },
            { mayDefine: () => false },
          );
          assert.deepEqual(colorsIn(theme), colorsIn(alone.themes[0]!));
        }
      },
    ),
    options,
  );
});
