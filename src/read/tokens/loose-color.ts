/** What Style Dictionary takes for a color besides CSS. It reads them with TinyColor. */
import { parse } from '../../color/index.js';
import type { Color } from '../../color/types.js';
import { textOf, type Data } from '../data/node.js';
import { NONE, type ColorObject, type Flaw } from '../model.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?%?$/;

/** A color that is read, but that no rule can write back in the same form. */
export function fixedColor(color: Color | undefined, flaws: readonly Flaw[] = NONE): ColorObject {
  return { color, flaws, rewrite: () => undefined };
}

function colorOf(model: string, channels: readonly string[]): Color | undefined {
  if (channels.length > 4 || !channels.every((text) => NUMBER.test(text))) return undefined;
  const [first, second, third, alpha = '1'] = channels;
  if (third === undefined) return undefined;
  if (model === 'rgb') return parse(`rgb(${first} ${second} ${third} / ${alpha})`) ?? undefined;
  const [s, x] = [second!, third].map((text) => {
    const number = parseFloat(text);
    return number <= 1 && !text.endsWith('%') ? number * 100 : number;
  }) as [number, number];
  const rest = model === 'hsl' ? `${s} ${x}` : `${x - (s * x) / 100} ${100 - x}`;
  const name = model === 'hsl' ? 'hsl' : 'hwb';
  return parse(`${name}(${parseFloat(first!)} ${rest} / ${alpha})`) ?? undefined;
}

/** Hex with no `#`, `hsv()`, and functions with any gaps and no percent signs. */
export function looseColor(text: string): Color | undefined {
  const trimmed = text.trim().toLowerCase();
  if (/^[\da-f]+$/.test(trimmed)) return parse(`#${trimmed}`) ?? undefined;
  const [, model, list] = /^(rgb|hs[lv])a?[\s(]+([^()]{5,80}?)\s*\)?$/.exec(trimmed) ?? [];
  return model ? colorOf(model, list!.split(/[\s,]+/)) : undefined;
}

/** `{ r, g, b, a? }`, `{ h, s, l, a? }` and `{ h, s, v, a? }`. */
export function readChannelObject(data: Data): ColorObject | undefined {
  const model = ['rgb', 'hsl', 'hsv'].find((keys) => [...keys].every((key) => key in data));
  if (!model) return undefined;
  const channels = [...model, 'a'].map((key) => textOf(data[key] ?? 1));
  // Figma's plugins write RGB from 0 to 1.
  const isFraction = model === 'rgb' && channels.every((text) => Number(text) <= 1);
  if (!isFraction) return fixedColor(colorOf(model, channels));
  const [r, g, b, alpha] = channels;
  return fixedColor(parse(`color(srgb ${r} ${g} ${b} / ${alpha})`) ?? undefined);
}
