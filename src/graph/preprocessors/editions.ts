/** What an entry has to do with the other builds of the same sources. */
import { groupBy, once, remember } from '../../read/collections.js';
import { hasUnknown, patternOf } from '../../read/css/unknown.js';
import type { Facts } from '../../read/facts.js';
import { wildcard } from '../../read/words.js';
import { Realms } from '../pages/realms.js';
import { namesOf } from '../pages/variables.js';
import type { Emitted, Output } from './output.js';
import type { Sources } from './sources.js';

/** Fewer variables than this may be in another file by chance. */
const LEAST_NAMES = 20;

function declarationsOf({ items }: Output): Emitted[] {
  return items.filter((item) => item.kind === 'declaration');
}

/**
 * The entries that nothing loads, and that only leave things out of another one or rename its
 * classes. Each would repeat that one's findings, and be taken for a theme of it.
 */
export function excerptsAmong(
  outputs: readonly Output[],
  facts: readonly Facts[],
  sources: Sources,
): Output[] {
  const realms = new Realms(facts, sources.links);
  const whole = outputs.filter(
    ({ entry, items }) => items.length > 0 && sources.of(entry.file, entry),
  );
  const excerpts: Output[] = [];
  for (const group of groupBy(whole, ({ entry }) => realms.of(entry.file)).values()) {
    /** The entries that have each declaration, by what it comes to. */
    const holders = new Map<unknown, Map<string, Set<Output>>>();
    for (const output of group.sort((a, b) => b.items.length - a.items.length)) {
      const sets = declarationsOf(output).map(({ written, property, text }) =>
        remember(
          remember(holders, written, () => new Map()),
          `${property}:${text}`,
          () => new Set(),
        ),
      );
      const isCovered = [...(sets[0] ?? [])].some((other) => sets.every((set) => set.has(other)));
      if (isCovered && !sources.isLoaded(output.entry)) excerpts.push(output);
      else for (const set of sets) set.add(output);
    }
  }
  return excerpts;
}

/**
 * The variables that an entry sets under names that are only partly known. If the project keeps CSS
 * that has all of its other variables, that is a build of it, and shows what those names are.
 */
export function setsFinder(facts: readonly Facts[]): (output: Output) => string[] {
  const builds = once(() =>
    facts.filter(({ file }) => file.origin === 'generated').map((one) => namesOf(one).defined),
  );
  return (output) => {
    const variables = declarationsOf(output).filter(({ property }) => property.startsWith('--'));
    const patterns = [
      ...new Set(
        variables
          .map(({ property }) => property)
          .filter(hasUnknown)
          .map(patternOf),
      ),
    ];
    const known = variables
      .filter(
        ({ property, setting }) =>
          !hasUnknown(property) && setting.conditions.every(({ kind }) => kind !== 'unknown'),
      )
      .map(({ property }) => property);
    if (patterns.length === 0 || new Set(known).size < LEAST_NAMES) return patterns;
    const build = builds().find((defined) => known.every((name) => defined.has(name)));
    if (!build) return patterns;
    const [tests, own] = [patterns.map(wildcard), new Set(known)];
    return [...build.keys()].filter(
      (name) => !own.has(name) && tests.some((test) => test.test(name)),
    );
  };
}
