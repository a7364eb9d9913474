import { convertDraft } from '../convert.js';
import type { Draft } from '../draft.js';
import { convertKeepingMissing } from '../missing.js';
import { isLegacy } from '../spaces/index.js';
import { rgb, srgb } from '../spaces/rgb.js';
import { readColor } from './color.js';
import { createReader, END, fail, MAX_LENGTH, type Reader } from './reader.js';
import { next } from './tokenizer.js';
import { substitute } from './variables.js';

function readWhole(r: Reader): Draft | null {
  if (r.text.length > MAX_LENGTH) fail(r, 'long', MAX_LENGTH, r.text.length);
  next(r);
  const color = readColor(r);
  if (r.token !== END) fail(r, 'end');
  if (r.fault || r.need) return null;
  if (!color.derived || !isLegacy(color.space)) return color;
  return color.space === rgb ? convertKeepingMissing(color, srgb) : convertDraft(color, srgb);
}

/**
 * The one way into the grammar. On `null`, `r.fault` or `r.need` says why. Once the observer has
 * heard of a substitution, positions refer to the text after it.
 */
export function read(r: Reader): Draft | null {
  const color = readWhole(r);
  // The grammar knows no `var()`. Looking for one only after it fails costs plain colors nothing.
  if (color || r.fault?.kind === 'long' || !/var\(|\\/i.test(r.text)) return color;

  let pass = createReader(r.text, r.context, r.observer);
  const text = substitute(pass);
  let result: Draft | null = null;
  if (!pass.fault && !pass.need) {
    pass = createReader(text, r.context, r.observer);
    result = readWhole(pass);
  }
  Object.assign(r, pass);
  return result;
}
