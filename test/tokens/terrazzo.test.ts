/** Generated DTCG sets resolve to what Terrazzo's parser gives. docs/tokens.md lists where it differs. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { defineConfig, parse } from '@terrazzo/parser';
import fc from 'fast-check';
import type { Theme } from '../../src/graph/resolve/theme.js';
import type { Datum } from '../../src/graph/resolve/token.js';
import { rulesFound } from '../lint/support.js';
import { Dice, put, RUNS, themesOf } from './support.js';

type Tree = Record<string, unknown>;

const config = defineConfig({}, { cwd: new URL('file:///') });

function parsed(name: string, document: Tree): ReturnType<typeof parse> {
  const input = { filename: new URL(`file:///${name}`), src: JSON.stringify(document) };
  return parse([input], { config, skipLint: true });
}

function dataOf({ color, parts, data }: Datum): unknown {
  if (color) return { colorSpace: color.space, components: color.coords, alpha: color.alpha };
  if (!parts) return data;
  const entries = [...parts].map(([key, part]) => [key, dataOf(part)] as const);
  return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Each token's type, value and deprecation. */
function oursOf(theme: Theme): Tree {
  const entries = [...theme.tokens()].map(({ definition, type, datum }) => [
    definition.name,
    [type, dataOf(datum!), definition.deprecated || false],
  ]);
  return Object.fromEntries(entries);
}

function theirsOf(
  tokens: Record<string, { $type: string; $value: unknown; $deprecated?: unknown }>,
): Tree {
  const entries = Object.entries(tokens).map(([name, { $type, $value, $deprecated }]) => [
    name,
    [$type, JSON.parse(JSON.stringify($value)), $deprecated || false],
  ]);
  return Object.fromEntries(entries);
}

function assertSame(ours: Tree, theirs: Tree): void {
  const names = Object.keys({ ...ours, ...theirs }).filter(
    (name) => !isDeepStrictEqual(ours[name], theirs[name]),
  );
  assert.deepEqual(
    names.map((name) => JSON.stringify([name, ours[name], theirs[name]])),
    [],
  );
}

/** Values of all 13 types, in the forms that Terrazzo does not rewrite. */
class Maker {
  readonly names: Record<string, string[]> = {};

  constructor(
    private readonly dice: Dice,
    private readonly hasPointers: boolean,
  ) {}

  readonly literals: Record<string, () => unknown> = {
    // Terrazzo leaves an alias of the number 0 unresolved.
    number: () => this.dice.between(1, 100) / 100,
    color: () => ({
      colorSpace: this.dice.pick(['srgb', 'display-p3', 'oklab']),
      components: [this.#fraction(), this.#fraction(), this.#fraction()],
      alpha: this.#fraction(),
    }),
    dimension: () => ({ value: this.#fraction(), unit: this.dice.pick(['px', 'rem']) }),
    duration: () => ({ value: this.dice.between(0, 900), unit: 'ms' }),
    fontFamily: () => [this.dice.pick(['Inter', 'Noto Sans']), 'serif'],
    fontWeight: () => this.dice.between(1, 1000),
    cubicBezier: () => [this.#fraction(), -1, this.#fraction(), 2],
    strokeStyle: () =>
      this.dice.either<unknown>(
        () => 'dotted',
        () => ({ dashArray: [this.value('dimension')], lineCap: 'butt' }),
      ),
    // Terrazzo leaves an alias in the dashes of a border's own style unresolved.
    border: () => ({
      ...this.#members({ color: 'color', width: 'dimension' }),
      style: this.dice.pick(['solid', '{strokeStyle.b}']),
    }),
    transition: () =>
      this.#members({ duration: 'duration', delay: 'duration', timingFunction: 'cubicBezier' }),
    shadow: () =>
      [0, 1].map(() => ({
        ...this.#members({
          color: 'color',
          offsetX: 'dimension',
          offsetY: 'dimension',
          blur: 'dimension',
          spread: 'dimension',
        }),
        inset: this.dice.pick([true, false]),
      })),
    gradient: () => [0, 1].map(() => this.#members({ color: 'color', position: 'number' })),
    typography: () =>
      this.#members({
        fontFamily: 'fontFamily',
        fontSize: 'dimension',
        fontWeight: 'fontWeight',
        letterSpacing: 'dimension',
        lineHeight: 'number',
      }),
  };

  value(type: string): unknown {
    const names = this.names[type] ?? [];
    return names.length > 0 && this.dice.between(0, 1)
      ? `{${this.dice.pick(names)}}`
      : this.literals[type]!();
  }

  #members(types: Record<string, string>): Tree {
    return Object.fromEntries(Object.entries(types).map(([key, type]) => [key, this.value(type)]));
  }

  #fraction(): unknown {
    const pointers = [
      '#/number/a/$value',
      ...(this.names.color ? ['#/color/a/$value/components/1'] : []),
    ];
    const isPointer = this.hasPointers && this.dice.between(0, 3) === 0;
    return isPointer ? { $ref: this.dice.pick(pointers) } : this.literals.number!();
  }

  /** A group for each type. Tokens refer only to earlier ones, so any part of a second set fits it. */
  document(): Tree {
    const tree: Tree = {};
    for (const type of Object.keys(this.literals)) {
      tree[type] = { $type: type };
      for (const name of ['a', 'b', 'inner.c'].map((key) => `${type}.${key}`)) {
        put(tree, name, { $value: this.value(type) });
        (this.names[type] ??= []).push(name);
      }
    }
    return tree;
  }
}

it('a DTCG document resolves as in Terrazzo', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), async (draw) => {
      const dice = new Dice(draw);
      const maker = new Maker(dice, true);
      const tree = maker.document();
      const type = dice.pick(Object.keys(maker.literals));
      const deprecation = dice.pick([{}, { $deprecated: true }, { $deprecated: 'Gone' }]);
      tree.heir = {
        $extends: `{${type}}`,
        ...deprecation,
        own: { $value: maker.literals[type]!() },
      };
      tree.grandchild = { $extends: '{heir}', live: { $value: `{${type}.a}`, $deprecated: false } };
      tree.untyped = { $value: `{${type}.b}` };
      tree.pointer = { $type: type, $value: { $ref: `#/${type}/a/$value` } };
      const files = { 'a.tokens.json': tree };
      const [theme] = await themesOf(files);
      assertSame(oursOf(theme!), theirsOf((await parsed('a.tokens.json', tree)).tokens));
      assert.deepEqual(
        await rulesFound(files, { rules: { 'invalid-value': ['error', { exact: true }] } }),
        [],
      );
    }),
    { ...RUNS, endOnFailure: true },
  );
});

it('each permutation of a resolver resolves as in Terrazzo', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), async (draw) => {
      const dice = new Dice(draw);
      const context = (): Tree[] => {
        const groups = Object.entries(new Maker(dice, false).document()).filter(
          () => dice.between(0, 2) === 0,
        );
        return [
          Object.fromEntries(
            groups.map(([type, group]) => [type, { $type: type, b: (group as Tree).b }]),
          ),
        ];
      };
      const resolver = {
        version: '2025.10',
        sets: { base: { sources: [new Maker(dice, false).document()] } },
        modifiers: {
          theme: { contexts: { light: context(), dark: context() } },
          size: { contexts: { small: [], large: context() } },
        },
        resolutionOrder: ['sets/base', 'modifiers/theme', 'modifiers/size'].map((path) => ({
          $ref: `#/${path}`,
        })),
      };
      const theirs = (await parsed('a.resolver.json', resolver)).resolver;
      const themes = await themesOf({ 'a.resolver.json': resolver });
      assert.equal(themes.length, 4);
      for (const ours of themes) {
        const [theme, size] = ours.name.split('/');
        assertSame(oursOf(ours), theirsOf(theirs.apply({ theme: theme!, size: size! })));
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2, endOnFailure: true },
  );
});
