import { toColor } from './draft.js';
import { draftToRgba } from './rgba.js';
import { read } from './syntax/read.js';
import { createReader } from './syntax/reader.js';
import type { Color, ColorContext, Rgba } from './types.js';

/**
 * Reads a CSS color exactly as browsers do, in the space that it is written in. Gives `null` for
 * what they refuse, and for text that needs more than `context` has; `explain` says which.
 */
export function parse(text: string, context?: ColorContext): Color | null {
  const color = typeof text === 'string' ? read(createReader(text, context)) : null;
  return color && toColor(color);
}

/** Reads a CSS color straight to 8-bit sRGB. Equal to `toRgba(parse(text))`, and quicker. */
export function parseRgba(text: string, context?: ColorContext): Rgba | null {
  if (typeof text !== 'string') return null;
  const color = read(createReader(text, context));
  return color && draftToRgba(color);
}
