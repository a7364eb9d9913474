import { once } from '../collections.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Range } from '../model.js';
import { addMember, type Document, type Duplicate, type Outline } from './document.js';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;

const NOT_COLONS = new RegExp(`(?:${STRING}|[^":]+){1,99}`, 'g');

/**
 * Strict JSON, or `undefined` for other text. `JSON.parse` is ten times as quick as a parser that
 * keeps positions, so those are found only when they are asked for.
 */
export function parseStrictJson(text: string): Document | undefined {
  let value: unknown;
  let colons: number;
  try {
    value = JSON.parse(text);
    // This throws too, on a string with millions of escapes, and leaves that to the full parser.
    colons = text.replace(NOT_COLONS, '').length;
  } catch {
    return undefined;
  }
  const duplicates: Duplicate[] = [];
  const outline = once(() => outlineOf(text, duplicates));
  // Each colon outside a string is a key; with fewer keys in the data, some were written twice.

  if (countKeys(value, 1) !== colons) outline();
  return { value, duplicates, comments: [], outline };
}

/** `NaN` if the value nests too deep. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > MAX_DEPTH) return NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === 'object') count += countKeys(item, depth + 1);
  } else {
    for (const key in value) count += 1 + countKeys(value[key as keyof object], depth + 1);
  }
  return count;
}

function outlineOf(validJson: string, duplicates: Duplicate[]): Outline {
  const top: Outline = { start: 0, end: 0, members: new Map() };
  const open = [top];
  const tokens = new RegExp(`(${STRING})(\\s*:)?|[{}[\\]]|[^\\s,\\]}]+`, 'g');
  let key: (Range & { name: string }) | undefined;
  for (let match; (match = tokens.exec(validJson));) {
    const [token, string, colon] = match;
    const start = match.index;
    if (string && colon) {
      const name = string.includes('\\') ? (JSON.parse(string) as string) : string.slice(1, -1);
      key = { name, start, end: start + string.length };
    } else if (token === '}' || token === ']') {
      open.pop()!.end = start + 1;
    } else {
      const parent = open.at(-1)!;
      const members = token === '{' || token === '[' ? new Map<string, Outline>() : undefined;
      const outline: Outline = { start, end: tokens.lastIndex, key, members };
      addMember(parent, key?.name ?? String(parent.members!.size), outline, duplicates);
      key = undefined;
      if (members && open.push(outline) > MAX_DEPTH + 1) throw tooDeep(start);
    }
  }
  return top.members!.get('0')!;
}
