/** Finds where the head of a statement ends, for syntaxes whose parsers don't say. */

const TOKEN =
  /\\[^]|"(?:[^"\\\n]|\\[^]){0,9999}"|'(?:[^'\\\n]|\\[^]){0,9999}'|url\([^"'()\n]*\)|\/\*|\/\/.*|[#@]\{|[()[\]{},;\r\n]/gi;

/** The offset of the first of `stops` that is outside brackets, strings and comments. */
export function endOfHead(text: string, from: number, stops: string): number {
  let depth = 0;
  TOKEN.lastIndex = from;
  for (let match; (match = TOKEN.exec(text));) {
    const [token] = match;
    if (depth === 0 && token.length === 1 && stops.includes(token)) return match.index;
    if (token === '/*') TOKEN.lastIndex = text.indexOf('*/', match.index + 2) + 1 || text.length;
    else if (/^([([]|[#@]?\{)$/.test(token)) depth++;
    else if (/^[)\]}]$/.test(token) && depth > 0) depth--;
  }
  return text.length;
}
