import { html, type TemplateResult } from 'lit';
import { format, type Color } from '../color/index.js';

/**
 * The style that fills a `.paint` element. Bind it as the `.style` property: a strict
 * Content-Security-Policy refuses the attribute, which Lit's `styleMap` writes first.
 */
export const paint = (color?: Color | null): string =>
  color ? `--paint:${format(color, color.space)} 0 0` : '';

/** A small sample of a color. */
export const dot = (color?: Color | null): TemplateResult =>
  html`<span class="dot paint" .style=${paint(color)}></span>`;

const paths = {
  passes: 'm3.5 8.5 3 3 6-7',
  fails: 'm4.5 4.5 7 7m0-7-7 7',
  copy: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  eyedropper: 'm8 4 4 4M9 5l2-2a1.4 1.4 0 0 1 2 2l-2 2-5.5 5.5-3 1 1-3z',
};

/** An icon in the text's color. */
export const icon = (name: keyof typeof paths, label: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" role="img" aria-label=${label}>
    <path d=${paths[name]} />
  </svg>`;
