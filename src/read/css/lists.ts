import list from 'postcss/lib/list';

/** Splits at the commas that are outside brackets and strings. */
export function commaList(text: string): string[] {
  if (!text.includes(',')) return [text.trim()];
  return list.comma(text).filter((item) => item !== '');
}

/** Splits at the spaces that are outside brackets and strings. */
export function spaceList(text: string): string[] {
  return list.space(text);
}
