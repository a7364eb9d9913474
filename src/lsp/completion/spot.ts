/** What is being typed. It goes by the text, which a parser would refuse half of the time. */
import { colorUseOf } from '../../read/css/properties.js';
import type { Input } from '../../read/source.js';
import { kindOf } from '../../workspace/names.js';

export interface Spot {
  /** `name` is within `var(`, and `value` is where a whole `var()` can go. */
  readonly kind: 'alias' | 'name' | 'value' | '$' | '@';
  /** The word that a completion replaces. */
  readonly start: number;
  readonly end: number;
  readonly property?: string;
  /** The color function that it is the first argument of. */
  readonly wrapper?: string;
  /** What has to follow the name, if it isn't there. */
  readonly closing?: string;
}

/** A value is no longer than this before the cursor. */
const REACH = 600;

function propertyBefore(text: string): string | undefined {
  // A style object's members end in commas, and its keys are in camel case.
  const [, key] =
    /([-\w$@]+)["']?\s*(?::|=(?=\s*["'{]))(?:[^:;{}=]|[#$@]\{[^{}]*\}|\?[^:;]*:)*$/.exec(text) ??
    [];
  return key && (/^[-$@]/.test(key) ? key : key.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase());
}

/** `isInStyle` says that a reader found a declaration there. */
export function spotAt(
  { path, text }: Input,
  offset: number,
  isInStyle: boolean,
): Spot | undefined {
  const before = text.slice(Math.max(offset - REACH, 0), offset);
  const after = text.slice(offset, offset + REACH);
  const kind = kindOf(path);

  const [, alias] = /[:[,-]\s*["'][^"'\n]*\{([^{}"'\n]*)$/.exec(before) ?? [];
  if (
    alias !== undefined &&
    (kind === 'data' || (kind === 'script' && !/\$\{[^{}]*$/.test(before)))
  ) {
    const [rest = '', brace] = /^[^{}"'\s,]*(\})?/.exec(after)!;
    const end = offset + rest.length - (brace ? 1 : 0);
    return { kind: 'alias', start: offset - alias.length, end, closing: brace ? '' : '}' };
  }
  if (kind === 'data') return undefined;

  const [word] = /[$@]?[-\w\u0080-\uffff]*$/.exec(before)!;
  const lead = before.slice(0, before.length - word.length);
  const end = offset + /^[-\w\u0080-\uffff]*/.exec(after)![0].length;
  const spot = {
    start: offset - word.length,
    end,
    property: propertyBefore(lead),
    wrapper: /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*(?:var\(\s*)?$/i
      .exec(lead)?.[1]
      ?.toLowerCase(),
  };
  if (/\bvar\(\s*$/i.test(lead)) return { ...spot, kind: 'name' };
  // Tailwind's `bg-(--paper)`.
  const [, utility] = /\b(bg|text|border|outline|ring|fill|stroke)-\($/.exec(lead) ?? [];
  if (utility)
    return { ...spot, kind: 'name', property: utility === 'bg' ? 'background-color' : 'color' };
  if (/Property(Value)?\(\s*["'`]$/.test(lead))
    return { ...spot, kind: 'name', property: undefined };
  if (!spot.property) return undefined;
  if (word[0] === '$' || word[0] === '@') return { ...spot, kind: word[0] };
  if (!/[\s:,("'`]$/.test(lead)) return undefined;
  // In a script, `color: c` may as well be a type or an expression.
  const isInString = /["'`][^"'`]*$/.test(lead.slice(lead.lastIndexOf(':')));
  const isValue =
    kind === 'stylesheet' ||
    isInStyle ||
    word.startsWith('--') ||
    (isInString && colorUseOf(spot.property));
  return isValue ? { ...spot, kind: 'value' } : undefined;
}
