import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import scss from 'postcss-scss';
import stylelint, { type LinterOptions, type LinterResult } from 'stylelint';
import plugins from '../../src/stylelint/index.js';
import { inFolder } from '../cli/support.js';

const run = (
  code: string,
  rules: Record<string, unknown>,
  options: LinterOptions = {},
): Promise<LinterResult> => stylelint.lint({ code, config: { plugins, rules }, ...options });

const linesOf = ({ results }: LinterResult): string[] =>
  results[0]!.warnings.map(
    ({ line, column, endColumn, severity, rule }) =>
      `${line}:${column}-${endColumn} ${severity} ${rule}`,
  );

describe('the stylelint plugin', () => {
  it('reports in place, with stylelint’s own options and comments', async () => {
    const code =
      ':root { --a: #fff; --on-a: #666 }\na {\n  color: #12;\n  fill: #12; /* stylelint-disable-line */\n}';
    const result = await run(code, {
      'truehue/invalid-color': true,
      'truehue/contrast': [true, { minimum: 7, severity: 'warning' }],
    });
    assert.deepEqual(linesOf(result), [
      '3:10-13 error truehue/invalid-color',
      '1:28-32 warning truehue/contrast',
    ]);
    assert.match(result.results[0]!.warnings[1]!.text, /below 7:1.*\(truehue\/contrast\)$/);
  });

  it('fixes, beside other rules that fix', async () => {
    const code =
      ':root { --a: #336699 }\na { box-shadow: 0 0 #336699, /* x */ 0px 0 #369 !important; color: red }\nb { color: #369 } /* stylelint-disable-line */';
    const rules = {
      'length-zero-no-unit': true,
      'color-hex-length': 'short',
      'truehue/raw-color': true,
      'truehue/notation': true,
    };
    const result = await run(code, rules, { fix: true });
    assert.equal(
      result.code,
      ':root { --a: #369 }\na { box-shadow: 0 0 var(--a), /* x */ 0 0 var(--a) !important; color: #ff0000 }\nb { color: #369 } /* stylelint-disable-line */',
    );
  });

  it('gives an editor the edit', async () => {
    const result = await run(
      ':root { --a: #369 } a { color: #369 }',
      { 'truehue/raw-color': true },
      { computeEditInfo: true },
    );
    assert.deepEqual(result.results[0]!.warnings[0]!.fix, { range: [31, 35], text: 'var(--a)' });
  });

  it('reads SCSS', async () => {
    const code =
      '// a\n$a: #12;\n:root { --b: #369 }\na { color: rgba($a, 0.5); border: 1px // x\n solid #369; }';
    const result = await run(
      code,
      { 'truehue/invalid-color': true, 'truehue/raw-color': true },
      { customSyntax: scss, fix: true },
    );
    assert.deepEqual(linesOf(result), ['2:5-8 error truehue/invalid-color']);
    assert.equal(result.code, code.replace('solid #369', 'solid var(--b)'));
  });

  it('takes token files', () =>
    inFolder(
      {
        'a.tokens.json': '{ "color": { "brand": { "$value": "#369" } } }',
        'b.css': ':root { --b: #1 }',
      },
      async (cwd) => {
        const options = [true, { tokens: [join(cwd, '*.json'), join(cwd, 'b.css')] }];
        const rules = {
          'truehue/unknown-variable': options,
          'truehue/raw-color': options,
          'truehue/invalid-color': options,
        };
        const result = await run(
          'a { color: var(--color-brand); fill: var(--b);\nstroke: var(--c); outline: #369 }',
          rules,
        );
        assert.deepEqual(linesOf(result).sort(), [
          '2:13-16 error truehue/unknown-variable',
          '2:28-32 error truehue/raw-color',
        ]);
      },
    ));

  it('names a bad option, or a token file that is not there', async () => {
    const problemOf = async (options: object): Promise<string> => {
      const { results, errored } = await run('a {}', { 'truehue/contrast': [true, options] });
      assert.ok(errored);
      return results[0]!.invalidOptionWarnings[0]!.text;
    };
    assert.match(await problemOf({ minimun: 7 }), /Did you mean "minimum"/);
    assert.match(await problemOf({ tokens: ['nope.json'] }), /no file or folder .*nope.json/);
  });
});
