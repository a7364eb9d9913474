import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import less from 'less';
import { compare, literal, printer, type Statement } from './programs.js';
import type { Files } from './support.js';

const RUNS = Number(process.env.RUNS ?? 150);
const NAMES = ['@a', '@b', '@c'];

/** A variable is made only of those before it, so that none is made of itself. */
function expression(names: string[]): fc.Arbitrary<string> {
  const plain = fc.oneof(literal, ...names.map((one) => fc.constant(one)));
  return fc.oneof(
    { weight: 8, arbitrary: plain },
    plain.map((one) => `darken(${one}, 5%)`),
    plain.map((one) => `(${one} + #111)`),
  );
}

const value = expression(NAMES);
const assignment = fc
  .nat(2)
  .chain((i) => expression(NAMES.slice(0, i)).map((text) => `${NAMES[i]}: ${text}`));

function block(mixins: string[], depth: number, isInRule: boolean): fc.Arbitrary<Statement[]> {
  const use = fc.oneof(
    value.map((text) => `p§-color: ${text}`),
    fc.constantFrom(...NAMES).map((text) => `--p§: ${text}`),
  );
  const args = fc.oneof(
    fc.constant('()'),
    value.map((text) => `(${text})`),
    fc.tuple(value, value).map(([x, y]) => `(${x}; @c: ${y})`),
  );
  const inRule = (head: string): Statement => (isInRule ? [head] : ['.r§', [[head]]]);
  const options = [
    assignment.map((text): Statement => [text]),
    use.map(inRule),
    use.map(inRule),
    ...mixins.map((mixin) =>
      mixin === '.plain' ? fc.constant(inRule(mixin)) : args.map((given) => inRule(mixin + given)),
    ),
  ];
  if (depth > 0) {
    const guard = fc.constantFrom('', '', '', ' when (red(@a) > 127)');
    options.push(
      fc.tuple(guard, block(mixins, depth - 1, true)).map(([when, inner]) => [`.r§${when}`, inner]),
    );
  }
  return fc.array(fc.oneof(...options), { minLength: 1, maxLength: 4 });
}

const ALL = ['.plain', '.inner', '.outer'];

const project = fc
  .tuple(
    fc.array(literal, { minLength: 3, maxLength: 3 }),
    block([], 1, true),
    block([], 1, true),
    block(['.plain', '.inner'], 1, true),
    block(ALL, 2, false),
    block(ALL, 2, false),
    fc.constantFrom('', '(reference) '),
  )
  .map(([first, plain, inner, outer, before, after, option]): Files => {
    const print = printer();
    const part: Statement[] = [
      ...NAMES.map((one, i): Statement => [`${one}: ${first[i]}`]),
      ['.plain', plain],
      ['.inner(@b: #123; @c: @b)', inner],
      ['.outer(@a: #456, @c: #789)', outer],
    ];
    return {
      'main.less': print([...before, [`@import ${option}"part"`], ...after, ['@import "part"']]),
      'part.less': print(part),
    };
  });

async function compile(files: Files): Promise<string> {
  class Manager extends less.FileManager {
    supports = () => true;
    loadFile = async () => ({ filename: 'part.less', contents: files['part.less'] });
  }
  const plugin = { install: (_, manager) => manager.addFileManager(new Manager()) };
  return (await less.render(files['main.less'], { plugins: [plugin] })).css;
}

it('agrees with Less on every value that it says it knows, and knows most', async (context) => {
  const tally = { declarations: 0, known: 0 };
  await fc.assert(
    fc.asyncProperty(project, async (files) => compare(files, await compile(files), tally, true)),
    { seed: Number(process.env.SEED ?? 1), numRuns: RUNS, includeErrorInReport: true },
  );
  context.diagnostic(JSON.stringify(tally));
  assert.ok(tally.declarations > RUNS * 5 && tally.known > tally.declarations * 0.5);
});
