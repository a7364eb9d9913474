import { convert } from '../../color/index.js';
import type { Color } from '../../color/types.js';
import { once } from '../../read/collections.js';
import type { Graph } from '../../graph/graph.js';
import type { System } from '../../graph/resolve/system.js';
import type { Token } from '../../graph/resolve/token.js';
import { identityOf } from './tokens.js';

export interface Entry {
  readonly token: Token & { readonly color: Color };
  readonly system: System;
  /** Every theme has this very token. */
  readonly isConstant: boolean;
  /** Lower is better to recommend. */
  readonly rank: number;
}

type Point = readonly [l: number, a: number, b: number, alpha: number];

function pointOf(color: Color): Point {
  const [l, a, b] = convert(color, 'oklab').coords;
  return [l ?? 0, a ?? 0, b ?? 0, color.alpha ?? 0];
}

/** The tokens that a stylesheet could use, by color. */
export class Catalog {
  readonly #best = new Map<string, Entry>();

  constructor(graph: Graph, withSass: boolean) {
    for (const system of graph.systems) {
      const varying = new Set(system.themes.slice(1).flatMap(({ own }) => [...own.keys()]));
      for (const theme of system.themes) {
        for (const token of theme.own.values()) {
          if (!token?.color) continue;
          const { name, scope, deprecated, inherited } = token.definition;
          const isSass = system === graph.styles && name.startsWith('$');
          if (scope || deprecated || inherited || (isSass && !withSass)) continue;
          const isConstant = !varying.has(name);
          const drawbacks = [
            theme.base,
            system !== graph.styles,
            !token.certain && !isSass,
            !isConstant,
            isSass,
            token.channels,
            token.aliasOf,
          ];
          const rank = drawbacks.reduce((sum: number, drawback) => sum * 2 + (drawback ? 1 : 0), 0);
          const identity = identityOf(token.color);
          if (rank < (this.#best.get(identity)?.rank ?? Infinity)) {
            this.#best.set(identity, { token: token as Entry['token'], system, isConstant, rank });
          }
        }
      }
    }
  }

  equalTo(color: Color): Entry | undefined {
    return this.#best.get(identityOf(color));
  }

  readonly #tree = once(() =>
    plant(
      [...this.#best.values()].map((entry) => [pointOf(entry.token.color), entry]),
      0,
    ),
  );

  nearestTo(color: Color): Entry | undefined {
    const target = pointOf(color);
    let best: Entry | undefined;
    let least = Infinity;
    const search = (tree: Tree | undefined): void => {
      if (!tree) return;
      const distance = Math.hypot(...tree.point.map((value, i) => value - target[i]!));
      if (distance < least) [best, least] = [tree.entry, distance];
      const gap = target[tree.axis]! - tree.point[tree.axis]!;
      search(gap < 0 ? tree.below : tree.above);
      if (Math.abs(gap) < least) search(gap < 0 ? tree.above : tree.below);
    };
    search(this.#tree());
    return best;
  }
}

/** A k-d tree on OKLab's three axes. */
interface Tree {
  readonly point: Point;
  readonly entry: Entry;
  readonly axis: number;
  readonly below?: Tree;
  readonly above?: Tree;
}

function plant(items: [Point, Entry][], axis: number): Tree | undefined {
  if (items.length === 0) return undefined;
  items.sort(([a], [b]) => a[axis]! - b[axis]!);
  const middle = items.length >> 1;
  const [point, entry] = items[middle]!;
  const next = (axis + 1) % 3;
  return {
    point,
    entry,
    axis,
    below: plant(items.slice(0, middle), next),
    above: plant(items.slice(middle + 1), next),
  };
}
