/** What a script loads, found without parsing it, since every script is asked and few are parsed. */
import type { Load } from '../facts.js';

const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
const STRING = String.raw`"(?:[^"\\\r\n]|\\.){0,2000}"|'(?:[^'\\\r\n]|\\.){0,2000}'|\x60[^]*?(?<!(?<!\\)\\)(?:\x60|$)`;
/** Only where no division can be, and for the sake of the quotes that it may hold. */
const PATTERN = String.raw`[(=,:] ?/(?![/*>])(?:[^/\\\r\n]|\\.){1,500}/`;
const SPECIFIER = String.raw`["']([^"'\r\n]+)["']`;
const NAMES = String.raw`(?:[\w$\s,*]{0,200}\{[^{}]*(?:\{[^{}]*\}[^{}]*){0,50}\}|[\w$\s,*]{1,200}?)`;
const STATEMENT = String.raw`(?:import|export)\b(?:(\s+type\s+(?!from\b))?${NAMES}\s*\bfrom)?\s*${SPECIFIER}`;
const CALL = String.raw`(import|require)\s*\(\s*(?:/\*[^*]*\*/\s*)*["'\x60]([^"'\x60\r\n$]+)["'\x60]\s*[,)]`;
const LEXER = new RegExp(
  String.raw`(?<![\w$.])(?:${STATEMENT}|${CALL})|${COMMENT}|${STRING}|${PATTERN}|\\\x60`,
  'g',
);
/** A bundler then gives the text or the address, and the script may or may not apply it. */
const AS_VALUE = /\?(?:raw|inline|url)\b/;
const LAST_WORD = /\b(?:from|import|require)\s*\(?\s*["'`/]/g;

export function importsIn(text: string): Load[] {
  // Imports are nearly always at the top, so the rest of the text need not be lexed.
  let last = -1;
  for (LAST_WORD.lastIndex = 0; LAST_WORD.test(text);) last = LAST_WORD.lastIndex;
  const loads: Load[] = [];
  LEXER.lastIndex = 0;
  for (let match; LEXER.lastIndex < last && (match = LEXER.exec(text));) {
    const [, isType, specifier, callee, called] = match;
    if (specifier && !isType)
      loads.push({ specifier, via: 'script', ...(AS_VALUE.test(specifier) && { optional: true }) });
    if (!called) continue;
    // A `require` that starts its line or its statement there is not in a function or a branch.
    const before = text.slice(Math.max(0, match.index - 200), match.index);
    const isSure =
      callee === 'require' && /(^|[\r\n])\uFEFF?((const|let|var|import) .*=\s*)?$/.test(before);
    loads.push({ specifier: called, via: 'script', ...(!isSure && { optional: true }) });
  }
  return loads;
}
