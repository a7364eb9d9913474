import fc from 'fast-check';
import valueParser from 'postcss-value-parser';
import { parse, toRgba } from '../../src/color/index.js';
import type { Theme } from '../../src/graph/resolve/theme.js';
import { cssTextOf } from '../../src/graph/types/css.js';
import { prepare } from '../../src/lint/api.js';
import { sourcesOf, type Files } from '../lint/support.js';

export const RUNS = { seed: 12, numRuns: Number(process.env.RUNS ?? 40) };

/** Draws from fast-check, so that a failing set shrinks. */
export class Dice {
  constructor(private readonly draw: fc.GeneratorValue) {}

  between(min: number, max: number): number {
    return this.draw(fc.integer, { min, max });
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Calls one of the makers. */
  either<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  hex(): string {
    return `#${[0, 1, 2].map(() => this.between(0, 255).toString(16).padStart(2, '0')).join('')}`;
  }
}

export async function themesOf(files: Files): Promise<readonly Theme[]> {
  const [graph] = await prepare(sourcesOf(files), {});
  return graph.systems.flatMap(({ themes }) => themes);
}

/** Each theme's tokens as CSS. */
export async function valuesOf(files: Files): Promise<Record<string, Record<string, unknown>>> {
  const entries = (theme: Theme): unknown[][] =>
    [...theme.tokens()].map((token) => [token.definition.name, cssTextOf(token)]);
  return Object.fromEntries(
    (await themesOf(files)).map((theme) => [theme.name, Object.fromEntries(entries(theme))]),
  );
}

/** Whether two values are the same, but for 8-bit rounding of colors and the fourth decimal. */
export function isSameValue(ours: string | undefined, theirs: unknown): boolean {
  const termsOf = (text: string): string[] =>
    valueParser(text).nodes.flatMap((node) => {
      if (node.type === 'space' || node.type === 'div') return [];
      return node.type === 'string' ? node.value : valueParser.stringify(node);
    });
  const [a, b] = [termsOf(ours ?? '?'), termsOf(String(theirs))];
  return (
    a.length === b.length &&
    a.every((term, i) => {
      const [x, y] = [parse(term), parse(b[i]!)].map((color) => color && toRgba(color));
      if (x && y) {
        const steps = [x.r - y.r, x.g - y.g, x.b - y.b, (x.a - y.a) * 128];
        return steps.every((step) => Math.abs(step) <= 1);
      }
      const [m, n] = [valueParser.unit(term), valueParser.unit(b[i]!)];
      if (!m || !n) return term === b[i];
      return Math.abs(+m.number - +n.number) < 2e-4 && (m.unit === n.unit || +m.number === 0);
    })
  );
}

export function put(tree: Record<string, unknown>, name: string, token: object): void {
  const keys = name.split('.');
  const group = keys.slice(0, -1).reduce((at, key) => (at[key] ??= {}) as typeof tree, tree);
  group[keys.at(-1)!] = token;
}
