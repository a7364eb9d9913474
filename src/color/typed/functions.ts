/** Functions that are nearly CSS. */
import type { Reading } from './reading.js';

/** Mends the slips that mean the same in any function, however deep. */
export function tidy(text: string): string {
  return text
    .replace(/ ?(°|deg(rees?)?\b)/gi, 'deg')
    .replace(/ %/g, '%')
    .replace(/([a-z])\s+\(/gi, '$1(');
}

export function readLooseFunction(text: string): Reading {
  return { css: tidy(text).replace(/,\s*\)/g, ')'), note: 'repaired-syntax' };
}

/** Sass's `rgba(color, alpha)`. */
export function readSassAlpha(text: string): Reading | undefined {
  const [, color, alpha = 'alpha'] =
    /^rgba?\((.+?)(?:[,/]\s*(0,\d+|[\d.]+%?))?\s*\)?$/i.exec(tidy(text)) ?? [];
  const css = `rgb(from ${color} r g b/${alpha.replace(',', '.')})`;
  return color ? { css, note: 'converted' } : undefined;
}
