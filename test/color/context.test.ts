import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, format, parse } from '../../src/color/index.js';
import { table } from './table.js';

const outcome = (context) => (text) => {
  const color = parse(text, context);
  return color ? format(color, 'hex') : explain(text, context).code;
};

const context = {
  variables: {
    '--brand': '#06c',
    '--alias': 'var(--brand)',
    '--open': 'rgb(1 2 3 /* never closed',
    '--ten': '10',
    '--a': 'var(--b, red)',
    '--b': 'var(--a, red)',
    '--spare': 'var(--brand, var(--spare))',
    '--lost': 'var(--nowhere)',
  },
  currentColor: 'teal',
  scheme: 'dark',
  systemColors: new Map([['canvas', '#121212']]),
  lengths: (unit) => (unit === 'em' ? 16 : undefined),
};

table('with a context', outcome(context), [
  ['var(--alias)', '#0066cc'],
  ['var(--BRAND)', 'needs-context'],
  ['color-mix(in srgb, var(--open), var(--open))', '#010203'],
  ['rgb(var(--ten)var(--ten)var(--ten))', '#0a0a0a'],
  ['rgb(var(--ten)% 0 0)', 'bad-channel'],
  ['var(--ten, red)', 'not-a-color'],
  ['var(--a)', 'variable-cycle'],
  ['var(--b, blue)', '#0000ff'],
  ['var(--spare)', '#0066cc'],
  ['var(--lost, var(--nowhere, blue))', '#0000ff'],
  ['var(brand)', 'unexpected'],
  ['rgb(from currentColor r g b / 50%)', '#00808080'],
  ['light-dark(Field, Canvas)', '#121212'],
  ['light-dark(Canvas, Field)', 'needs-context'],
  ['light-dark(nonsense, Canvas)', 'unknown-name'],
  ['rgb(calc(2em / 1px) 0 0)', '#200000'],
  ['rgb(calc(2vw / 1px) 0 0)', 'needs-context'],
]);

table('without one', outcome(undefined), [
  ['var(--brand, red)', '#ff0000'],
  ['var(--brand)', 'needs-context'],
  ['currentcolor', 'needs-context'],
  ['ThreeDFace', 'needs-context'],
  ['light-dark(red, blue)', 'needs-context'],
  ['rgb(sibling-index() 0 0)', 'needs-context'],
  ['color-mix(in srgb, currentcolor, nonsense)', 'unknown-name'],
]);

test('a problem in a variable points at the reference, and names what is lacking', () => {
  const wrong = (text) => {
    const { start, end } = explain(text, context);
    return text.slice(start, end);
  };
  assert.equal(wrong('color-mix(in srgb, red, var(--ten))'), 'var(--ten)');
  assert.equal(wrong('color-mix(in srgb, var(--brand), bleu)'), 'bleu');
  assert.equal(wrong('rgb(var(--ten) x var(--ten))'), 'var(--ten) x var(--ten)');
  assert.match(explain('var(--lost)', context).message, /--nowhere/);
});

test('a lookup may itself parse', () => {
  const variables = () => format(parse('hsl(0 100% 50%)'), 'hex');
  assert.equal(outcome({ variables })('color-mix(in srgb, var(--x), blue)'), '#800080');
});

const nested = (levels) => `rgb(${'calc('.repeat(levels - 1)}1${')'.repeat(levels - 1)} 0 0)`;

table('limits', outcome(undefined), [
  ['red'.padEnd(10_000), '#ff0000'],
  ['red'.padEnd(10_001), 'too-complex'],
  [`rgb(${'0'.repeat(10_000)} 0 0)`, 'too-complex'],
  [nested(32), '#010000'],
  [nested(33), 'too-complex'],
  ['var(--x, '.repeat(33), 'too-complex'],
]);

test('variables that double at each step are refused after one look at each', () => {
  for (const [step, last] of [
    ['N N', '1'],
    ['N N', ''],
    ['var(--none, N) N', 'var(--none)'],
  ]) {
    let looks = 0;
    const variables = (name) => {
      if (name === '--none') return;
      looks++;
      const level = Number(name.slice(3));
      return level < 100 ? step.replaceAll('N', `var(--v${level + 1})`) : last;
    };
    assert.equal(parse('var(--v0)', { variables }), null);
    assert.equal(looks, 101);
    assert.equal(
      explain('var(--v0)', { variables }).code,
      last.includes('none') ? 'needs-context' : 'too-complex',
    );
  }
});

test('a long chain of aliases resolves, and an endless one is refused', () => {
  const chain = (length) => ({
    variables: (name) => (+name.slice(3) < length ? `var(--v${+name.slice(3) + 1})` : 'red'),
  });
  assert.equal(outcome(chain(200))('var(--v0)'), '#ff0000');
  assert.equal(outcome(chain(Infinity))('var(--v0, blue)'), 'too-complex');
});
