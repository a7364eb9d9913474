/** The variables that a page has or may have, and the one that an unknown name was meant to be. */
import type { Graph } from '../../graph/graph.js';
import type { PageSystem } from '../../graph/resolve/page-system.js';
import type { Input } from '../../read/source.js';
import { speller } from './names.js';

const withoutNumbers = (name: string): string => name.replace(/\d+/g, '');

export class KnownNames {
  readonly #spell = speller(() => {
    const built = [...this.graph.bridge.slugs().keys()].map((slug) => `--${slug}`);
    // Any two very short names are alike.
    return [...this.system.names.keys(), ...built].filter((name) => /^--.{3}/.test(name));
  });

  constructor(
    private readonly graph: Graph,
    private readonly system: PageSystem,
  ) {}

  nearTo(name: string): string | undefined {
    const others = [name.replace(/-colou?r$/, ''), `${name}-color`, name.replaceAll('_', '-')];
    return others.find((other) => this.system.names.has(other)) ?? this.#spell(name);
  }

  has(name: string, file: Input): boolean {
    const { pages } = this.system.site;
    const meets = (other: Input): boolean => pages.mayMeet(file, other);
    if (this.system.names.has(name) || pages.variables.definersOf(name).some(meets)) return true;
    if (this.graph.bridge.find(name)) return true;
    const setters = pages.variables.settersOf(name).filter(meets);
    if (setters.length === 0) return false;
    // A script that may set any `--app-*` is there to override them, and is no excuse for a slip.
    const near = this.nearTo(name);
    if (!near || withoutNumbers(near) === withoutNumbers(name)) return true;
    const wide = pages.variables.settersOf(near);
    return setters.some(
      (one) =>
        !wide.includes(one) || pages.facts.get(one)!.sets.includes(name) || /ss$/.test(one.path),
    );
  }
}
