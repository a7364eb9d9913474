/** Functions that are nearly CSS. */
import type { Reading } from './reading.js';

/** Mends the slips that mean the same in any function, however deep. */
export function tidy(text: string): string {
  return text
    .replace(/ ?(°|deg\b)/gi, 'deg')
    .replace(/ %/g, '%')
    .replace(/([a-z])\s+\(/gi, '$1(');
}

export function readLooseFunction(text: string): Reading {
  return { css: tidy(text), note: 'repaired-syntax' };
}

/** Sass's `rgba(color, alpha)`. */
export function readSassAlpha(text: string): Reading | undefined {
  const [, color, alpha = 'alpha'] =
    /^rgba?\((.+?)(?:[,/]\s*([\d.]+%?))?\s*\)?$/i.exec(tidy(text)) ?? [];
  return color ? { css: `rgb(from ${color} r g b/${alpha})`, note: 'converted' } : undefined;
}
