/** The colors of a script's theme objects, as tokens. */
import { parse } from '../../color/index.js';
import { MAX_DEPTH } from '../../read/limits.js';
import { NONE, type Definition } from '../../read/model.js';
import { scan } from '../../read/scan.js';
import { isThemeName } from '../../read/script/hints.js';
import { ScriptPlace } from '../../read/script/place.js';
import { isComposite, type Known, type KnownObject, type Member } from './evaluate.js';

/** Written as only a color would be, whether or not it is a valid one. */
const MEANT_AS_COLOR = /^(#\w{2,9}|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]*\))$/i;

/** Objects that hold each other twice double at each level. */
const MOST_MEMBERS = 100_000;

const textOf = (value: Known): string =>
  value.kind === 'literal' && typeof value.value === 'string' ? value.value : '';

export class ThemeObjects {
  readonly definitions: Definition[] = [];
  /** An object that two themes hold goes by its first name. */
  readonly #seen = new Set<KnownObject>();
  #count = 0;

  /** Within an object, only what has a theme's name is looked at, and only beside a valid color. */
  add(name: string, value: Known, isTheme = isThemeName(name), depth = 0): void {
    if (!isComposite(value) || this.#seen.has(value) || depth > MAX_DEPTH) return;
    if (isTheme) this.#seen.add(value);
    const members = [...value.members].filter(([, { isDoubtful }]) => !isDoubtful);
    const isOfColors = isTheme && members.some(([, member]) => isColor(textOf(member.value)));
    for (const [key, member] of members) {
      if (this.#count++ > MOST_MEMBERS) return;
      const text = textOf(member.value);
      const path = name ? `${name}.${key}` : key;
      if (!text) this.add(path, member.value, isTheme || isThemeName(key), depth + 1);
      else if (isOfColors && (MEANT_AS_COLOR.test(text) || isColor(text)))
        this.#token(path, member, text);
    }
  }

  #token(name: string, { label, value: { span } }: Member, text: string): void {
    const isVerbatim = span.file.text.slice(span.start + 1, span.end - 1) === text;
    const inner = { start: span.start + 1, end: span.end - 1 };
    // A script may do sums on a color's text, so none is ever rewritten.
    const written = new ScriptPlace(
      span.file,
      span,
      isVerbatim ? inner : span,
      isVerbatim ? 'fixed' : 'derived',
    );
    const isInPlace =
      label.file === span.file &&
      /^\s*:\s*$/.test(span.file.text.slice(label.end, Math.min(span.start, label.end + 200)));
    this.definitions.push({
      name,
      scope: '',
      role: 'token',
      place: isInPlace
        ? new ScriptPlace(label.file, label, inner, 'derived')
        : new ScriptPlace(label.file, label, label, 'derived'),
      value: scan(written, text, 'css'),
      members: NONE,
      type: 'color',
    });
  }
}

/** Another word, such as `orange`, may be the name of a palette. */
function isColor(text: string): boolean {
  return (
    text === 'white' || text === 'black' || (MEANT_AS_COLOR.test(text) && parse(text) !== null)
  );
}
