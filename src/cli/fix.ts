import { applyFixes } from '../lint/fix.js';
import { printable } from '../lint/formats/format.js';
import type { Run } from '../lint/run.js';
import { groupBy } from '../tokens/collections.js';
import type { File } from './files.js';

/** One fix can make way for another, but not for long. */
const MOST_PASSES = 10;

export interface Fixing {
  /** The files with their new text. */
  readonly files: readonly File[];
  /** What is left to report. */
  readonly result: Run;
  /** A line for each change, by path. */
  readonly changes: ReadonlyMap<string, string[]>;
}

/** Fixes files in memory until there is nothing left to fix. */
export async function fixAll(
  files: readonly File[],
  check: (files: readonly File[]) => Promise<Run>,
): Promise<Fixing> {
  const changes = new Map<string, string[]>();
  let result = await check(files);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const fixable = groupBy(
      result.findings.filter(({ fix }) => fix),
      ({ file }) => file,
    );
    if (fixable.size === 0) break;
    files = files.map((file) => {
      const made = fixable
        .get(file.path)
        ?.filter(({ fix }, i, all) => i === 0 || fix!.start >= all[i - 1]!.fix!.end);
      if (!made) return file;
      const lines = made.map(({ line, column, rule, fix }) =>
        printable(
          `${file.path}:${line}:${column}  ${file.text.slice(fix!.start, fix!.end)} → ${fix!.text}  ${rule}`,
        ),
      );
      changes.set(file.path, [...(changes.get(file.path) ?? []), ...lines]);
      return {
        ...file,
        text: applyFixes(
          file.text,
          made.map(({ fix }) => fix),
        ),
      };
    });
    result = await check(files);
  }
  return { files, result, changes };
}
