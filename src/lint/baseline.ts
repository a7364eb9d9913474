/** The stored format: for each file, each finding's identity and how often it is there. */
import { groupBy } from '../read/collections.js';
import { isObject } from '../read/data/node.js';
import { parseData } from '../read/data/parse.js';
import { parsable, ReadError } from '../read/source.js';
import { excerpt } from '../read/words.js';
import type { Mark } from './identity.js';

const VERSION = 1;
const MOST_ENTRIES = 5_000_000;

/** The file is whole, but this release does not know its format. */
export class LaterVersionError extends Error {}

/** Throws a `ReadError` for a damaged file. */
export async function parseBaseline(text: string): Promise<Mark[]> {
  const conflict = text.search(/^(<{7}|={7}|>{7})(\s|$)/m);
  if (conflict >= 0) throw new ReadError('It has the marks of a merge conflict.', conflict);
  const { value } = (await parseData(parsable(text), 'jsonc')).document;
  const { version, findings } = isObject(value) ? value : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION)
    throw new LaterVersionError(`It is of version ${version}, and this truehue knows ${VERSION}.`);
  if (version !== VERSION) throw new ReadError(`It needs "version": ${VERSION}.`);
  if (!isObject(findings)) throw new ReadError('It needs "findings", an object.');

  const marks: Mark[] = [];
  for (const [file, counts] of Object.entries(findings)) {
    const fault = (): ReadError =>
      new ReadError(
        `The entries of ${excerpt(file)} must each have a count of 1 or more.`,
        Math.max(text.indexOf(JSON.stringify(file)), 0),
      );
    if (!isObject(counts)) throw fault();
    for (const [identity, count] of Object.entries(counts) as [string, number][]) {
      if (!Number.isInteger(count) || count < 1 || marks.length + count > MOST_ENTRIES)
        throw fault();
      for (let i = 0; i < count; i++) marks.push({ file, identity });
    }
  }
  return marks;
}

/** By code unit, which is the same in every locale. */
function sorted<T, V>(
  items: readonly T[],
  keyOf: (item: T) => string,
  valueOf: (group: T[]) => V,
): Record<string, V> {
  const groups = [...groupBy(items, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(groups.map(([key, group]) => [key, valueOf(group)]));
}

/** A line for each entry and no totals, so that two branches' changes merge. */
export function printBaseline(marks: readonly Mark[]): string {
  const countsOf = (list: Mark[]): Record<string, number> =>
    sorted(
      list,
      ({ identity }) => identity,
      ({ length }) => length,
    );
  const findings = sorted(marks, ({ file }) => file, countsOf);
  return `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`;
}
