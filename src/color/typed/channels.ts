/** Channels as people list them: bare, labelled, or in something like a function. */
import { tidy } from './functions.js';
import type { Label } from './label.js';
import { readModel } from './models.js';
import { ambiguous, type Reading } from './reading.js';

const VALUE = /^([-+]?[\d.]+(e[-+]?\d+)?(%|deg|g?rad|turn)?|none)$/;
const LABELLED = /["']?([a-z]+)["'*]?\s*[:=]?\s*([-+]?[\d.]+(?:%|deg)?)[\s,;/|]*/g;
const CHANNEL =
  /^(.|red|green|blue|hue|chroma|alpha|opacity|cyan|magenta|yellow|(sat|light|lum|bri|val|white|black)\w*)$/;
const MODELS = ['rgb', 'hsl', 'hsb', 'hsv', 'hwb', 'lab', 'lch', 'cmyk'];

/** Without a name, units tell the model: "210 50% 40%" is HSL, and "70% 0.1 200" anyone's guess. */
function readBare(values: string[]): Reading | undefined {
  const units = `${values.slice(0, 3)}`.replace(/[-+\d.]|(?<=\d)e/g, '');
  if (/^(deg|g?rad|turn|,%,%)/.test(units)) return readModel('hsl', values);
  const reading = /^(,,|%,%,%)$/.test(units) ? readModel('rgb', values) : undefined;
  if (!reading || !('css' in reading)) return reading;
  const [x, y, z, alpha] = values.map(parseFloat) as [number, number, number, number?];
  const most = Math.max(x, y, z);
  if (alpha === 0 && most > 0 && most <= 100)
    return { code: 'ambiguous', message: 'This could be CMYK, or a color that is invisible.' };
  return x > 255 && x <= 360 && y <= 100 && z > 0 && z <= 100
    ? ambiguous(reading.css.replace('rgb', 'hsl'), reading.css, 'The model is unclear')
    : reading;
}

/** Reads a list whose commas may be decimal ones, as in `0,8`. */
function readList(list: string, name?: string, likeCss?: boolean): Reading | undefined {
  function attempt(text: string): Reading | undefined {
    const values =
      text
        .replace(/^"(.*"[,;\t]".*)"$/, (_, cells) => cells.replaceAll('"', ''))
        .match(/[^\s,;/|]+/g) ?? [];
    // A lone slash stands before alpha.
    if (values.length < 4 && text.split('/').length === 2) return;
    if (!values[0] || !values.every((value) => VALUE.test(value))) return;
    return name ? readModel(name, values, likeCss) : readBare(values);
  }
  const plain = attempt(list.replace(/^(\d{1,3})-(\d{1,3})-(\d{1,3})$/, '$1 $2 $3'));
  // Where commas part the values too, only a last "0,8" can be told from two values.
  const comma = /,\d+,\d/.test(list) ? /\b(0),(\d+)$/ : /(\d),(\d)/g;
  const decimal = attempt(list.replace(comma, '$1.$2'));
  const both = plain && decimal && 'css' in plain && 'css' in decimal && plain.css !== decimal.css;
  return both && /^[^.,]*(,\d[^.,]*)+$/.test(list) && list.includes(' ')
    ? ambiguous(decimal.css, plain.css, 'The comma is unclear')
    : (plain ?? decimal);
}

/** The model that labelled channels spell, in any order, and their values in its order. */
export function labelledChannels(text: string): [model: string, values: string[]] | undefined {
  const values: Record<string, string> = {};
  const rest = text.replace(LABELLED, (all, word: string, value: string) => {
    const letter = word === 'opacity' ? 'a' : word === 'black' && values.c ? 'k' : word[0]!;
    if (values[letter] || !CHANNEL.test(word)) return all;
    values[letter] = value;
    return '';
  });
  const name = MODELS.find((model) => [...model].every((letter) => values[letter]));
  if (rest || !name || Object.keys(values).some((letter) => !`${name}a`.includes(letter))) return;
  return [name, [...new Set(`${name}a`)].flatMap((letter) => values[letter] ?? [])];
}

export function readTypedChannels(typed: string, { model }: Label): Reading | undefined {
  const text = tidy(typed)
    .toLowerCase()
    .replace(/(\d)\.?f\b/g, '$1');
  const [, name, bracket, list = ''] =
    /^(?:color\(\s*)?([a-z]+(?:\d*-[a-z][-\w]*|2020)?)[\s:=,]*([([{])?(.*?)[\s)\]}]*$/s.exec(
      text,
    ) ?? [];
  const named = name && readList(list, name, !!bracket);
  if (named) return named;

  const [spelled, values] = labelledChannels(bracket ? list.trim() : text) ?? [];
  // The name around labelled channels, as in `oklch(l: 0.7, c: 0.1, h: 200)`, must agree with them.
  const outer = (bracket ? name : model)?.replace(/^a(?=rgb)|a$/, '') ?? spelled;
  if (spelled) return outer!.endsWith(spelled) ? readModel(outer!, values!) : undefined;
  return model === 'hex' ? undefined : readList(text, model);
}
