import type { CssSyntaxError, Root } from 'postcss';
import { tooDeep } from '../limits.js';
import { ReadError } from '../source.js';
import { excerpt } from '../words.js';
import type { ChildNode } from './nodes.js';
import { parsePlainCss } from './plain.js';

export async function parseCss(
  text: string,
  dialect: 'css' | 'scss',
): Promise<readonly ChildNode[]> {
  const plain = dialect === 'css' ? parsePlainCss(text) : undefined;
  if (plain) return plain;
  // PostCSS's parser alone loads in half the time of the whole package.
  const parse =
    dialect === 'scss'
      ? (await import('postcss-scss')).parse
      : (await import('postcss/lib/parse')).default;
  try {
    return (parse(text, { map: false }) as Root).nodes;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    // On some malformed rules, postcss-scss fails with an error that is not its own.
    const { reason = 'a rule is malformed', input } = error as Partial<CssSyntaxError>;
    const cause = reason.replace(/^./, (first) => first.toLowerCase());
    throw new ReadError(
      `This is not valid ${dialect.toUpperCase()}: ${excerpt(cause)}.`,
      input?.offset,
    );
  }
}
