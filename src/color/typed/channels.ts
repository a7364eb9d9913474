/** Channels as people list them: bare, labelled, or in something like a function. */
import { tidy } from './functions.js';
import { readModel } from './models.js';
import { ambiguous, type Reading } from './reading.js';

const LABELLED = /"?([a-z])[a-z]*["'*]?\s*[:=]?\s*(-?[\d.]+(?:%|deg)?)[\s,;/|]*/g;
const MODELS = ['rgb', 'hsl', 'hsb', 'hsv', 'hwb', 'lab', 'lch'];

/** Reads a list whose commas may be decimal ones, as in `0,8`. Without a name, units tell the model. */
function readList(list: string, name?: string, likeCss?: boolean): Reading | undefined {
  function attempt(text: string): Reading | undefined {
    const values = text.match(/[^\s,;/|]+/g) ?? [];
    // A lone slash stands before alpha.
    if (values.length < 4 && text.split('/').length === 2) return;
    if (!values.every((value) => /^[-+]?[\d.]+[a-z%]*$/.test(value))) return;
    // The units of bare channels: "210 50% 40%" is HSL, and "70% 0.1 200" anyone's guess.
    const units = `${values.slice(0, 3)}`.replace(/[-+\d.]/g, '');
    const model =
      name ?? (/^(,,|%,%,%)$/.test(units) ? 'rgb' : /^(deg|,%,%)/.test(units) ? 'hsl' : '');
    return readModel(model, values, likeCss);
  }
  const plain = attempt(list);
  // Where commas part the values too, only a last "0,8" can be told from two values.
  const comma = /,\d+,\d/.test(list) ? /\b(0),(\d+)$/ : /(\d),(\d)/g;
  const decimal = attempt(list.replace(comma, '$1.$2'));
  const both = plain && decimal && 'css' in plain && 'css' in decimal && plain.css !== decimal.css;
  return both && /^[^.,]*(,\d[^.,]*)+$/.test(list) && list.includes(' ')
    ? ambiguous(decimal.css, plain.css, 'The comma is unclear')
    : (plain ?? decimal);
}

/** Each label counts by its first letter, in any order. */
function readLabelled(text: string): Reading | undefined {
  const values: Record<string, string> = {};
  const rest = text.replace(LABELLED, (all, letter, value) => {
    if (values[letter]) return all;
    values[letter] = value;
    return '';
  });
  const letters = Object.keys(values);
  const name = MODELS.find((model) => [...model].every((letter) => values[letter]));
  if (rest || !name || letters.some((letter) => !`${name}a`.includes(letter))) return;
  return readModel(
    name,
    [...new Set(`${name}a`)].flatMap((letter) => values[letter] ?? []),
  );
}

export function readTypedChannels(typed: string): Reading | undefined {
  const text = tidy(typed).toLowerCase();
  const [, name, bracket, list] = /^([a-z]+)[\s:=]*([([{])?(.*?)[\s)\]}]*$/s.exec(text) ?? [];
  const named = name && readList(list!, name, !!bracket);
  // Constructors with named arguments, as in Swift, are labelled too.
  return named || (readLabelled(bracket ? list!.trim() : text) ?? readList(text));
}
