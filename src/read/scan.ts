/** Finds the references and the colors in a value's text. */
import { closest } from '../color/closest.js';
import { colorNames } from '../color/names.js';
import { colorFunctions } from '../color/syntax/color.js';
import { NONE, type Dialect, type Piece, type Reference, type Value } from './model.js';
import type { Place } from './source.js';

const COLOR_FUNCTIONS = new Set(Object.keys(colorFunctions));
const HOLDS_COLORS = /gradient$|^drop-shadow$/;
const MATH =
  /^(calc|min|max|clamp|round|mod|rem|a?sin|a?cos|a?tan|atan2|pow|sqrt|hypot|log|exp|abs|sign|progress)?$/;
const NAMES = new Set(colorNames);

/** Deeper than this the engine refuses a color, so there is nothing to gain from looking. */
const MOST_NESTING = 40;

/** A longer value is an embedded file, and could overflow the regular expressions' stack. */
const LONGEST_VALUE = 200_000;

export const WORD = String.raw`(?:[-\w\u0080-\uffff]|\\[^])`;
const SKIPPED = String.raw`"[^"]*"|'[^']*'|url\(\s*(?:"[^"]*"|'[^']*'|[^)]*)`;

/** How a language refers to its own tokens, besides `var()`. */
export interface Lexicon {
  readonly tokens: RegExp;
  readonly syntax: Reference['syntax'];
  nameOf(written: string): string;
}

export function lexiconOf(
  reference: string,
  syntax: Lexicon['syntax'],
  nameOf: Lexicon['nameOf'],
): Lexicon {
  const variable = String.raw`var\(\s*(--${WORD}*)\s*(?=[,)])`;
  const word = String.raw`([#.$@]?${WORD}+(?:\.${WORD}+)?)(\()?`;
  const tokens = new RegExp(`${SKIPPED}|(${reference})|${variable}|${word}|[()]`, 'gi');
  return { tokens, syntax, nameOf };
}

const PLAIN = lexiconOf('(?!)', 'var', String);
const ALIASES = lexiconOf(String.raw`\{[^{}!][^{}]*\}`, 'alias', (alias) => alias.slice(1, -1));
const LEXICONS: Record<Dialect, Lexicon> = {
  css: PLAIN,
  scss: PLAIN,
  dtcg: ALIASES,
  studio: ALIASES,
};

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** A bracket that is still open. */
interface Call {
  readonly name: string;
  readonly start: number;
  readonly isColor: boolean;
  /** What the things inside it are within. */
  readonly within: Piece['within'];
  readonly variable?: Writable<Reference>;
}

/** With `names`, a word such as `tan` is a color anywhere, and not only where one must be. */
export function scan(
  place: Place,
  text: string,
  dialect: Dialect,
  names = false,
  lexicon?: Lexicon,
): Value {
  // Nearly every token is one hash or one reference, which needs no lexer.
  const end = text.length;
  if (end > LONGEST_VALUE)
    return { place, dialect, text: text.slice(0, LONGEST_VALUE), references: NONE, pieces: NONE };
  if (/^#\w+$/.test(text)) {
    return {
      place,
      dialect,
      text,
      references: NONE,
      pieces: [{ start: 0, end, within: undefined }],
    };
  }
  const isAlias = (dialect === 'dtcg' || dialect === 'studio') && /^\{[-\w.]+\}$/.test(text);
  if (!isAlias && !/^var\(--[-\w]+\)$/.test(text))
    return scanInFull(place, text, dialect, names, lexicon);
  const name = text.slice(isAlias ? 1 : 4, -1);
  const only: Reference = {
    name,
    syntax: isAlias ? 'alias' : 'var',
    start: 0,
    end,
    wrapper: undefined,
  };
  return { place, dialect, text, references: [only], pieces: NONE };
}

export function scanInFull(
  place: Place,
  text: string,
  dialect: Dialect,
  names: boolean,
  { tokens, syntax, nameOf } = LEXICONS[dialect],
): Value {
  const references: Reference[] = [];
  const pieces: Piece[] = [];
  const calls: Call[] = [];

  function close(call: Call, end: number): void {
    if (call.variable) {
      const afterName = call.variable.end;
      call.variable.end = end;
      if (text[afterName] === ',') call.variable.fallback = { start: afterName + 1, end: end - 1 };
    } else if (call.isColor && calls.length < MOST_NESTING) {
      pieces.push({ start: call.start, end, within: calls.at(-1)?.within });
    }
  }

  tokens.lastIndex = 0;
  for (let match; (match = tokens.exec(text));) {
    const [token, reference, variable, word, bracket] = match;
    const start = match.index;
    const end = start + token.length;
    const outer = calls.at(-1);
    const within = outer?.within;
    const wrapper = outer?.isColor ? outer.name : undefined;
    if (reference) {
      references.push({ name: nameOf(reference), syntax, start, end, wrapper });
    } else if (variable) {
      const use: Reference = { name: variable, syntax: 'var', start, end, wrapper };
      references.push(use);
      calls.push({
        name: 'var',
        start,
        isColor: false,
        within: within === 'foreign' ? within : 'fallback',
        variable: use,
      });
    } else if (bracket || token === '(' || /^url\(/i.test(token)) {
      const name = (token === '(' ? '' : (word ?? 'url')).toLowerCase();
      const isColor =
        isColorFunction(name, text, end) || (dialect !== 'scss' && isTypo(name, text, end));
      const isCss = isColor || HOLDS_COLORS.test(name);
      calls.push({
        name,
        start,
        isColor,
        within: isCss ? (within ?? (isColor ? 'color' : undefined)) : 'foreign',
      });
    } else if (token === ')') {
      if (calls.pop()) close(outer!, end);
    } else if (word?.startsWith('#')) {
      if (
        text[end] !== '#' &&
        text[end] !== '{' &&
        !/#\w+$/.test(text.slice(Math.max(0, start - 40), start))
      )
        pieces.push({ start, end, within });
    } else if (word && NAMES.has(word.toLowerCase())) {
      const expected = outer ? wrapper || HOLDS_COLORS.test(outer.name) : token === text;
      if (names || expected) pieces.push({ start, end, within });
    }
  }
  for (let call; (call = calls.pop());) close(call, text.length);
  return {
    place,
    dialect,
    text,
    references: references.length > 0 ? references : NONE,
    pieces: pieces.length > 0 ? pieces : NONE,
  };
}

/** `alpha()` is also Sass's, and old Internet Explorer's. `from` is the offset of the arguments. */
function isColorFunction(name: string, text: string, from: number): boolean {
  return name === 'alpha'
    ? /^\s*from\b/i.test(text.slice(from, from + 24))
    : COLOR_FUNCTIONS.has(name);
}

/** Whether the call is something like `rbg(0 0 0)`. */
function isTypo(name: string, text: string, from: number): boolean {
  if (MATH.test(name) || !/^[\d.]+\w*%?[\s,]+[\d.]/.test(text.slice(from, from + 24))) return false;
  return closest(name, COLOR_FUNCTIONS) !== undefined;
}

/** Whether the text has something that only a preprocessor or a live page can work out. */
export function isForeign(text: string): boolean {
  // Placeholders that a server fills in, such as `#color#` and `%color%`.
  if (/([#%])[a-z_]\w*\1|^__\w+__$/i.test(text)) return true;
  if (/[$@<{[\\\uE000]/.test(text)) return true;
  for (const { 1: name, 0: call, index } of text.matchAll(/(?<![-\w.])([-\w.]+)\(/g)) {
    const lower = name!.toLowerCase();
    const known = isColorFunction(lower, text, index + call.length) || MATH.test(lower);
    if (!known && !isTypo(lower, text, index + call.length)) return true;
  }
  return false;
}
