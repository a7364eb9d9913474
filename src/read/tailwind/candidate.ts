/** The syntax of one Tailwind class, as in `dark:hover:bg-sky-500/50!`. */

export interface Candidate {
  /** As they are written, from the left. */
  readonly variants: readonly string[];
  readonly important: boolean;
  /** What is left without variants, prefix, `!` and modifier: `bg-sky-500`. */
  readonly base: string;
  /** The offset of `base` in the class. */
  readonly start: number;
  /** What follows the slash. */
  readonly modifier?: string;
}

export interface Grammar {
  readonly version: 3 | 4;
  /** `tw` for Tailwind 4's `tw:flex`, and `tw-` for Tailwind 3's `tw-flex`. */
  readonly prefix: string;
}

/** A longer class is an embedded image. */
const LONGEST_CLASS = 2000;

/** Splits at each `mark` that is outside brackets. */
export function splitAt(text: string, mark: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '[' || character === '(') depth++;
    else if (character === ']' || character === ')') depth--;
    else if (character === mark && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** An underscore is a space, but in a variable's name, in a URL or after a backslash. */
export function withSpaces(text: string): string {
  return text
    .replace(/(?:var|theme)\(--[-\w]+|url\([^)]*|\\_|_/g, (found) => (found === '_' ? ' ' : found))
    .replaceAll('\\_', '_');
}

/** Nothing if Tailwind would not take it for a class of its own. */
export function parseCandidate(text: string, { version, prefix }: Grammar): Candidate | undefined {
  if (text.length > LONGEST_CLASS) return undefined;
  const variants = splitAt(text, ':');
  let rest = variants.pop()!;
  if (version === 4 && prefix && variants.shift() !== prefix) return undefined;
  let start = text.length - rest.length;
  const skip = (head: string): boolean => {
    if (!rest.startsWith(head)) return false;
    rest = rest.slice(head.length);
    start += head.length;
    return true;
  };
  const endsImportant = version === 4 && rest.endsWith('!');
  if (endsImportant) rest = rest.slice(0, -1);
  const important = endsImportant || skip('!');
  if (version === 3 && !rest.startsWith('[') && !skip(prefix)) return undefined;
  const [base, modifier, extra] = splitAt(rest, '/');
  if (!base || modifier === '' || extra !== undefined || variants.includes('')) return undefined;
  return { variants, important, base, start, modifier };
}
