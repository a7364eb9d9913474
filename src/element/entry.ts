import { explain, format, interpret, parse } from '../color/index.js';
import type { Color, ColorContext, Notation, Note, Problem, Rgba } from '../color/types.js';
import { nameIn, type Palette } from './palette.js';

/** What was entered, before `format` and the constraints apply to it. */
export interface Entry {
  /** The text that it was read from, while a new context or new tokens may change its meaning. */
  readonly text?: string;
  readonly color?: Color | null;
  /** The name of the token that was chosen. */
  readonly token?: string;
  /** The notation that `format="auto"` keeps, if not that of the color's space. */
  readonly notation?: Notation;
  readonly notes?: readonly Note[];
  readonly problem?: Omit<Problem, 'code'> & { readonly code: Problem['code'] | 'unknown-token' };
}

/** Reads text as a token's name or reference, and else as a color. */
export function readEntry(
  text: string,
  palette: Palette,
  context: ColorContext,
  strict?: boolean,
): Entry {
  if (!text.trim()) return { text };
  const name = nameIn(text);
  const token = palette.byName.get(name);
  if (token) return { text, color: token.color, token: name };

  const result = interpret(text, context);
  const refusal = strict && explain(text, context);
  if (refusal && result.ok) return { text, problem: refusal };
  if (result.ok) {
    const { color, notes } = result;
    return {
      text,
      color,
      notes,
      notation: color.space === 'rgb' && /rgba?\(/i.test(text) ? 'rgb' : undefined,
    };
  }

  const isReference = /^\s*{[^:,{}]{1,200}}\s*$/.test(text);
  if (!isReference) return { text, problem: result.problem };
  const start = text.indexOf(name);
  return { text, problem: { code: 'unknown-token', message: '', start, end: start + name.length } };
}

/** An `Rgba` as a `Color`. Without `a` it is opaque. */
export function fromRgba({ r, g, b, a = 1 }: Omit<Rgba, 'a'> & { a?: number }): Color {
  return { space: 'rgb', coords: [r, g, b], alpha: a };
}

/** The entry for data that a script set as `property`. Throws if it is no color. */
export function entryOf(color: Color | null | undefined, property: string): Entry {
  if (color == null) return {};
  // Going through CSS copies the data, and clamps what CSS clamps.
  const wellFormed = [color.alpha]
    .concat(color.coords)
    .every((value) => value === null || Number.isFinite(value));
  if (wellFormed) return { color: parse(format(color, color.space)) };
  throw new TypeError(`${property} takes a color like the one it gives, or null.`);
}
