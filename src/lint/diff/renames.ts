/** Which of the tokens that came are those that went, under another name. */
import { groupBy } from '../../read/collections.js';
import { wordsOf } from '../../read/words.js';
import type { Holding } from './holdings.js';
import { valueOf } from './values.js';

/** Past this many pairs with one value, names tell too little to be worth comparing. */
const MOST_CANDIDATES = 40_000;

/** The share of their words that two names have in common. */
function likenessOf(a: Holding, b: Holding): number {
  const [first, second] = [new Set(wordsOf(a.name)), new Set(wordsOf(b.name))];
  const all = new Set([...first, ...second]).size;
  return all && (first.size + second.size - all) / all;
}

/** They have the same values in every theme, and are either the only two that do, or named alike. */
export function renamesOf(
  removed: readonly Holding[],
  added: readonly Holding[],
): [Holding, Holding][] {
  // A variable is no new name for a token of a token file.
  const keyOf = ({ name, signature }: Holding): string => /^(--|[$@])?/.exec(name)![0] + signature;
  const arrivals = groupBy(added, keyOf);
  return [...groupBy(removed, keyOf)].flatMap(([key, gone]) => {
    const come = arrivals.get(key) ?? [];
    if (gone.length * come.length > MOST_CANDIDATES) return [];
    const isOnly = [gone, come].every((list) => list.every(({ name }) => name === list[0]!.name));
    const isColor = [...gone[0]!.tokens.values()].some((token) => valueOf(token).color);
    const candidates = gone
      .flatMap((from) => come.map((to) => ({ from, to, likeness: likenessOf(from, to) })))
      .filter(({ from, to, likeness }) =>
        isOnly ? likeness > 0 || isColor || from.file === to.file : likeness >= 1 / 3,
      )
      .sort((a, b) => b.likeness - a.likeness);
    const taken = new Set<Holding>();
    return candidates.flatMap(({ from, to }): [Holding, Holding][] => {
      if (from.name === to.name || taken.has(from) || taken.has(to)) return [];
      taken.add(from).add(to);
      return [[from, to]];
    });
  });
}
