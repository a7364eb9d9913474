import { Lines } from './lines.js';
import type { Range, Silence } from './model.js';
import type { Input } from './source.js';

const DIRECTIVE =
  /^[\s/*#!]*truehue-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)/;

/** The stretches that `truehue-disable` comments turn rules off in. */
export function silencesOf(file: Input, comments: readonly Range[]): Silence[] {
  const silences: Silence[] = [];
  const lines = new Lines(file.text);
  /** Where each rule was turned off; `''` stands for all of them. */
  const open = new Map<string, number>();
  const close = (rule: string, end: number): void => {
    const start = open.get(rule);
    if (start !== undefined) silences.push({ file, start, end, rules: rule ? [rule] : [] });
    open.delete(rule);
  };

  for (const { start, end } of comments) {
    const [, directive, rest = ''] = DIRECTIVE.exec(file.text.slice(start, end)) ?? [];
    if (!directive) continue;
    const list = rest.split(/\s--(?:\s|$)/)[0]!.replaceAll('truehue/', '');
    const rules = list.match(/[a-z][\w-]*/gi) ?? [];
    const lineStart = (offset: number, below: number): number =>
      lines.offsetOf({ line: lines.at(offset).line + below, column: 1 });
    if (directive === 'disable-line') {
      silences.push({ file, start: lineStart(start, 0), end: lineStart(end - 1, 1), rules });
    } else if (directive === 'disable-next-line') {
      silences.push({ file, start: lineStart(end - 1, 1), end: lineStart(end - 1, 2), rules });
    } else if (directive === 'enable') {
      for (const rule of rules.length > 0 ? rules : [...open.keys()]) close(rule, start);
    } else {
      for (const rule of rules.length > 0 ? rules : [''])
        if (!open.has(rule)) open.set(rule, start);
    }
  }
  for (const rule of [...open.keys()]) close(rule, Infinity);
  return silences;
}
