/** For an editor that shows palettes and changes colors in place. Runs in a page. */
import type { Color } from '../color/types.js';
import { colorsOf, cssOf, literalOf, themesByName, type Literal } from '../graph/palette.js';
import type { Token } from '../graph/resolve/token.js';
import { prepare } from './api.js';
import { check } from './run.js';
import type { Config, Fix, Result, Source } from './types.js';

export { applyFixes } from './fix.js';

export interface Swatch {
  readonly name: string;
  readonly color: Color;
  readonly css: string;
  /** Where its color is written, at the end of its aliases. A color that is worked out has none. */
  readonly literal?: {
    /** The token that the literal belongs to. */
    readonly token: string;
    readonly file: string;
    readonly start: number;
    readonly end: number;
    /** The edit to `file` that puts another color there, in the literal's own form. */
    write(color: Color): Fix | undefined;
  };
}

export interface Survey extends Result {
  readonly palettes: ReadonlyMap<string, readonly Swatch[]>;
}

/** What `lint` gives, and from the same pass each theme's colors. */
export async function survey(sources: readonly Source[], config: Config = {}): Promise<Survey> {
  const [graph, settings] = await prepare(sources, config);
  const { findings, summary } = check(graph, settings);
  const palettes = new Map<string, Swatch[]>();
  for (const [name, themes] of themesByName(graph)) {
    const swatches = themes.flatMap((theme) => {
      const known = new Map<Token, Literal | undefined>();
      return colorsOf(theme).map((token): Swatch => {
        const found = literalOf(token, theme, known);
        const literal = found && {
          ...found.span,
          file: found.span.file.path,
          token: found.token.definition.name,
          write: found.write,
        };
        return {
          name: token.definition.name,
          color: token.color,
          css: cssOf(token.color),
          literal,
        };
      });
    });
    palettes.set(name, swatches);
  }
  return { findings, summary, palettes };
}
