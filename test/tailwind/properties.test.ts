import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { lint } from '../../src/lint/index.js';
import { markedBy, sourcesOf, type Files } from '../lint/support.js';
import { four, THEMED, three } from './support.js';

const RUNS = { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 150) };

const soup = (words: string, glue = '') =>
  fc
    .array(fc.constantFrom(...words.split(/\s+/)), { minLength: 1, maxLength: 14, size: 'max' })
    .map((list) => list.join(glue));

const oneClass =
  soup(`bg- text- border-t- shadow- dark: hover: not- group- has- data- max- a: [ ] ( ) & @ : / ! _
  \\ -- - * 50 paper #fff #12 var( theme( --alpha( --theme( --color-paper color: , constructor __proto__ $& é`);
const classes = fc.array(oneClass, { maxLength: 4 }).map((list) => list.join(' '));

const atRule = fc.oneof(
  classes.map((list) => `a { @apply ${list}; }`),
  oneClass.map((text) => `@theme ${text} { --color-a: ${text}; --color-*: ${text} }`),
  oneClass.map(
    (text) => `@custom-variant a (${text}); a { @variant ${text} { b { color: ${text} } } }`,
  ),
  oneClass.map((text) => `@utility ${text} { &:hover { @variant a { color: theme(${text}) } } }`),
  fc.constantFrom(
    '@theme inline { --color-a: --theme(--color-a) --theme(--color-a); --color-paper: theme(--color-a) }',
    '@custom-variant a { @variant a { @slot } }',
    '@import "./app.css"; @reference "./app.css"; @config "./app.css"; @plugin "daisyui/theme" { name: ; }',
    '@variant dark { color: red } @apply bg-paper; @theme { color: red; a { b: c } } @slot; @utility;',
  ),
);

const config = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(
      "'#fff'",
      "'class'",
      "'variant'",
      '1',
      'null',
      'f()',
      'self',
      "require('tailwindcss/colors')",
    ),
    fc.array(tie('value'), { maxLength: 2 }).map((list) => `[${list}]`),
    tie('object'),
  ),
  object: fc
    .array(
      fc.tuple(
        fc.constantFrom(
          ...'theme: extend: colors: fontSize: presets: plugins: darkMode: prefix: paper: DEFAULT: ...'.split(
            ' ',
          ),
        ),
        tie('value'),
      ),
      { maxLength: 4 },
    )
    .map((members) => `{ ${members.map((member) => member.join(' '))} }`),
})).object as fc.Arbitrary<string>;

async function check(files: Files): Promise<void> {
  const sources = sourcesOf(files);
  const { findings } = await lint(sources, { preset: 'strict' });
  for (const finding of findings.filter(({ rule }) => rule !== 'syntax')) {
    assert.notEqual(markedBy(finding, sources), '', finding.message);
    assert.doesNotMatch(finding.message, /\uE000|undefined/);
  }
}

describe('no input makes Tailwind throw, or point outside a file', () => {
  it('classes and at-rules', () =>
    fc.assert(
      fc.asyncProperty(fc.array(atRule, { maxLength: 3 }), classes, (rules, list) =>
        check(four(THEMED + rules.join('\n'), `bg-paper ${list}`)),
      ),
      RUNS,
    ));

  it('configs', () =>
    fc.assert(
      fc.asyncProperty(config, classes, (object, list) =>
        check(
          three(
            `const self = ${object}; module.exports = self;`,
            `bg-paper dark:text-white ${list}`,
          ),
        ),
      ),
      RUNS,
    ));
});
