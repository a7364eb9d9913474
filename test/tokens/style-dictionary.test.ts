/** Generated sets resolve to what Style Dictionary gives, alone and with sd-transforms. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { getTransforms, register } from '@tokens-studio/sd-transforms';
import fc from 'fast-check';
import StyleDictionary from 'style-dictionary';
import type { Theme } from '../../src/graph/resolve/theme.js';
import { cssTextOf, datumText } from '../../src/graph/types/css.js';
import { typeNamed, typeOfPart } from '../../src/graph/types/types.js';
import { rulesFound } from '../lint/support.js';
import { Dice, isSameValue, put, RUNS, themesOf } from './support.js';

await register(StyleDictionary);

type Tree = Record<string, unknown>;

/** The tokens, and members of composites, on which the two disagree. */
async function differences(
  theme: Theme,
  tokens: Tree,
  transforms: string[],
  preprocessors: string[] = [],
): Promise<string[]> {
  const config = {
    tokens,
    preprocessors,
    log: { verbosity: 'silent' },
    platforms: { css: { transforms } },
  };
  const { allTokens } = await new StyleDictionary(
    structuredClone(config) as object,
  ).getPlatformTokens('css');
  assert.equal([...theme.tokens()].length, allTokens.length);
  return allTokens.flatMap(({ path, value, $value = value }) => {
    const token = theme.get(path.join('.'))!;
    const pairs: [string | undefined, unknown][] =
      typeof $value === 'object'
        ? Object.entries($value).map(([key, part]) => {
            const own =
              token.datum?.parts?.get(key) ?? token.datum?.parts?.get(key.slice(-1).toLowerCase());
            return [datumText(own, typeOfPart(typeNamed(token.type), key)), part];
          })
        : [[cssTextOf(token), $value]];
    return pairs
      .filter(([, theirs]) => theirs !== undefined)
      .filter(([ours, theirs]) => !isSameValue(ours, theirs))
      .map(([ours, theirs]) => `${path.join('.')}: ${ours}, not ${theirs}`);
  });
}

function studioSets(dice: Dice, $: string): [core: Tree, brand: Tree, merged: Tree] {
  const trees: [Tree, Tree, Tree] = [{}, {}, {}];
  const made: Record<string, string[]> = {};
  const alias = (type: string): string => `{${dice.pick(made[type]!)}}`;
  const number = (): number => dice.between(1, 48);
  const modify = (spaces = ['srgb', 'hsl', 'lch', 'p3']): object => {
    const type = dice.pick(['lighten', 'darken', 'mix', 'alpha']);
    const value = dice.either(
      () => `${dice.between(0, 20) / 20}`,
      () => alias('number'),
      () => `${alias('number')} / 2`,
    );
    const color =
      type === 'mix'
        ? {
            color: dice.either(
              () => `${dice.hex()}80`,
              () => alias('literal'),
            ),
          }
        : {};
    return {
      'studio.tokens': {
        modify: { type, value, space: dice.pick(spaces), ...color },
      },
    };
  };
  const kinds: [kind: string, type: string, make: () => unknown, extend?: () => object][] = [
    ['number', 'number', () => `${dice.between(1, 9) / 10}`],
    ['base', 'spacing', () => `${number()}${dice.pick(['', 'px'])}`],
    ['rem', 'fontSizes', () => `${number() / 8}rem`],
    [
      'space',
      'spacing',
      () =>
        dice.either(
          () => alias('base'),
          () => `${alias('base')} * ${number()}`,
          () => `(${alias('base')} + ${number()}) / 3`,
          () => `${alias('base')}*2-${alias('base')}/4`,
          () => `roundTo(${alias('base')} * 1.25^3, 1)`,
          () => `max(${alias('base')}, ${number()})`,
          () => `-${alias('base')}`,
        ),
    ],
    ['inset', 'spacing', () => `${alias('base')} ${alias('base')}`],
    [
      'size',
      'sizing',
      () =>
        dice.either(
          () => `${alias('rem')} * ${number()}`,
          () => `${alias('space')} + 1`,
        ),
    ],
    [
      'opacity',
      'opacity',
      () =>
        dice.either(
          () => `${number()}%`,
          () => alias('number'),
        ),
    ],
    ['leading', 'lineHeights', () => dice.pick(['150%', '1.25', '20px'])],
    ['weight', 'fontWeights', () => dice.pick(['Regular', 'Semi Bold', 'ExtraLight', '700'])],
    [
      'literal',
      'color',
      () =>
        dice.either(
          () => dice.hex(),
          () => `${dice.hex()}33`,
          () => `hsl(${number() * 7}, 60%, 40%)`,
        ),
    ],
    ['hex', 'color', () => dice.hex()],
    [
      'faded',
      'color',
      () =>
        `rgba(${alias('hex')}, ${dice.either(
          () => `${number()}%`,
          () => alias('number'),
        )})`,
    ],
    ['modified', 'color', () => alias('literal'), modify],
    // The two differ on how a color from outside sRGB is brought into HSL.
    ['twice', 'color', () => alias('modified'), () => modify(['srgb', 'lch', 'p3'])],
    [
      'border',
      'border',
      () => ({ color: alias('modified'), width: `${alias('base')} / 4`, style: 'solid' }),
    ],
    [
      'shadow',
      'boxShadow',
      () => ({
        x: 0,
        y: alias('space'),
        blur: `${number()}`,
        spread: '2*2',
        color: alias('faded'),
      }),
    ],
    [
      'type',
      'typography',
      () => ({ fontSize: alias('rem'), fontWeight: alias('weight'), lineHeight: alias('leading') }),
    ],
    ['copy', 'border', () => alias('border')],
  ];
  for (const [kind, type, make, extend] of kinds) {
    const names = ['a', 'b'].map((key) => `${kind}.${key}`);
    for (const name of names) {
      for (const tree of trees.slice(0, dice.between(1, 2))) {
        const token = {
          [`${$}type`]: type,
          [`${$}value`]: make(),
          ...(extend && { $extensions: extend() }),
        };
        for (const into of [tree, trees[2]]) put(into, name, structuredClone(token));
      }
    }
    made[kind] = names;
  }
  return trees;
}

it('Tokens Studio sets resolve as with sd-transforms', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), fc.constantFrom('', '$'), async (draw, $) => {
      const [core, brand, merged] = studioSets(new Dice(draw), $);
      const $themes = [{ name: 'Main', selectedTokenSets: { brand: 'enabled', core: 'enabled' } }];
      const files = {
        'tokens.json': { brand, core, $themes, $metadata: { tokenSetOrder: ['core', 'brand'] } },
      };
      const [theme] = await themesOf(files);
      assert.deepEqual(await differences(theme!, merged, getTransforms(), ['tokens-studio']), []);
      assert.deepEqual(await rulesFound(files), []);
    }),
    { ...RUNS, endOnFailure: true },
  );
});

function dictionary(dice: Dice): Tree {
  const tree: Tree = {};
  const byte = (): number => dice.between(2, 255);
  const percent = (): number => dice.between(2, 100);
  const alias = (name: string): string =>
    dice.pick([`{${name}}`, `{${name}.value}`, `{ ${name} }`]);
  const loose = (): unknown =>
    dice.either<unknown>(
      () => dice.hex().slice(1),
      () => `hsl(${byte()}, ${percent()}, ${percent()})`,
      () => `hsla(${byte()}, ${percent() / 101}, ${percent() / 101}, 0.5)`,
      () => `hsv(${byte()}, ${percent()}%, ${percent()}%)`,
      () => `rgb ${byte()} ${byte()} ${byte()}`,
      () => ({ r: byte(), g: byte(), b: byte(), a: 0.25 }),
      () => ({ r: `${percent()}%`, g: `${percent()}%`, b: '0%' }),
      () => ({ h: byte(), s: percent(), l: percent() }),
      () => ({ h: byte(), s: percent(), v: percent() }),
    );
  for (const key of 'abcd') put(tree, `color.${key}`, { type: 'color', value: loose() });
  put(tree, 'color.link', { type: 'color', value: alias(`color.${dice.pick([...'abcd'])}`) });
  put(tree, 'color.hover', { value: alias('color.link') });
  put(tree, 'size.line', { value: `${percent()}px`, attributes: { step: byte() } });
  tree.globals = { unit: 'px', base: percent() };
  put(tree, 'size.base', { value: '{globals.base}{globals.unit}' });
  put(tree, 'font.name', { value: 'Inter' });
  put(tree, 'border.text', { value: `${alias('size.line')} solid ${alias('color.hover')}` });
  put(tree, 'border.parts', { value: { width: alias('size.line'), color: alias('color.a') } });
  put(tree, 'border.width', { value: '{border.parts.value.width}' });
  put(tree, 'font.stack', { value: `'{font.name}', serif` });
  put(tree, 'step', { value: '{size.line.attributes.step}' });
  return tree;
}

it('Style Dictionary sets resolve as in Style Dictionary', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.gen()), async (draw) => {
      const tree = dictionary(new Dice(draw));
      const [theme] = await themesOf({ 'tokens.json': tree });
      assert.deepEqual(await differences(theme!, tree, ['color/css']), []);
      assert.deepEqual(await rulesFound({ 'tokens.json': tree }), []);
    }),
    { ...RUNS, endOnFailure: true },
  );
});
