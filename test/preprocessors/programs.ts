/** Small programs that lean on scoping, and how to tell that they were built rightly. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import postcss from 'postcss';
import { parse } from '../../src/color/index.js';
import { build, type Files, type Row } from './support.js';

/** A head, and the block that it has, if any. `§` becomes a number of its own. */
export type Statement = [head: string, block?: Statement[]];

export const literal = fc
  .integer({ min: 0, max: 0xfff })
  .map((n) => `#${n.toString(16).padStart(3, '0')}`);

export function printer(): (statements: Statement[], isIndented?: boolean) => string {
  let count = 0;
  const print = (statements: Statement[], isIndented = false, indent = ''): string =>
    statements
      .map(([head, block]) => {
        const line = indent + head.replaceAll('§', () => String(count++));
        if (!block) return isIndented ? `${line}\n` : `${line};\n`;
        const inner = print(block, isIndented, `${indent}  `);
        return isIndented ? `${line}\n${inner}` : `${line} {\n${inner}${indent}}\n`;
      })
      .join('');
  return print;
}

function meaningOf(text: string): string {
  const color = parse(text);
  return color ? `${color.coords.map((one) => Math.round(one!))} ${color.alpha}` : text;
}

export interface Tally {
  declarations: number;
  known: number;
}

/** Holds what was worked out without a compiler to the compiler's CSS. Less `dropsRepeats`. */
export async function compare(
  files: Files,
  css: string,
  tally: Tally,
  dropsRepeats = false,
): Promise<void> {
  const real: Omit<Row, 'isDoubtful'>[] = [];
  postcss.parse(css).walkDecls(({ parent, prop, value }) => {
    real.push({ selector: (parent as postcss.Rule).selector, name: prop, text: value.trim() });
  });
  const { built, written } = await build(files);
  const isKnown = ({ text }: Row) => !text.includes('?');
  const fits = (ours: Row, theirs: (typeof real)[0]) =>
    ours.selector === theirs.selector &&
    ours.name === theirs.name &&
    (!isKnown(ours) || meaningOf(ours.text) === meaningOf(theirs.text));
  const fault = (what: string, row: object) =>
    `${what}: ${JSON.stringify(row)}\n${Object.entries(files).flat().join('\n')}`;

  const sure = built.filter((row) => !row.isDoubtful && isKnown(row));
  for (const name of new Set(sure.map((row) => row.name))) {
    let at = 0;
    for (const row of sure.filter((one) => one.name === name)) {
      if (dropsRepeats) at = 0;
      at = real.findIndex((theirs, index) => index >= at && fits(row, theirs)) + 1;
      assert.ok(at > 0, fault('Not in the compiled CSS', row));
    }
  }
  for (const theirs of real) {
    const own = written.find(({ name }) => name === theirs.name)!;
    if (parse(own.text))
      assert.equal(meaningOf(own.text), meaningOf(theirs.text), fault('Bound wrongly', own));
    assert.ok(
      built.some((row) => fits(row, theirs)),
      fault('Not built', theirs),
    );
  }
  tally.declarations += real.length;
  tally.known += sure.length;
}
