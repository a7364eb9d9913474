/** Part of what was typed, which remembers where each of its characters came from. */
export interface Excerpt {
  readonly text: string;
  /** For each character, and for the end, its position in the typed text. */
  readonly positions: readonly number[];
}

const replacements: [RegExp, string][] = [
  [/[\t\n\r\f]/, '$&'],
  [/[\p{Cf}\p{Cc}\ufe00-\ufe0f]/u, ''],
  [/\s/, ' '],
  [/[\u2010-\u2015\u2212]/, '-'],
  [/[‘-‟«»「」]/, '"'],
  [/[、،]/, ','],
  [/。/, '.'],
  [/[º˚]/, '°'],
];

function plain(character: string): string {
  if (/[！-～]/.test(character)) return character.normalize('NFKC');
  const rule = replacements.find(([pattern]) => pattern.test(character));
  return rule ? character.replace(...rule) : character;
}

/** Drops invisible characters, and turns full-width and typographic ones into ASCII. */
export function clean(typed: string): Excerpt {
  let text = '';
  const positions: number[] = [];
  for (let i = 0; i < typed.length; i++) {
    const character = plain(typed[i]!);
    text += character;
    if (character) positions.push(i);
  }
  return { text, positions: [...positions, typed.length] };
}

/** The part from `start` to `end`, less the white space around it. */
export function cut({ text, positions }: Excerpt, start = 0, end = text.length): Excerpt {
  const part = text.slice(start, end);
  const from = end - part.trimStart().length;
  const trimmed = part.trim();
  return { text: trimmed, positions: positions.slice(from, from + trimmed.length + 1) };
}
