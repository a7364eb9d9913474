import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as engine from '../../src/color/index.js';
import { differences } from './differential/differences.js';
import { table } from './table.js';

const page = readFileSync('docs/color.md', 'utf8');
const evaluate = (source) =>
  new Function(...Object.keys(engine), `return ${source}`)(...Object.values(engine));

function matches(text, pattern, fewest) {
  const found = [...text.matchAll(pattern)].map((match) => match.slice(1));
  assert.ok(found.length >= fewest, `only ${found.length} of ${pattern}`);
  return found;
}

table(
  'the examples give what their comments say',
  evaluate,
  matches(page + readFileSync('README.md', 'utf8'), /^(\w+\(.*); \/\/ (.*)$/gm, 15).map(
    ([call, result]) => [call, evaluate(result)],
  ),
);

table(
  'each problem code has a true example',
  (text) => engine.explain(text).code,
  matches(page, /^\| `([-a-z]+)` +\| `([^`]+)` +\|$/gm, 15).map(([code, text]) => [text, code]),
);

table(
  'each note has true examples',
  ([text, code]) => engine.interpret(text).notes.some((note) => note.code === code),
  matches(page.slice(page.indexOf('| Note')), /^\| `([-a-z]+)` +\|.*\| (`.*)\|$/gm, 8).flatMap(
    ([code, texts]) => matches(texts, /`([^`]+)`/g, 1).map(([text]) => [[text, code], true]),
  ),
);

test('every known difference between browsers is shown', () => {
  const shown = readFileSync('docs/browsers.md', 'utf8');
  assert.deepEqual(
    differences.filter(({ what, example }) => !shown.includes(what) || !shown.includes(example)),
    [],
  );
});
