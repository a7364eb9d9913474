/** Whether a value is meant as a color, which decides whether it is a fault that it is none. */
import { closest } from '../../color/closest.js';
import { colorNames } from '../../color/names.js';
import { takesKeyword } from '../../read/css/properties.js';
import type { Definition, Value } from '../../read/model.js';
import { soundsLikeColor } from '../../read/words.js';
import { isWhole } from './token.js';

export const PLAIN_TYPE = /^(dimension|fontFamily|fontWeight|duration|cubicBezier|number)$/;
export const STANDARD_TYPE = /^(strokeStyle|border|transition|shadow|gradient|typography)$/;
export const PAINTED_TYPE = /^color$|border$|shadows?$|gradient/i;

/** Whether hashes and color functions in the text are meant as colors. */
export function isPainted(value: Value, type: string | undefined): boolean {
  if (value.pieces.length === 0) return false;
  if (type !== undefined) return PAINTED_TYPE.test(type);
  if (value.dialect === 'css' || value.dialect === 'scss') return true;
  return isWhole(value, value.pieces.at(-1)) || /gradient\(|\dpx\s/.test(value.text!);
}

/** With no type to go by, `#main` may be a selector and `color(x)` anything. */
export function isSuspect(
  definition: Definition,
  value: Value,
  type: string | undefined,
  written: string,
): boolean {
  const { name, needsType, role } = definition;
  if (type !== undefined || role === 'usage') return true;
  if (needsType) return false;
  // `Color(0xff000000)` is for another platform.
  if (written[0] !== '#') return !written.includes('0x');
  if (soundsLikeColor(name)) return true;
  if (/(^|[-_.$])(id|selector|anchor|target|href|hash|root|url)s?$/i.test(name)) return false;
  const isStylesheet = value.dialect === 'css' || value.dialect === 'scss';
  return isStylesheet ? /^#[\da-z]+$/i.test(written) : /^#[\da-f]+$/i.test(written);
}

/** For text that has no color in it at all. */
export function isMeantAsColor(
  definition: Definition,
  value: Value,
  type: string | undefined,
  text: string,
): boolean {
  const { name, role, needsType } = definition;
  if (type !== 'color') {
    // Only a color's name with one slip in it, under a name that asks for a color.
    if (role === 'usage' || needsType || !/^[a-z]{4,}$/i.test(text) || !soundsLikeColor(name))
      return false;
    const meant = closest(text, colorNames);
    return meant !== undefined && isSlip(text.toLowerCase(), meant);
  }
  if (role === 'usage') return !takesKeyword(name, text) && value.references.length === 0;
  // Design tools have no other type for a gradient, or for no paint at all.
  return !/^(none|[-a-z]*gradient\([^]*)$/i.test(text.trim());
}

/** Whether two letters are swapped, or a longer word has one letter too many or too few. */
export function isSlip(typed: string, meant: string): boolean {
  const sorted = (word: string): string => [...word].sort().join('');
  return (
    sorted(typed) === sorted(meant) ||
    (meant.length > 4 &&
      Math.abs(typed.length - meant.length) === 1 &&
      typed[0] === meant[0] &&
      typed.at(-1) === meant.at(-1))
  );
}
