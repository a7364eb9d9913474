/** Hex digits and names, written as CSS does not allow. */
import { colorNames } from '../names.js';
import { readHex } from '../syntax/hex.js';
import type { Label } from './label.js';
import { ambiguous, type Reading } from './reading.js';

/** Hex digits whose bytes stand in `order`, such as `argb` or `bgr`, in CSS's order. */
function reorder(digits: string, order: string): string {
  const count = digits.length % 3 ? 4 : 3;
  const size = digits.length / count;
  const letters = count === 3 ? order.replace('a', '') : order;
  const bytes = [...'rgba'.slice(0, count)].map((letter) => letters.indexOf(letter) * size);
  return `#${bytes.map((at) => digits.slice(at, at + size)).join('')}`;
}

/** Whether the label puts the bytes of hex in another order than CSS does. */
export const reorders = ({ model = '', alphaAt, kind }: Label): boolean =>
  kind !== 'variable' && (!!alphaAt || /^a|bgr/.test(model));

export function readTypedHex(text: string, label: Label): Reading | undefined {
  // Visual Basic, and so Excel's macros, write blue first.
  const basic = /^&H(?:00)?(\w{6})&?$/i.exec(text)?.[1];
  if (basic) return readTypedHex(basic, { model: 'bgr' });
  const [, prefix, rest] = /^(a?rgba?|a?bgra?|hex)\s+(.*)$/is.exec(text) ?? [];
  if (prefix && /[a-f#]|^\w{6,8}$/i.test(rest!))
    return readTypedHex(rest!, { model: prefix.toLowerCase() });

  const digits = text.replace(/^0x|^hex\b|[#\s]/gi, '').toLowerCase();
  // Bytes may stand apart, unless they could be decimal. Two whole colors are not one.
  const apart =
    /\w\s+\w/.test(text.replace(/^hex/i, '')) && !/^(?=.*[a-f#])#?(\w\w( |$))+$/i.test(text);
  if (!readHex(digits, 0) || apart || /\w{3}\s*#\w{3}/.test(text)) return;

  const order = /rgb|bgr/.test(label.model ?? '') ? label.model! : 'rgb';
  // In code, a number with an alpha byte has it at either end.
  const alphaAt = label.alphaAt ?? (/^0x/i.test(text) || order === 'bgr' ? 'either' : 'last');
  const [first, last] = [`a${order}`, `${order}a`].map((bytes) => reorder(digits, bytes));
  if (order.includes('a')) return { css: reorder(digits, order), note: 'read-as-hex' };
  if (alphaAt === 'either' && first !== last)
    return ambiguous(first!, last!, 'Alpha could be first or last');
  return { css: alphaAt === 'first' ? first! : last!, note: 'read-as-hex' };
}

export function readTypedName(text: string): Reading | undefined {
  const css = text.toLowerCase().replace(/[\s_-]/g, '');
  return colorNames.includes(css) ? { css, note: 'read-as-name' } : undefined;
}
