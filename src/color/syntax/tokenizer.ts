/**
 * The part of CSS Syntax 3 §4 that colors need, one token at a time. It draws the edges of a name
 * loosely where no color could be valid either way.
 */
import {
  CLOSE,
  COMMA,
  DIMENSION,
  END,
  fail,
  FUNCTION,
  HASH,
  MAX_DEPTH,
  MINUS,
  NUMBER,
  OPEN,
  PERCENTAGE,
  PLUS,
  SLASH,
  STAR,
  WORD,
  type Reader,
} from './reader.js';

export const NUMBER_SIGN = 35;
export const PERCENT_SIGN = 37;
export const DOT = 46;
export const ZERO = 48;
/** From here up lie letters, `_`, the backslash of an escape, and all that is not ASCII. */
const UPPER_A = 65;
const LOWER_E = 101;

/** Never reads past the end, which would send optimized code down a slow path for good. */
function codeAt(text: string, i: number): number {
  return i < text.length ? text.charCodeAt(i) : END;
}

export const isDigit = (code: number): boolean => code >= ZERO && code < ZERO + 10;

// Loops over character codes read the usual numbers and names. These patterns read the rest.
const ANY_NUMBER = /[-+]?\d*\.?\d+(e[-+]?\d+)?/iy;
const ANY_NAME = /([-\w\x80-\uffff]|\\([\da-f]{1,6}(\r\n|[ \t\n\r\f])?|[^\n\r\f]))*/iy;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(.))/gis;

function match(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(text)![0];
}

/** §4.3.12. Returns where the name ends. */
function scanName(r: Reader, start: number): number {
  const { text } = r;
  let i = start;
  let code = codeAt(text, i);
  // One branch for letters and digits: in a hex color, the processor can't guess which is next.
  while (+((code - 97) >>> 0 < 26) | +((code - ZERO) >>> 0 < 10) || code === MINUS)
    code = codeAt(text, ++i);
  if (code < UPPER_A) {
    r.word = text.slice(start, i);
    return i;
  }
  const written = match(ANY_NAME, text, start);
  const name = written.replace(
    ESCAPE,
    (_, hex, character) => character ?? String.fromCodePoint(Math.min(+`0x${hex}`, 0x10ffff)),
  );
  // A name beyond ASCII is no keyword, though the Kelvin sign's lower case is "k".
  r.word = /^--|[^ -~]/.test(name) ? name : name.toLowerCase();
  return start + (written.length || 1);
}

/** Moves to the next token, past white space and comments (§4.3.1). */
export function next(r: Reader): void {
  const { text } = r;
  let i = (r.previousEnd = r.end);
  let code = codeAt(text, i);
  for (r.spaced = false; ; code = codeAt(text, ++i)) {
    if (code === 32 || (code < 14 && code > 8 && code !== 11)) r.spaced = true;
    else if (code === SLASH && codeAt(text, i + 1) === STAR) {
      i = text.indexOf('*/', i + 2) + 1 || text.length - 1;
    } else break;
  }
  const start = (r.start = i);
  let token = code;

  // §4.3.13. Up to 15 digits, one division is exact and far quicker than the built-in conversion.
  let digits = 0;
  let divisor = 0;
  if (code === PLUS || code === MINUS) code = codeAt(text, ++i);
  for (; isDigit(code); code = codeAt(text, ++i)) {
    digits = digits * 10 + (code - ZERO);
    divisor = 1;
  }
  if (code === DOT && isDigit(codeAt(text, i + 1))) {
    for (divisor = 1; isDigit((code = codeAt(text, ++i))); divisor *= 10)
      digits = digits * 10 + (code - ZERO);
  }

  if (divisor) {
    r.value = (token === MINUS ? -digits : digits) / divisor;
    if ((code | 32) === LOWER_E || i - start > 15) {
      const written = match(ANY_NUMBER, text, start);
      r.value = +written;
      code = codeAt(text, (i = start + written.length));
    }
    token = code >= UPPER_A ? DIMENSION : code === PERCENT_SIGN ? PERCENTAGE : NUMBER;
    if (token === DIMENSION) i = scanName(r, i);
    if (token === PERCENTAGE) i++;
  } else if (token === NUMBER_SIGN) {
    token = HASH;
    i = scanName(r, i + 1);
  } else if (token >= UPPER_A || (token === MINUS && (code >= UPPER_A || code === MINUS))) {
    i = scanName(r, start);
    token = codeAt(text, i) === OPEN ? FUNCTION : WORD;
    if (token === FUNCTION) i++;
  } else if (token !== END) i = start + 1;
  r.token = token;
  r.end = i;
}

/** Moves on if the token is of this kind. */
export function accept(r: Reader, token: number): boolean {
  if (r.token !== token) return false;
  next(r);
  return true;
}

export function acceptWord(r: Reader, word: string): boolean {
  return r.token === WORD && r.word === word && accept(r, WORD);
}

export function expectWord(r: Reader, word: string): void {
  if (!acceptWord(r, word)) fail(r, 'expected', r.start, word);
}

export function expectComma(r: Reader): void {
  if (!accept(r, COMMA)) fail(r, 'expected', r.start, ',');
}

/** Steps into a function or a bracket. */
export function open(r: Reader): void {
  if (++r.depth > MAX_DEPTH) fail(r, 'deep');
  next(r);
}

/** The end of the text closes whatever is still open. */
export function atClose(r: Reader): boolean {
  return r.token === CLOSE || r.token === END;
}

/** Steps out of a function or a bracket. */
export function close(r: Reader): void {
  if (!atClose(r)) fail(r, 'expected', r.start, ')');
  r.depth--;
  next(r);
}
