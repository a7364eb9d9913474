/** What a token comes to, and how it is written, as texts that can be compared. */
import type { Color } from '../../color/types.js';
import { cssOf } from '../../graph/palette.js';
import type { Datum, Token } from '../../graph/resolve/token.js';
import { remember } from '../../read/collections.js';
import type { Definition } from '../../read/model.js';

export interface Value {
  readonly text: string;
  readonly color?: Color;
}

const tidy = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() | (?=[),])/g, '')
    .trim();

function textOf({ text, color, data, parts }: Datum): string {
  if (color) return cssOf(color);
  if (text !== undefined) return tidy(text);
  if (!parts) return typeof data === 'string' ? tidy(data) : (JSON.stringify(data) ?? '');
  if (Array.isArray(data)) return `[${[...parts.values()].map(textOf).join(', ')}]`;
  const members = [...parts].sort(([a], [b]) => (a < b ? -1 : 1));
  return `{ ${members.map(([key, part]) => `${key}: ${textOf(part)}`).join(', ')} }`;
}

/** As its file has it, less the layout. */
export function writtenOf({ value, place, adjustment }: Definition): string {
  const { file, start, end } = place.span();
  const operands = adjustment && [adjustment.type, adjustment.amount?.text, adjustment.color?.text];
  return [tidy(value.text ?? file.text.slice(start, end)), ...(operands ?? [])].join(' ').trim();
}

const values = new WeakMap<Token, Value>();

/** What cannot be worked out stands as it is written. */
export function valueOf(token: Token): Value {
  return remember(values, token, () => {
    const { color, text, datum, definition } = token;
    if (color) return { text: cssOf(color), color };
    return {
      text: datum ? textOf(datum) : text === undefined ? writtenOf(definition) : tidy(text),
    };
  });
}

/** A formatter's choice of spaces and quotes is no change. */
export function unspaced(text: string): string {
  return text.replace(/["']/g, '').replace(/ ?([,:/{}[\]]) ?/g, '$1');
}
