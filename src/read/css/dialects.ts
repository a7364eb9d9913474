/** How the values of each language are written. */
import type { Language } from '../facts.js';
import type { Dialect } from '../model.js';
import { lexiconOf, WORD, type Lexicon } from '../scan.js';

export interface Notation {
  readonly dialect: Dialect;
  /** Its own variables, if it has any. */
  readonly lexicon?: Lexicon;
}

const SASS_VARIABLE = String.raw`(?:[-\w]+\.)?\$${WORD}+`;
const SASS_INTERPOLATION = String.raw`#\{\s*${SASS_VARIABLE}\s*\}`;
const LESS_VARIABLE = String.raw`@\{${WORD}+\}|@@?${WORD}+`;

/** The name that a variable is known by, without a namespace or the marks of interpolation. */
export function variableName(written: string): string {
  const sass = /\$[^\s}]+/.exec(written)?.[0];
  // To Sass, hyphens and underscores are the same.
  return sass ? sass.replaceAll('_', '-') : written.replace(/[{}]/g, '');
}

/** For a language's properties and variables, and for its custom properties. */
export type Notations = readonly [plain: Notation, custom: Notation];

/** `values` are the names that CSS Modules' `@value` gives. */
function notationsWith(language: Language, values: readonly string[]): Notations {
  const named = values.length > 0 ? [`(?:${values.join('|')})(?!${WORD}|\\()`] : [];
  const notation = (dialect: Dialect, ...patterns: string[]): Notation => {
    const pattern = [...patterns, ...named].join('|');
    return { dialect, lexicon: pattern ? lexiconOf(pattern, 'sass', variableName) : undefined };
  };
  if (language === 'css') return [notation('css'), notation('css')];
  if (language === 'less')
    return [notation('scss', LESS_VARIABLE), notation('scss', LESS_VARIABLE)];
  // Of a custom property's value, Sass evaluates only what is interpolated.
  return [notation('scss', SASS_INTERPOLATION, SASS_VARIABLE), notation('css', SASS_INTERPOLATION)];
}

const USUAL: Partial<Record<Language, Notations>> = {};

export function notationsOf(language: Language, values: readonly string[]): Notations {
  if (values.length > 0) return notationsWith(language, values);
  return (USUAL[language] ??= notationsWith(language, values));
}
