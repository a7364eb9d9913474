import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lint, loadTokens, type Config } from '../../src/lint/index.js';
import { sourcesOf, type Files } from '../lint/support.js';

type Palettes = Record<string, Record<string, string>>;

/** Each row's files must give exactly these themes and colors, and no error. */
export function paletteTable(
  title: string,
  rows: [name: string, Files, Palettes, Config?][],
): void {
  describe(title, () => {
    for (const [name, files, expected, config] of rows) {
      it(name, async () => {
        const sources = sourcesOf(files);
        assert.deepEqual(await loadTokens(sources, config), expected);
        const { findings, summary } = await lint(sources, config);
        assert.deepEqual(
          findings.filter(({ severity }) => severity === 'error'),
          [],
        );
        assert.equal(summary.themes, Object.keys(expected).length);
      });
    }
  });
}

export const BLACK = '#000000';
export const WHITE = '#ffffff';
export const RED = '#ff0000';
export const BLUE = '#0000ff';
