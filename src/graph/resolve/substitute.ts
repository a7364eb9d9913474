import { MAX_LENGTH } from '../../color/syntax/reader.js';
import { isWideKeyword } from '../../read/css/properties.js';
import type { Range, Value } from '../../read/model.js';
import { firstFrom } from '../../read/ranges.js';
import { exactText, type Token } from './token.js';

/** A range of the text with its references filled in, if all of them have a value. They lead to `targets`, from `offset` on. */
export function substitute(
  value: Value,
  { start, end }: Range,
  targets: readonly (Token | undefined)[],
  offset: number,
): string | undefined {
  const { references } = value;
  if (references.length === 0) return value.text!.slice(start, end);
  const source = value.text!;
  let text = '';
  let at = start;
  /** The closing brackets of the `var()`s whose fallbacks are being read. */
  const closers: number[] = [];
  const copyUpTo = (limit: number): void => {
    while (closers.length > 0 && closers.at(-1)! < limit) {
      text += source.slice(at, closers.at(-1));
      at = closers.pop()! + 1;
    }
    text += source.slice(at, limit);
  };
  for (let index = firstFrom(references, start); index < references.length; index++) {
    const reference = references[index]!;
    if (reference.start >= end) break;
    if (reference.start < at) continue;
    copyUpTo(reference.start);
    const target = targets[offset + index];
    if (reference.fallback && (!target || target.text === 'initial')) {
      closers.push(reference.fallback.end);
      at = reference.fallback.start;
      continue;
    }
    const filling = target?.text ?? (target?.color && exactText(target.color));
    if (filling === undefined || (target!.kind === 'unknown' && isWideKeyword(filling)))
      return undefined;
    // CSS fills in whole tokens, so `var(--l)%` is a number and then a sign.
    const isGlued = reference.syntax === 'var' && /[\w%.]/.test(source[reference.end] ?? '');
    text += isGlued ? `${filling} ` : filling;
    at = reference.end;
    // Past this the engine refuses a color; it also stops references that double at each step.
    if (text.length > MAX_LENGTH) return undefined;
  }
  copyUpTo(end);
  return text;
}
