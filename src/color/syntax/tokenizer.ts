/** The part of CSS Syntax 3 §4 that colors need, one token at a time. */
import {
  CLOSE,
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
const BACKSLASH = 92;
const LOWER_E = 101;

/** Never reads past the end, which would send optimized code down a slow path for good. */
export function codeAt(text: string, i: number): number {
  return i < text.length ? text.charCodeAt(i) : END;
}

export const isDigit = (code: number): boolean => code >= ZERO && code < ZERO + 10;
const isLower = (code: number): boolean => code >= 97 && code <= 122;
const isNewline = (code: number): boolean => code === 10 || code === 12 || code === 13;
const isSpace = (code: number): boolean => code === 32 || code === 9 || isNewline(code);

/** A letter, `_`, a character beyond ASCII (NUL becomes one), or the start of an escape. */
function startsName(text: string, i: number): boolean {
  const code = codeAt(text, i);
  if (code === BACKSLASH) return !isNewline(codeAt(text, i + 1));
  return isLower(code | 32) || code === 95 || code > 127 || code === 0;
}

function startsWord(text: string, i: number): boolean {
  if (codeAt(text, i) !== MINUS) return startsName(text, i);
  return codeAt(text, i + 1) === MINUS || startsName(text, i + 1);
}

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|([^\n\r\f])|$)/gi;
const NAME = new RegExp(`(?:[-\\w\\0\\x80-\\uffff]|${ESCAPE.source})*`, 'iy');

function unescape(_: string, hex?: string, character?: string): string {
  const code = parseInt(hex!, 16);
  return character ?? String.fromCodePoint(code && code < 0x110000 ? code : 0xfffd);
}

/** §4.3.12. */
function scanName(r: Reader, start: number): void {
  const { text } = r;
  let i = start;
  let code = codeAt(text, i);
  while (isLower(code) || isDigit(code) || code === MINUS) code = codeAt(text, ++i);
  if (startsName(text, i)) {
    NAME.lastIndex = start;
    const written = NAME.exec(text)![0];
    const name = written.replace(ESCAPE, unescape);
    r.end = start + written.length;
    // A name beyond ASCII is no keyword, though the Kelvin sign's lower case is "k".
    r.word = /^--|[^ -~]/.test(name) ? name : name.toLowerCase();
  } else {
    r.end = i;
    r.word = text.slice(start, i);
  }
}

/** §4.3.3 and §4.3.13. Returns false if no number starts here. */
function scanNumber(r: Reader, start: number, first: number): boolean {
  const { text } = r;
  const digitsStart = first === PLUS || first === MINUS ? start + 1 : start;
  let i = digitsStart;
  let digits = 0;
  let divisor = 1;
  let code = codeAt(text, i);
  for (; isDigit(code); code = codeAt(text, ++i)) digits = digits * 10 + (code - ZERO);
  if (code === DOT && isDigit(codeAt(text, i + 1))) {
    for (; isDigit((code = codeAt(text, ++i))); divisor *= 10) digits = digits * 10 + (code - ZERO);
  }
  if (i === digitsStart) return false;

  // Up to 15 digits, one division is exact and far quicker than the built-in conversion.
  let exact = i - digitsStart < 16;
  if ((code | 32) === LOWER_E) {
    const sign = codeAt(text, i + 1);
    const exponent = sign === PLUS || sign === MINUS ? i + 2 : i + 1;
    if (isDigit(codeAt(text, exponent))) {
      for (i = exponent; isDigit((code = codeAt(text, i)));) i++;
      exact = false;
    }
  }
  r.value = exact ? (first === MINUS ? -digits : digits) / divisor : +text.slice(start, i);

  if (startsWord(text, i)) {
    r.token = DIMENSION;
    scanName(r, i);
  } else {
    r.token = code === PERCENT_SIGN ? PERCENTAGE : NUMBER;
    r.end = code === PERCENT_SIGN ? i + 1 : i;
  }
  return true;
}

/** Moves to the next token, past white space and comments (§4.3.1). */
export function next(r: Reader): void {
  const { text } = r;
  let i = (r.previousEnd = r.end);
  let code = codeAt(text, i);
  r.spaced = false;
  for (; ; code = codeAt(text, i)) {
    if (isSpace(code)) {
      r.spaced = true;
      i++;
    } else if (code === SLASH && codeAt(text, i + 1) === STAR) {
      const close = text.indexOf('*/', i + 2);
      i = close < 0 ? text.length : close + 2;
    } else break;
  }
  r.start = i;
  if (code >= PLUS && code < ZERO + 10 && scanNumber(r, i, code)) return;
  if (code === NUMBER_SIGN) {
    r.token = HASH;
    scanName(r, i + 1);
  } else if (startsWord(text, i)) {
    scanName(r, i);
    r.token = codeAt(text, r.end) === OPEN ? FUNCTION : WORD;
    if (r.token === FUNCTION) r.end++;
  } else {
    r.token = code;
    r.end = code === END ? i : i + 1;
  }
}

/** Moves on if the token is of this kind. */
export function accept(r: Reader, token: number): boolean {
  if (r.token !== token) return false;
  next(r);
  return true;
}

export function acceptWord(r: Reader, word: string): boolean {
  return r.word === word && accept(r, WORD);
}

export function expectWord(r: Reader, name: string): void {
  if (!acceptWord(r, name)) fail(r, 'keyword', r.start, r.end, { name });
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
  if (!atClose(r)) fail(r, 'close');
  r.depth--;
  next(r);
}
