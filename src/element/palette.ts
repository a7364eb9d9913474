import { format, parse, type Color, type ColorContext } from '../color/index.js';
import type { Tokens } from './types.js';

/** A color on offer: a token, an option of the `list`, or a CSS name. */
export interface Swatch {
  readonly name: string;
  /** The text that chooses it. */
  readonly text: string;
  readonly color: Color;
}

/** A theme's tokens, indexed so that a keystroke or a drag frame never scans them. */
export interface Palette {
  readonly all: readonly Swatch[];
  readonly byName: ReadonlyMap<string, Swatch>;
  readonly byHex: ReadonlyMap<string, readonly Swatch[]>;
}

/** The text that refers to a token: `var(--brand)` or `{color.brand}`. */
export const referenceTo = (name: string): string =>
  name.startsWith('--') ? `var(${name})` : `{${name}}`;

/** The token name in text that may be a reference, even one that is not closed yet. */
export const nameIn = (text: string): string =>
  text
    .trim()
    .replace(/^(?:{(.*?)}?|var\((.*?)\)?)$/i, '$1$2')
    .trim();

function index(tokens: Tokens, context: ColorContext, known?: Palette): Palette {
  const byName = new Map<string, Swatch>();
  const byHex = new Map<string, Swatch[]>();
  for (const [name, css] of Object.entries(tokens)) {
    const color = known?.byName.get(name)?.color ?? parse(`${css}`, context);
    if (!color) continue;
    const token = { name, text: referenceTo(name), color };
    const hex = format(color, 'hex');
    byName.set(name, token);
    (byHex.get(hex) ?? byHex.set(hex, []).get(hex)!).push(token);
  }
  return { all: [...byName.values()], byName, byHex };
}

const shared = new WeakMap<Tokens, [Palette, unread: string[]]>();

/** Elements that share `tokens` share a palette, unless a token takes its color from the page. */
export function paletteOf(tokens: Tokens, page: ColorContext): Palette {
  if (!shared.has(tokens)) {
    const palette = index(tokens, { variables: tokens });
    shared.set(tokens, [palette, Object.keys(tokens).filter((name) => !palette.byName.has(name))]);
  }
  const [palette, unread] = shared.get(tokens)!;
  return unread.some((name) => parse(`${tokens[name]}`, page))
    ? index(tokens, page, palette)
    : palette;
}
