import type { Range, Silence } from './model.js';
import type { Input } from './source.js';

const DIRECTIVE =
  /^[\s/*#!]*truehue-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)/;

/** The stretches that `truehue-disable` comments turn rules off in. */
export function silencesOf(file: Input, comments: readonly Range[]): Silence[] {
  const silences: Silence[] = [];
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
    if (directive === 'disable-line') {
      silences.push({
        file,
        start: lineStart(file.text, start),
        end: lineEnd(file.text, end),
        rules,
      });
    } else if (directive === 'disable-next-line') {
      const next = lineEnd(file.text, end);
      silences.push({ file, start: next, end: lineEnd(file.text, next), rules });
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

function lineStart(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--;
  return offset;
}

/** Just past the next line break. */
function lineEnd(text: string, offset: number): number {
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = offset;
  return lineBreak.test(text) ? lineBreak.lastIndex : text.length;
}
