import { remember } from '../../read/collections.js';
import type { Input } from '../../read/source.js';

/** `either` is a file with nothing in it that the two write differently. */
export type Edition = '2025.10' | 'draft' | 'either';

const AS_OBJECT = /\b(?:colorSpace|unit)["']?\s*:/g;
const AS_TEXT =
  /:\s*["']?(?:#[\da-f]{3}|(?:rgb|hsl)a?\(|(?:ok)?l(?:ab|ch)\(|-?[\d.]+(?:px|r?em|m?s)\b)/gi;
const FALLBACK = /\bhex["']?\s*:/g;

const EDITIONS = new WeakMap<Input, Edition>();

/** The edition of the DTCG format that a file names, or else that most of its values are in. */
export function editionOf(file: Input): Edition {
  return remember(EDITIONS, file, () => {
    const count = (pattern: RegExp): number => file.text.match(pattern)?.length ?? 0;
    if (/\$schema["']?\s*:[^\n,]{0,200}2025\.10/.test(file.text)) return '2025.10';
    const [objects, texts] = [count(AS_OBJECT), count(AS_TEXT) - count(FALLBACK)];
    if (objects > 0 && objects >= texts) return '2025.10';
    return texts > 0 ? 'draft' : 'either';
  });
}
