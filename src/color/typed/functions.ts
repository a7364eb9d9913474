/** Functions that are nearly CSS. */
import type { Reading } from './reading.js';

/** Sass's `rgba(color, alpha)`. */
export function readSassAlpha(text: string): Reading | undefined {
  const [, color, alpha] =
    /^rgba?\s*\(\s*(#\w+|[a-z]+|[-\w]+\(.*\))\s*(?:[,/]\s*([\d.,]+%?)\s*)?\)?$/is.exec(text) ?? [];
  const css = alpha ? `rgb(from ${color} r g b / ${alpha.replace(',', '.')})` : color;
  return css ? { css, note: 'converted' } : undefined;
}

/** Slips that have one mend in any function, however deep. */
export function readLooseFunction(text: string): Reading | undefined {
  const css = text
    .replace(
      /\b(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|var|light-dark)\s+\(/gi,
      '$1(',
    )
    .replace(/(\d) ?°/g, '$1deg')
    .replace(/(\d) %/g, '$1%')
    .replace(/,\s*\)/g, ')');
  return css === text ? undefined : { css, note: 'repaired-syntax' };
}
