import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import * as sass from 'sass';
import { compare, literal, printer, type Statement } from './programs.js';
import type { Files } from './support.js';

const RUNS = Number(process.env.RUNS ?? 150);
const name = fc.constantFrom('$a', '$b', '$c-d', '$c_d');

/** What a stretch of a program may refer to. */
interface Known {
  variables: string[];
  mixins: string[];
  functions: string[];
  isInMixin?: boolean;
}

function expression({ variables, functions }: Known): fc.Arbitrary<string> {
  const variable = fc.oneof(name, name, fc.constantFrom('$a', ...variables));
  const plain = fc.oneof(literal, variable, variable);
  return fc.oneof(
    { weight: 8, arbitrary: plain },
    plain.map((one) => `rgba(${one}, 0.5)`),
    plain.map((one) => `color.invert(${one})`),
    fc
      .tuple(plain, plain, fc.constantFrom('x', '"y"'))
      .map(([x, y, key]) => `map.get((x: ${x}, y: ${y}), ${key})`),
    ...functions.map((own) => plain.map((one) => `${own}(${one})`)),
  );
}

const condition = fc.oneof(
  fc.constantFrom('true', 'not true', 'null', '1 < 2 and "a" != a'),
  fc.tuple(name, name).map(([x, y]) => `${x} == ${y}`),
  name.map((one) => `color.channel(${one}, "red") > 127`),
);

function block(known: Known, depth: number, isInRule: boolean): fc.Arbitrary<Statement[]> {
  const value = expression(known);
  const flag = fc.constantFrom('', '', '', ' !default', ' !global', ' !global !default');
  const one = (head: fc.Arbitrary<string>) => head.map((text): Statement[] => [[text]]);
  const use = fc.oneof(
    value.map((text) => `p§-color: ${text}`),
    value.map((text) => `--p§: #{${text}}`),
  );
  const options = [
    one(fc.tuple(name, value, flag).map(([to, text, more]) => `${to}: ${text}${more}`)),
    ...known.variables.slice(0, 1).map((to) => one(value.map((text) => `${to}: ${text}`))),
    use.map((text): Statement[] => (isInRule ? [[text]] : [['.r§', [[text]]]])),
    use.map((text): Statement[] => [['.r§', [[text]]]]),
    ...(known.isInMixin ? [one(fc.constant('@content'))] : []),
  ];
  if (depth > 0) {
    const inner = block(known, depth - 1, isInRule);
    const nested = block(known, depth - 1, true);
    const args = fc.oneof(
      fc.constant(''),
      value.map((text) => `(${text})`),
      fc.tuple(value, value).map(([x, y]) => `(${x}, $c_d: ${y})`),
    );
    const list = fc.constantFrom('#111, #222', '$a $b', 'list.append($a, #333)');
    options.push(
      nested.map((children) => [['.r§', children]]),
      fc.tuple(condition, inner, condition, inner, inner, fc.nat(2)).map(([x, a, y, b, c, more]) =>
        (
          [
            [`@if ${x}`, a],
            [`@else if ${y}`, b],
            ['@else', c],
          ] as Statement[]
        ).slice(0, more + 1),
      ),
      fc
        .tuple(name, list, inner)
        .map(([item, items, children]) => [[`@each ${item} in ${items}`, children]]),
      inner.map((children) => [['@for $i from 1 through 2', children]]),
      ...known.mixins.map((mixin) =>
        fc
          .tuple(args, fc.option(nested))
          .map(([given, content]): Statement[] => [
            ['.r§', [[`@include ${mixin}${given}`, content ?? undefined]]],
          ]),
      ),
    );
  }
  return fc
    .array(fc.oneof(...options), { minLength: 1, maxLength: 4 })
    .map((lists) => lists.flat());
}

/** A file that defines a mixin and a function under its own suffix, and uses what it knows. */
function file(suffix: string, known: Known): fc.Arbitrary<Statement[]> {
  const own = {
    ...known,
    mixins: [...known.mixins, `m${suffix}`],
    functions: [...known.functions, `f${suffix}`],
  };
  const value = expression(known);
  const flag = fc.constantFrom(' !default', ' !default', '');
  return fc
    .tuple(
      literal,
      literal,
      literal,
      flag,
      block({ ...known, isInMixin: true }, 1, true),
      condition,
      value,
      value,
      block(own, 2, false),
    )
    .map(([a, b, c, more, body, test, early, late, rest]) => [
      [`$a: ${a} !default`],
      [`$b: ${b} !default`],
      [`$c-d: ${c}${more}`],
      [`@mixin m${suffix}($b: $a, $c-d: $b)`, [...body, ['@content']]],
      [
        `@function f${suffix}($a)`,
        [[`@if ${test}`, [[`$b: ${early} !global`], [`@return ${late}`]]], ['@return $a']],
      ],
      ...rest,
    ]);
}

const NOTHING = { variables: [], mixins: [], functions: [] };
const BUILT_IN: Statement[] = [['@use "sass:color"'], ['@use "sass:list"'], ['@use "sass:map"']];

const project = fc
  .tuple(
    file('1', NOTHING),
    file('2', NOTHING),
    file('3', { variables: ['lib.$a'], mixins: ['lib.m1'], functions: ['lib.f1'] }),
    block({ variables: ['lib.$b', 'lib.$c_d'], mixins: ['m2', 'm3'], functions: ['f2'] }, 1, false),
    fc.constantFrom('"lib"', '"index" as lib'),
    fc.option(literal),
    fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
  )
  .map(([lib, part, main, after, url, configured, indented]): Files => {
    const print = printer();
    const use = `@use ${url}${configured ? ` with ($b: ${configured})` : ''}`;
    const parts: [string, Statement[]][] = [
      ['main', [[use], ...main, ['@import "part"'], ...after]],
      ['_lib', lib],
      ['_part', part],
    ];
    const files = parts.map(([path, statements], i) => [
      `${path}.${indented[i] ? 'sass' : 'scss'}`,
      print([...BUILT_IN, ...statements], indented[i]),
    ]);
    return Object.fromEntries(
      url === '"lib"' ? files : [...files, ['_index.scss', '@forward "lib";']],
    );
  });

function compile(files: Files): string {
  const sheetOf = (url: URL) => {
    const [path, contents] = Object.entries(files).find(([one]) =>
      one.includes(url.pathname.slice(1)),
    )!;
    return { contents, syntax: path.endsWith('.sass') ? ('indented' as const) : ('scss' as const) };
  };
  const url = new URL('test:/main');
  const { contents, syntax } = sheetOf(url);
  const importer = { canonicalize: (href: string) => new URL(href), load: sheetOf };
  return sass.compileString(contents, { syntax, url, importer, logger: sass.Logger.silent }).css;
}

it('agrees with Sass on every value that it says it knows, and knows most', async (context) => {
  const tally = { declarations: 0, known: 0 };
  await fc.assert(
    fc.asyncProperty(project, (files) => compare(files, compile(files), tally)),
    { seed: Number(process.env.SEED ?? 1), numRuns: RUNS, includeErrorInReport: true },
  );
  context.diagnostic(JSON.stringify(tally));
  assert.ok(tally.declarations > RUNS * 5 && tally.known > tally.declarations * 0.5);
});
