import { append, remember } from '../read/collections.js';
import type { Range, Silence } from '../read/model.js';
import { firstFrom } from '../read/ranges.js';
import type { Input, Span } from '../read/source.js';

/** Sorted, with those that overlap made one. */
function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || range.start > last.end) merged.push(range);
    else merged[merged.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
  }
  return merged;
}

/** Says whether a rule is turned off where a span starts. */
export function silencer(silences: readonly Silence[]): (rule: string, span: Span) => boolean {
  const files = new Map<Input, Map<string, Range[]>>();
  for (const silence of silences) {
    const byRule = remember(files, silence.file, () => new Map<string, Range[]>());
    for (const rule of silence.rules.length > 0 ? silence.rules : [''])
      append(byRule, rule, silence);
  }
  for (const byRule of files.values())
    for (const [rule, ranges] of byRule) byRule.set(rule, merge(ranges));

  const covers = (ranges: Range[] | undefined, offset: number): boolean =>
    ranges !== undefined && offset < (ranges[firstFrom(ranges, offset + 1) - 1]?.end ?? 0);
  return (rule, { file, start }) =>
    covers(files.get(file)?.get(rule), start) || covers(files.get(file)?.get(''), start);
}
