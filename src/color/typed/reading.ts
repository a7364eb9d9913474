import type { NoteCode } from '../types.js';

/** What a reader made of text that is no CSS: the CSS that was meant, or why it won't guess. */
export type Reading =
  | { readonly css: string; readonly note: NoteCode }
  | { readonly code: 'ambiguous'; readonly message: string; readonly suggestion: string };

/** `likely` and `other` are CSS. */
export function ambiguous(likely: string, other: string, why: string): Reading {
  return { code: 'ambiguous', message: `${why}: ${likely} or ${other}.`, suggestion: likely };
}
