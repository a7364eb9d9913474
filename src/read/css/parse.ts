import type { CssSyntaxError, Root } from 'postcss';
import type { Language } from '../facts.js';
import { tooDeep } from '../limits.js';
import { ReadError } from '../source.js';
import { excerpt } from '../words.js';
import type { ChildNode } from './nodes.js';

type Parser = (text: string, start: number) => readonly ChildNode[];

async function parserOf(language: Language): Promise<Parser> {
  if (language === 'sass') return (await import('../sass/indented.js')).parseIndented;
  if (language === 'less') return (await import('../less/parse.js')).parseLess;
  // PostCSS's parser alone loads in half the time of the whole package.
  const parse =
    language === 'scss'
      ? (await import('postcss-scss')).parse
      : (await import('postcss/lib/parse')).default;
  return (text) => (parse(text, { map: false }) as Root).nodes;
}

const TITLES = { css: 'CSS', scss: 'SCSS', sass: 'Sass', less: 'Less' };

/** `start` is the text's offset in its file, for errors. */
export async function parseCss(
  text: string,
  language: Language,
  start = 0,
): Promise<readonly ChildNode[]> {
  const parse = await parserOf(language);
  try {
    return parse(text, start);
  } catch (error) {
    if (error instanceof ReadError) throw error;
    if (error instanceof RangeError) throw tooDeep(start);
    // On some malformed rules, postcss-scss fails with an error that is not its own.
    const { reason = 'a rule is malformed', input } = error as Partial<CssSyntaxError>;
    const cause = reason.replace(/^./, (first) => first.toLowerCase());
    throw new ReadError(
      `This is not valid ${TITLES[language]}: ${excerpt(cause)}.`,
      start + (input?.offset ?? 0),
    );
  }
}
