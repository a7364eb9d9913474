/** Adds `item` to the list that `map` holds under `key`. */
export function append<K, V>(map: Map<K, V[]>, key: K, item: V): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** A `Map` or a `WeakMap`. */
type Store<K, V> = Pick<Map<K, V>, 'get' | 'has'> & { set(key: K, value: V): unknown };

/** What `map` holds under `key`, made and kept if it holds nothing yet. */
export function remember<K, V>(map: Store<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = make()));
  return value as V;
}

/** A function that calls `make` the first time only. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Every way to pick one item from each list. The last list varies fastest. */
export function product<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (picks, list) => picks.flatMap((pick) => list.map((item) => [...pick, item])),
    [[]],
  );
}

export function productSize(lists: readonly (readonly unknown[])[]): number {
  return lists.reduce((size, list) => size * list.length, 1);
}

/** Disjoint sets. */
export class Clusters<T> {
  readonly #parents = new Map<T, T>();

  /** The member that stands for the whole of `item`'s set. */
  find(item: T): T {
    let root = item;
    while (this.#parents.has(root)) root = this.#parents.get(root)!;
    for (let node = item; node !== root;) {
      const parent = this.#parents.get(node)!;
      this.#parents.set(node, root);
      node = parent;
    }
    return root;
  }

  join(a: T, b: T): void {
    const [first, second] = [this.find(a), this.find(b)];
    if (first !== second) this.#parents.set(second, first);
  }
}
