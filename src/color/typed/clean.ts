/** A character as ASCII if it is a full-width or typographic one, and nothing if it is invisible. */
function plain(character: string): string {
  return character
    .replace(/[！-～]/, (wide) => wide.normalize('NFKC'))
    .replace(/[\p{Cf}\ufe00-\ufe0f]|(?!\s)\p{Cc}/u, '')
    .replace(/[^\S\t\n\r]/, ' ')
    .replace(/[‐-―−]/, '-')
    .replace(/[‘-‟«»「」]/, '"')
    .replace(/[、،]/, ',')
    .replace('。', '.')
    .replace(/[º˚]/, '°');
}

/** The plain text, and for each of its characters, and its end, the position in `typed`. */
export function clean(typed: string): [text: string, positions: number[]] {
  const characters = typed.split('').map(plain);
  const positions = characters.flatMap((character, i) => (character ? i : []));
  return [characters.join(''), [...positions, typed.length]];
}
