import type { Draft } from '../draft.js';
import { readColor } from './color.js';
import { createReader, END, fail, MAX_LENGTH, type Reader } from './reader.js';
import { next } from './tokenizer.js';
import { substitute } from './variables.js';

function readWhole(r: Reader): Draft | null {
  if (r.text.length > MAX_LENGTH) fail(r, 'long');
  next(r);
  const color = readColor(r);
  if (r.token !== END) fail(r, 'end');
  return r.fault || r.need ? null : color;
}

/**
 * The one way into the grammar. On `null`, `r.fault` or `r.need` says why. Positions refer to
 * `r.text`, which afterwards has its variables substituted.
 */
export function read(r: Reader): Draft | null {
  const { text, context, observer } = r;
  const color = readWhole(r);
  // The grammar knows no `var()`. Looking for one only after it fails costs plain colors nothing.
  if (color || text.length > MAX_LENGTH || !/var\(|\\/i.test(text)) return color;
  const restart = (source: string): Reader =>
    Object.assign(r, createReader(source, context, observer));
  const substituted = substitute(restart(text));
  return r.fault || r.need ? null : readWhole(restart(substituted));
}
