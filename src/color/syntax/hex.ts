import { byteAlphas } from '../rgba.js';
import type { Rgba } from '../types.js';

/** Each UTF-16 code unit's value as a hex digit, or -1. */
const digitValues = new Int8Array(0x10000).fill(-1);
for (let i = 0; i < 32; i++) digitValues['0123456789abcdef0123456789ABCDEF'.charCodeAt(i)] = i & 15;

/** The digits at `i` and `i + gap`. A wrong digit makes the result negative. */
function byteAt(text: string, i: number, gap: number): number {
  return (digitValues[text.charCodeAt(i)]! << 4) | digitValues[text.charCodeAt(i + gap)]!;
}

/** Reads the 3, 4, 6 or 8 hex digits from `start` to the end of `text` (CSS Color 4 §5.2). */
export function readHex(text: string, start: number): Rgba | null {
  const count = text.length - start;
  // Arithmetic instead of a branch for each length, which the processor can't predict.
  const gap = +(count > 4);
  const width = gap + 1;
  if (count !== width * 3 && count !== width * 4) return null;
  const r = byteAt(text, start, gap);
  const g = byteAt(text, start + width, gap);
  const b = byteAt(text, start + width * 2, gap);
  const a = count & 3 ? 255 : byteAt(text, start + width * 3, gap);
  return (r | g | b | a) < 0 ? null : { r, g, b, a: byteAlphas[a]! };
}
