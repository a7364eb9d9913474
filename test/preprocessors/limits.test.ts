import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { lint } from '../../src/lint/index.js';
import { sourcesOf } from '../lint/support.js';
import type { Files } from './support.js';

const times = (count: number, make: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => make(i)).join('\n');

describe('nesting past the limit', () => {
  const texts = {
    'a.scss': `${'a{'.repeat(300)}${'}'.repeat(300)}`,
    'a.less': `${'a{'.repeat(20_000)}${'}'.repeat(20_000)}`,
    'a.sass': times(300, (i) => `${' '.repeat(i)}a`),
  };
  for (const [path, text] of Object.entries(texts)) {
    it(`is refused in ${path}`, async () => {
      const messages = await lint([{ path, text }]).then(
        ({ findings }) => findings.map(({ message }) => message).join(),
        (error: Error) => error.message,
      );
      assert.match(messages, /deeper than the limit of 256/);
    });
  }
});

describe('a stylesheet that never ends is still checked as it is written', () => {
  const rows: [string, Files][] = [
    [
      'a mixin that calls itself',
      { 'a.scss': '@mixin m { @include m; @include m } a { @include m }' },
    ],
    [
      'a function that calls itself',
      { 'a.scss': '@function f($n) { @return f($n + 1) } a { b: f(1) }' },
    ],
    ['endless loops', { 'a.scss': '@while true { @while true { @while true { $a: 1 } } }' }],
    ['a long loop', { 'a.scss': '@for $i from 1 through 1e12 { a { b: $i } }' }],
    [
      'text that doubles',
      { 'a.scss': `$a: "a"; ${times(60, () => '$a: "#{$a}#{$a}";')} a { b: $a }` },
    ],
    [
      'a list that doubles',
      { 'a.scss': `$a: a; ${times(60, () => '$a: $a $a;')} a { color: $a }` },
    ],
    [
      'a long chain',
      { 'a.scss': `$a0: red; ${times(20_000, (i) => `$a${i + 1}: $a${i};`)} a { color: $a20000 }` },
    ],
    ['deep brackets', { 'a.scss': `a { b: ${'('.repeat(5000)}1${')'.repeat(5000)} }` }],
    [
      'files that import each other',
      { 'a.scss': '@import "b";', 'b.scss': '@use "a"; @import "a", "b";' },
    ],
    [
      'Less variables that double',
      { 'a.less': `@a0: a; ${times(60, (i) => `@a${i + 1}: @a${i} @a${i};`)} a { color: @a60 }` },
    ],
    [
      'Less mixins that double',
      {
        'a.less': `.m0() { a: b } ${times(60, (i) => `.m${i + 1}() { .m${i}(); .m${i}() }`)} a { .m60() }`,
      },
    ],
    [
      'Less files that import each other',
      { 'a.less': '@import (multiple) "b";', 'b.less': '@import (multiple) "a";' },
    ],
  ];
  for (const [name, files] of rows) {
    it(name, async () => {
      const [path, text] = Object.entries(files)[0]!;
      const { findings } = await lint(
        sourcesOf({ ...files, [path]: `${text} p { color: #12345 }` }),
      );
      assert.deepEqual(
        findings.map(({ rule }) => rule),
        ['invalid-color'],
      );
    });
  }
});

describe('no text makes the linter throw', () => {
  const words =
    String.raw`$a|$a: |@a|@a: |@{a}|#{$a}|#{|a.$a|&|%p|.m|.m(@a)|#n > |(|)|[|]|,|...|"|'|~"|url(|\|//|/*|*/|+|-|/|*|==|=m|+m|:|;|{|}|!default|!global|!important|#123|red|null|1|rgba(|var(--a)|--a: |color: |f(|if(|map-get(|calc(|each(| when | in | from | through | as | with | using |@if |@else |@each |@for |@while |@mixin m|@include m|@function f|@return |@content|@use "b"|@forward "b"|@import "b"|@extend |@at-root |@media |@value a|@value | |`.split(
      '|',
    );
  const head = fc
    .array(fc.constantFrom(...words, '\n', '\n  ', '\r\n\t', '\uE000', '\uFEFF'), { maxLength: 7 })
    .map((list) => list.join(''));
  const { sheet } = fc.letrec<{ sheet: string }>((tie) => ({
    sheet: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          head.map((text) => `${text};\n`),
          fc.tuple(head, tie('sheet')).map(([text, inner]) => `${text} {\n${inner}}\n`),
        ),
        { maxLength: 3 },
      )
      .map((list) => list.join('')),
  }));
  for (const ending of ['scss', 'sass', 'less', 'module.css']) {
    it(`in .${ending}`, async () => {
      const property = fc.asyncProperty(sheet, sheet, async (a, b) => {
        const sources = sourcesOf({ [`a.${ending}`]: a, [`b.${ending}`]: b });
        for (const { line, column, endLine } of (await lint(sources)).findings)
          assert.ok(line >= 1 && column >= 1 && endLine >= line);
      });
      await fc.assert(property, {
        seed: 1,
        numRuns: Number(process.env.RUNS ?? 300),
        includeErrorInReport: true,
      });
    });
  }
});
