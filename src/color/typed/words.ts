/** Hex digits and names, written as CSS does not allow. */
import { colorNames } from '../names.js';
import { readHex } from '../syntax/hex.js';
import { ambiguous, type Reading } from './reading.js';

export function readTypedHex(text: string): Reading | undefined {
  const digits = text.replace(/^0x|^hex\b|[#\s]/gi, '').toLowerCase();
  // Bytes may stand apart, unless they could be decimal. Two whole colors are not one.
  const apart =
    /\w\s+\w/.test(text.replace(/^hex/i, '')) && !/^(?=.*[a-f#])#?(\w\w( |$))+$/i.test(text);
  if (!readHex(digits, 0) || apart || /\w{3}\s*#\w{3}/.test(text)) return;
  // In code, a number with an alpha byte has it at either end.
  const size = /^0x/i.test(text) && digits.length % 3 ? digits.length / 4 : 0;
  const rotated = digits.slice(size) + digits.slice(0, size);
  if (rotated !== digits)
    return ambiguous(`#${rotated}`, `#${digits}`, 'Alpha could be first or last');
  return { css: `#${digits}`, note: 'read-as-hex' };
}

export function readTypedName(text: string): Reading | undefined {
  const css = text.toLowerCase().replace(/[\s_-]/g, '');
  return colorNames.includes(css) ? { css, note: 'read-as-name' } : undefined;
}
