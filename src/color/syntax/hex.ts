import { alphaOfByte } from '../rgba.js';
import type { Rgba } from '../types.js';

/** Each ASCII character's value as a hex digit, or -1. */
const digitValues = Int8Array.from({ length: 128 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 16);
  return value >= 0 ? value : -1;
});

function digitAt(text: string, i: number): number {
  const code = text.charCodeAt(i);
  return code < 128 ? digitValues[code]! : -1;
}

/** Reads the 3, 4, 6 or 8 hex digits from `start` to the end of `text` (CSS Color 4 §5.2). */
export function readHex(text: string, start: number): Rgba | null {
  const count = text.length - start;
  let r: number;
  let g: number;
  let b: number;
  let a = 255;
  // A wrong digit makes its channel negative, so one test at the end finds them all.
  if (count === 6 || count === 8) {
    r = (digitAt(text, start) << 4) | digitAt(text, start + 1);
    g = (digitAt(text, start + 2) << 4) | digitAt(text, start + 3);
    b = (digitAt(text, start + 4) << 4) | digitAt(text, start + 5);
    if (count === 8) a = (digitAt(text, start + 6) << 4) | digitAt(text, start + 7);
  } else if (count === 3 || count === 4) {
    r = digitAt(text, start) * 17;
    g = digitAt(text, start + 1) * 17;
    b = digitAt(text, start + 2) * 17;
    if (count === 4) a = digitAt(text, start + 3) * 17;
  } else return null;
  return (r | g | b | a) < 0 ? null : { r, g, b, a: a < 255 ? alphaOfByte(a) : 1 };
}
