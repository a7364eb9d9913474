/** Channels as people list them: bare, labelled, or in something like a function. */
import { modelNamed, readModel } from './models.js';
import { ambiguous, type Reading } from './reading.js';

const VALUE = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(%|deg|g?rad|turn)?|none)$/;
const LABELLED = /["']?([a-z]+)["'*]?\s*[:=]?\s*([-+]?[\d.]+(?:%|deg)?)[\s,;/|]*/gy;

const LABEL =
  /^(.|red|green|blue|hue|chroma|alpha|opacity|(sat|light|lum|bri|val|white|black)\w*)$/;
const MODELS = [
  'rgb',
  'rgba',
  'hsl',
  'hsla',
  'hsb',
  'hsba',
  'hsv',
  'hsva',
  'hwb',
  'lab',
  'lch',
  'cmyk',
];

/** Lower case, with each unit next to its number and spelled as CSS has it. */
function tidy(text: string): string {
  return text
    .toLowerCase()
    .replace(/(\d) ?(°|deg(rees?)?)/g, '$1deg')
    .replace(/(\d) %/g, '$1%')
    .replace(/^(\d+)-(\d+)-(\d+)$/, '$1 $2 $3')
    .replace(/(\d)(\.?f|\.)(?![\w.])/g, '$1');
}

function split(list: string): string[] | undefined {
  const values = list.split(/[\s,;/|]+/).filter(Boolean);
  // A lone slash stands between the channels and alpha.
  const misplaced =
    /^[^/]*\/[^/]*$/.test(list) && !(values.length === 4 && /\/\s*[^\s,]+\s*$/.test(list));
  return !misplaced && values.every((value) => VALUE.test(value)) ? values : undefined;
}

/** Reads a list whose commas may be decimal ones, as in `0,8`. */
function readList(
  list: string,
  read: (values: string[]) => Reading | undefined,
): Reading | undefined {
  const attempt = (text: string): Reading | undefined => {
    const values = split(text);
    return values && read(values);
  };
  const plain = attempt(list);
  if (list.includes('.')) return plain;
  // Where commas part the values too, only a last "0,8" can be told from two values.
  const decimal = attempt(
    list.replace(/\d,\d+,\d/.test(list) ? /\b(0),(\d+\s*)$/ : /(\d),(\d)/g, '$1.$2'),
  );
  const both = plain && decimal && 'css' in plain && 'css' in decimal && plain.css !== decimal.css;
  return both && !/^\S*$/.test(list) ? ambiguous(decimal.css, plain.css) : (plain ?? decimal);
}

/** Without a name, the units tell the model. */
function readBare(values: string[]): Reading | undefined {
  // One letter for each channel's unit, with "#" for none.
  const units = values.map((value) => /[a-z%]/.exec(value)?.[0] ?? '#').join('');
  if (/^([#dgrt]%%|[dgrt]##)/.test(units)) return readModel('hsl', values, false);
  const reading = /^(###|%%%)/.test(units) ? readModel('rgb', values, false) : undefined;
  if (!reading || 'code' in reading) return reading;
  const [x, y, z] = values.map(Number) as [number, number, number];
  const likeOklch = x > 0 && x < 1 && y < 0.5;
  const likeHsl = x > 255 && x <= 360 && y <= 100 && z > 0 && z <= 100;
  const other = (likeOklch || likeHsl) && reading.css.replace('rgb', likeHsl ? 'hsl' : 'oklch');
  return other ? ambiguous(other, reading.css) : reading;
}

function readLabelled(text: string): Reading | undefined {
  const matches = [...text.matchAll(LABELLED)];
  const known = matches.filter(([, label]) => LABEL.test(label!));
  if (known.map(([all]) => all).join('') !== text) return;
  const letters = known.map(([, label]) => (label === 'opacity' ? 'a' : label![0]!));
  const sorted = (some: Iterable<string>): string => [...some].sort().join('');
  const name = MODELS.find((one) => sorted(letters) === sorted(one));
  const values = [...(name ?? '')].map((letter) => known[letters.indexOf(letter)]![2]!);
  return name ? readModel(modelNamed(name)!, values, false) : undefined;
}

export function readTypedChannels(typed: string): Reading | undefined {
  const text = tidy(typed);
  const [, name = '', bracket, list = text] =
    /^(?:color\s*\(\s*)?([a-z]+(?:[-\d]+[a-z][-\w]*|2020)?)[\s:=,]*([([{])?([^()[\]{}]*)[)\]}]*$/.exec(
      text,
    ) ?? [];
  const model = modelNamed(name);
  if (model) {
    return (
      readList(list, (values) => readModel(model, values, !!bracket)) ?? readLabelled(list.trim())
    );
  }
  // Swift's, Kotlin's and other constructors with named arguments.
  return readLabelled(bracket ? list.trim() : text) ?? readList(text, readBare);
}
