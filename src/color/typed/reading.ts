import type { NoteCode, ProblemCode } from '../types.js';

/** What a reader made of text that is no CSS: the CSS that was meant, or why it won't guess. */
export type Reading =
  | { readonly css: string; readonly note: NoteCode }
  | { readonly code: ProblemCode; readonly message: string; readonly suggestion?: string };

export function ambiguous(first: string, second: string, suggestion = first): Reading {
  return { code: 'ambiguous', message: `This could be ${first} or ${second}.`, suggestion };
}
