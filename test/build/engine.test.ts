import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rollup } from 'rollup';
import { minifyEngine } from '../../scripts/build/engine.js';
import { typescript } from '../../scripts/build/typescript.js';
import * as source from '../../src/color/index.js';
import { sampleColors } from '../color/differential/generators.js';

const context = {
  variables: { '--a': 'var(--a)', '--b': '10' },
  lengths: { em: 16 },
  scheme: 'dark',
};
const unusual = [
  ...[
    'var(--a)',
    'var(--c)',
    'var(c)',
    'rgb(var(--b) calc(1em / 1px) 0)',
    'light-dark(red, canvas)',
  ],
  ...[
    'R: 1 G: 2 B: 3',
    '"hsb(210, 50%, 50%)"',
    '0.5 0.5 0.5',
    'var(--c,'.repeat(40),
    ' '.repeat(10_001),
  ],
];

function answers(engine, text) {
  const color = engine.parse(text, context);
  return [
    engine.parseRgba(text, context),
    engine.explain(text, context),
    engine.interpret(text, context),
    color && [engine.serialize(color), engine.format(engine.toGamut(color), 'oklch')],
  ];
}

test('the minified engine answers as its source does', async () => {
  const bundle = await rollup({
    input: { engine: 'src/color/index.ts' },
    plugins: [typescript(), minifyEngine()],
    onwarn() {},
  });
  const [{ code }] = (await bundle.generate({})).output;
  assert.doesNotMatch(code, /previousEnd/);
  const built = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  for (const text of [...unusual, ...sampleColors(3000, 1)]) {
    assert.deepEqual(answers(built, text), answers(source, text), text);
  }
});
