import { append } from '../../read/collections.js';
import {
  keyOf,
  referencesOf,
  type Definition,
  type Layer,
  type Scheme,
  type ThemePlan,
} from '../../read/model.js';

/** The definition that wins for each key. */
export function winnersOf(layers: readonly Layer[]): Map<string, Definition> {
  const winners = new Map<string, Definition>();
  for (const { definitions } of layers) {
    for (const definition of definitions) {
      if (definition.role === 'token') winners.set(keyOf(definition), definition);
    }
  }
  return winners;
}

export function readsScheme({ value, members }: Definition): boolean {
  return [value, ...members].some(
    ({ text, pieces }) => pieces.length > 0 && /light-dark\(/i.test(text!),
  );
}

/** Finds what another theme changes of the first, in time that grows with the change alone. */
export class Difference {
  /** Each key's definitions in the first theme, in order. */
  readonly #history = new Map<string, [Layer, Definition][]>();
  readonly #users = new Map<string, string[]>();
  readonly #schemed: string[] = [];
  readonly #layers: ReadonlySet<Layer>;
  readonly #scheme: Scheme;

  constructor(
    base: ThemePlan,
    private readonly winners: ReadonlyMap<string, Definition>,
  ) {
    this.#layers = new Set(base.layers);
    this.#scheme = base.scheme ?? 'light';
    for (const layer of this.#layers) {
      for (const definition of layer.definitions) {
        if (definition.role === 'token')
          append(this.#history, keyOf(definition), [layer, definition]);
      }
    }
    for (const [key, definition] of winners) {
      if (readsScheme(definition)) this.#schemed.push(key);
      for (const { name } of referencesOf(definition)) append(this.#users, name, key);
    }
  }

  /** The definitions to work out again in `theme`: those that it replaces or lacks, and their users. */
  of(theme: ThemePlan): Map<string, Definition | undefined> {
    const ranks = new Map(theme.layers.map((layer, rank) => [layer, rank]));
    const best = new Map<string, [rank: number, Definition | undefined]>();
    const offer = (key: string, rank: number, definition?: Definition): void => {
      if (rank >= (best.get(key)?.[0] ?? -1)) best.set(key, [rank, definition]);
    };
    const shared = [...this.#layers].flatMap((layer) => ranks.get(layer) ?? []);
    const isReordered = shared.some((rank, i) => rank < shared[i - 1]!);
    for (const layer of new Set([...this.#layers, ...theme.layers])) {
      const rank = ranks.get(layer);
      if (!isReordered && rank !== undefined && this.#layers.has(layer)) continue;
      for (const definition of layer.definitions) {
        if (definition.role === 'token')
          offer(keyOf(definition), rank ?? -1, rank === undefined ? undefined : definition);
      }
    }

    const changes = new Map<string, Definition | undefined>();
    for (const key of best.keys()) {
      for (const [layer, definition] of this.#history.get(key) ?? []) {
        if (ranks.has(layer)) offer(key, ranks.get(layer)!, definition);
      }
      const [, winner] = best.get(key)!;
      if (winner !== this.winners.get(key)) changes.set(key, winner);
    }
    const touch = (key: string): void => {
      if (!changes.has(key)) changes.set(key, this.winners.get(key));
    };
    if ((theme.scheme ?? 'light') !== this.#scheme) this.#schemed.forEach(touch);
    for (const key of changes.keys()) this.#users.get(key)?.forEach(touch);
    return changes;
  }
}
