/** Stands in for a script's or a template's substitution, so that the CSS around it can be read. */

/** A private-use character, which CSS takes as a letter. */
const MARK = '\uE000';

/** Text for a substitution of this length. A value, a name or a selector with it is unknown. */
export function unknown(length: number): string {
  return MARK.repeat(length);
}

/** Whether a part of the text is filled in by a script, Sass, Less or a PostCSS plugin. */
export function hasUnknown(text: string): boolean {
  return /\uE000|[#@]\{|\$\(/.test(text);
}

/** The name as a pattern, with a `*` for each part that is filled in. */
export function patternOf(name: string): string {
  return name.replace(/\uE000+|[#@]\{[^}]*\}|\$\([^)]*\)/g, '*');
}

/** A substitution that is a whole statement becomes an at-rule, which is how a mixin looks. */
export function withUnknownStatements(text: string): string {
  if (!text.includes(MARK)) return text;
  const statement =
    /(?<!\uE000)\uE000{3,}(?=[ \t]*(?:[;}]|$|[\r\n]+(?!\s*[{,])))(?<=(?:^|[;{}]|\*\/)[\s\uE000]{0,2000})/g;
  return text.replace(statement, (run) => `@${run.slice(2)};`);
}
