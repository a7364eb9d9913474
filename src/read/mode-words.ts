import type { Scheme } from './model.js';
import { wordsOf } from './words.js';

const GENERIC = new Set(
  `default base global core common shared main index root auto theme themes themed mode modes scheme
  schemes color colors colour colours token tokens variables vars props style styles css scss json
  src dist build lib out cdn assets generated design set sets is only min
  extension plugin addon`.split(/\s+/),
);

const KNOWN =
  /^(light|lighter|lightest|dark|darker|darkest|dim|dimmed|night|day|high|low|contrast|highcontrast|hc|inverse|inverted)$/;

/** The words that tell one mode from another: `themes/dark-mode` gives only dark. */
export function modeWords(name: string): string[] {
  return [...new Set(wordsOf(name))].filter((word) => !GENERIC.has(word));
}

/** Whether the word nearly always names a theme. */
export function isThemeWord(word: string): boolean {
  return KNOWN.test(word);
}

export function schemeOf(words: readonly string[]): Scheme | undefined {
  const word = words.findLast((item) => /^(light|day|dark|dim|dimmed|night)(e(r|st))?$/.test(item));
  return word === undefined ? undefined : /^(light|day)/.test(word) ? 'light' : 'dark';
}
