import type { NoteCode, Problem } from '../types.js';

/** Why a reader won't guess. */
export type Refusal = Omit<Problem, 'start' | 'end'>;

/** What a reader made of text that is no CSS: the CSS that was meant, or a refusal. */
export type Reading = { readonly css: string; readonly note: NoteCode } | Refusal;

/** `likely` and `other` are CSS. */
export function ambiguous(likely: string, other: string, why: string): Refusal {
  return { code: 'ambiguous', message: `${why}: ${likely} or ${other}.`, suggestion: likely };
}
