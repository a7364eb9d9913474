import type { CssSyntaxError, Root } from 'postcss';
import type { Language } from '../facts.js';
import { tooDeep } from '../limits.js';
import { ReadError } from '../source.js';
import { excerpt } from '../words.js';
import type { ChildNode } from './nodes.js';

/** `start` is the text's offset in its file, for errors. */
export async function parseCss(
  text: string,
  language: Language,
  start = 0,
): Promise<readonly ChildNode[]> {
  // PostCSS's parser alone loads in half the time of the whole package.
  const parse =
    language !== 'css'
      ? (await import('postcss-scss')).parse
      : (await import('postcss/lib/parse')).default;
  try {
    return (parse(text, { map: false }) as Root).nodes;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(start);
    // On some malformed rules, postcss-scss fails with an error that is not its own.
    const { reason = 'a rule is malformed', input } = error as Partial<CssSyntaxError>;
    const cause = reason.replace(/^./, (first) => first.toLowerCase());
    throw new ReadError(
      `This is not valid ${language.toUpperCase()}: ${excerpt(cause)}.`,
      start + (input?.offset ?? 0),
    );
  }
}
