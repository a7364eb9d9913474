/** The forms of alias that Style Dictionary and Tokens Studio have besides a plain `{a.b}`. */
import type { Dialect, Reference, Value } from '../model.js';
import { scan } from '../scan.js';
import type { Place } from '../source.js';

/** `{gray.{step}}`, the older `$gray.900`, and an alias in quotes or in a `url()`. */
const OTHER_FORMS =
  /(\{[^{}]*(?:\{[^{}]+\}[^{}]*)+\})|(?<![\w$.{])(\$[a-z_][\w-]*(?:\.[\w-]+)*)|\{[\w-]+(?:\.[\w -]+)*\}/gi;
const MAY_HAVE_OTHERS = /\$|\{[^}]{0,200}\{|["'(][^]{0,200}\{/;
const LONGEST = 2000;

/** Scans a token's text. What a nested alias needs to find its target is added to `members`. */
export function scanText(place: Place, text: string, dialect: Dialect, members: Value[]): Value {
  if (text.length > LONGEST || !MAY_HAVE_OTHERS.test(text)) return scan(place, text, dialect);
  const found = new Map<number, Reference>();
  // The scanner sees each as a plain alias of the same length.
  const masked = text.replace(
    OTHER_FORMS,
    (written: string, nested: string | undefined, old: string | undefined, start: number) => {
      if (old && dialect !== 'studio') return written;
      const end = start + written.length;
      const name = written.slice(1, old ? undefined : -1);
      const reference: Reference = { name, syntax: 'alias', start, end, tentative: !nested };
      if (nested && /[:;]/.test(name)) return written;
      found.set(start, nested ? nest(reference, place, dialect, members) : reference);
      return nested || old ? '{'.padEnd(written.length - 1, '_') + '}' : written;
    },
  );
  const value = scan(place, masked, dialect);
  for (const plain of value.references) {
    const other = text[plain.start] === '$' || found.get(plain.start)?.nested;
    found.set(plain.start, other ? { ...plain, ...found.get(plain.start) } : plain);
  }
  return { ...value, text, references: [...found.values()].sort((a, b) => a.start - b.start) };
}

function nest(outer: Reference, place: Place, dialect: Dialect, members: Value[]): Reference {
  const shift = outer.start + 1;
  const within: Place = {
    file: place.file,
    span: (start = 0, end = outer.name.length) => place.span(start + shift, end + shift),
    label: () => place.label(),
    edit: (start, end, text) => place.edit(start + shift, end + shift, text),
  };
  const name = scan(within, outer.name, dialect);
  const choices: Reference[] = [];
  members.push(name, { place, dialect, references: choices, pieces: [], copied: true });
  return { ...outer, nested: { name, choices } };
}
