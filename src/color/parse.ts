import { finish } from './finish.js';
import { namedColor } from './names.js';
import { draftToRgba } from './rgba.js';
import { readShortcut } from './shortcut.js';
import { readHex } from './syntax/hex.js';
import { read } from './syntax/read.js';
import { CLOSE, createReader } from './syntax/reader.js';
import { NUMBER_SIGN } from './syntax/tokenizer.js';
import type { Color, ColorContext, Rgba } from './types.js';

/**
 * Reads a CSS color exactly as browsers do, in the space that it is written in. Gives `null` for
 * what they refuse, and for text that needs more than `context` has; `explain` says which.
 */
export function parse(text: string, context?: ColorContext): Color | null {
  const color = typeof text === 'string' ? read(createReader(text, context)) : null;
  return color && finish(color);
}

/** Reads a CSS color straight to 8-bit sRGB. Equal to `toRgba(parse(text))`, and quicker. */
export function parseRgba(text: string, context?: ColorContext): Rgba | null {
  if (typeof text !== 'string' || !text) return null;
  // Hex and names skip the tokenizer, which would take three times as long.
  return (text.charCodeAt(0) === NUMBER_SIGN && readHex(text, 1)) || readOther(text, context);
}

function readOther(text: string, context?: ColorContext): Rgba | null {
  const named = text.charCodeAt(text.length - 1) !== CLOSE && namedColor(text);
  if (named) return { r: (named >> 16) & 255, g: (named >> 8) & 255, b: named & 255, a: 1 };
  const color = readShortcut(text) ?? read(createReader(text, context));
  return color && draftToRgba(color);
}
