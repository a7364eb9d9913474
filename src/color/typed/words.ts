/** Hex digits and names, written as CSS does not allow. */
import { colorNames } from '../names.js';
import { ambiguous, type Reading } from './reading.js';

const HEX = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/** In code, a number with an alpha byte has it at either end. */
function readHexNumber(digits: string, alphaFirst: boolean): Reading {
  const size = digits.length % 4 ? 0 : digits.length / 4;
  const rotated = `#${digits.slice(size)}${digits.slice(0, size)}`;
  if (alphaFirst || rotated === `#${digits}`) return { css: rotated, note: 'read-as-hex' };
  return ambiguous(`${rotated} (alpha first)`, `#${digits} (alpha last)`, rotated);
}

export function readTypedHex(typed: string): Reading | undefined {
  const text = typed.toLowerCase();
  // Flutter's and Compose's `Color()` is known to put alpha first.
  const [, constructor, number = ''] = /^((?:const )?color\()?0x(\w+)\)?$/.exec(text) ?? [];
  if (HEX.test(number)) return readHexNumber(number, !!constructor);

  const [, body = '', alpha] =
    /^(?:hex\b)?[#\s]*([\da-f#\s:-]+?)(?:\/\s*([\d.]+%?))?$/.exec(text) ?? [];
  const groups = body
    .trim()
    .split(/[#\s:-]+/)
    .filter(Boolean);
  const digits = groups.join('');
  if (!HEX.test(digits)) return;
  if (groups.length > 1) {
    // Bytes may stand apart, unless they could be decimal. A "#" that slipped in is dropped.
    const bytes = groups.every((group) => group.length === 2) && /[a-f#]/.test(text);
    const slip = /^#[^\s:-]+$/.test(text) && !groups.every((group) => HEX.test(group));
    if (!bytes && !slip) return;
  }
  if (alpha) return { css: `rgb(from #${digits} r g b / ${alpha})`, note: 'converted' };
  return { css: `#${digits}`, note: 'read-as-hex' };
}

export function readTypedName(text: string): Reading | undefined {
  const css = text.toLowerCase().replace(/[\s_-]/g, '');
  return colorNames.includes(css) ? { css, note: 'read-as-name' } : undefined;
}
