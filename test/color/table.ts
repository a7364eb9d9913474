import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual, inspect } from 'node:util';

/** A test of rows `[input, expected]`, which reports every row that fails. */
export function table(name, run, rows) {
  test(name, () => {
    const failures = rows.flatMap(([input, expected]) => {
      const actual = run(input);
      if (isDeepStrictEqual(actual, expected)) return [];
      return `${inspect(input)}: ${inspect(actual)}, not ${inspect(expected)}`;
    });
    assert.ok(!failures.length, failures.join('\n'));
  });
}

/** Rows whose inputs all have one result. */
export const all = (expected, inputs) => inputs.map((input) => [input, expected]);
