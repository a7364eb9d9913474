import type { Load } from './facts.js';

/** Renderers that take style objects, but have no `var()`. */
const WITHOUT_VARIABLES = /^(react-native|satori|ink|next\/og|@vercel\/og|@react-(pdf|email)\/.*)$/;

/** Whether the styles of a file that loads these can have a `var()`. */
export function takesVariables(loads: readonly Load[]): boolean {
  return !loads.some(({ specifier }) => WITHOUT_VARIABLES.test(specifier));
}
