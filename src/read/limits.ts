import { ReadError } from './source.js';

export const MAX_FILE_SIZE = 64 * 1024 * 1024;
export const MAX_DEPTH = 256;
export const MAX_THEMES = 1024;
export const MAX_INHERITED = 250_000;

/** Input that is past one of the limits, so that the job cannot be done in full. */
export class LimitError extends ReadError {}

export function tooLarge(): LimitError {
  return new LimitError('This file is larger than the limit of 64 MB. Split it, or ignore it.');
}

export function tooDeep(offset = 0): LimitError {
  return new LimitError(`This file nests deeper than the limit of ${MAX_DEPTH} levels.`, offset);
}

export function tooManyThemes(count: number): LimitError {
  const themes = count > 1e9 ? 'over a billion' : count.toLocaleString('en');
  return new LimitError(`This makes ${themes} themes, more than the limit of 1,024.`);
}

export function tooManyInherited(): LimitError {
  return new LimitError('$extends makes more than the limit of 250,000 inherited tokens.');
}
