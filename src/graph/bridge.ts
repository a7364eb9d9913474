import { once, remember } from '../read/collections.js';
import type { System } from './resolve/system.js';
import type { Theme } from './resolve/theme.js';
import type { Token } from './resolve/token.js';
import { slugOf } from '../read/words.js';

/** Connects stylesheets to token files: `--color-brand` is what a build makes of `color.brand`. */
export class Bridge {
  readonly #found = new Map<string, [System, string] | undefined>();
  readonly #twins = new WeakMap<Theme, Map<System, Theme>>();

  constructor(private readonly systems: readonly System[]) {}

  readonly slugs = once(() => {
    const slugs = new Map<string, [System, string]>();
    for (const system of this.systems) {
      for (const name of system.names.keys()) remember(slugs, slugOf(name), () => [system, name]);
    }
    return slugs;
  });

  /** The token that a variable is built from, with a prefix such as `--ds-` or without. */
  find(variable: string): [system: System, name: string] | undefined {
    if (this.systems.length === 0) return undefined;
    return remember(this.#found, variable, () => {
      const slug = slugOf(variable);
      const unprefixed = slug.slice(slug.indexOf('-') + 1);
      return (
        this.slugs().get(slug) ??
        (unprefixed.includes('-') ? this.slugs().get(unprefixed) : undefined)
      );
    });
  }

  /** That token in the theme that is most like a stylesheet's. */
  tokenOf(variable: string, theme?: Theme): Token | undefined {
    const [system, name] = this.find(variable) ?? [];
    if (!system) return undefined;
    const { themes } = system;
    if (!theme) return themes[0]!.get(name!);
    const twins = remember(this.#twins, theme, () => new Map());
    const twin = remember(
      twins,
      system,
      () =>
        themes.find((other) => other.name === theme.name) ??
        themes.find((other) => (other.scheme ?? 'light') === (theme.scheme ?? 'light')) ??
        themes[0]!,
    );
    return twin.get(name!);
  }
}
