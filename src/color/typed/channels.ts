/** Channels as people list them: bare, labelled, or in something like a function. */
import { modelNamed, readModel } from './models.js';
import { ambiguous, type Reading } from './reading.js';

const VALUE = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(%|deg|g?rad|turn)?|none)$/;
const LABELLED = /["']?([a-z]+)["'*]?\s*[:=]?\s*([-+]?[\d.]+(?:%|deg)?)[\s,;/|]*/gy;

/** Lower case, with each unit next to its number and spelled as CSS has it. */
function tidy(text: string): string {
  return text
    .toLowerCase()
    .replace(/(\d) ?(°|deg(rees?)?)/g, '$1deg')
    .replace(/(\d) %/g, '$1%')
    .replace(/(\d)(\.?f|\.)(?![\w.])/g, '$1');
}

function split(list: string): string[] | undefined {
  const values = list.split(/[\s,;/|]+/).filter(Boolean);
  const slashes = list.split('/');
  // A lone slash stands before alpha.
  const misplaced = slashes.length === 2 && split(slashes[0]!)?.length !== 3;
  return !misplaced && values.every((value) => VALUE.test(value)) ? values : undefined;
}

/** Reads a list whose commas may be decimal ones, as in `0,8`. */
function readList(
  list: string,
  read: (values: string[]) => Reading | undefined,
): Reading | undefined {
  const lists = [list];
  if (!list.includes('.')) lists.push(list.replace(/(\d),(\d)/g, '$1.$2'));
  const [plain, decimal] = lists.map((candidate) => {
    const values = split(candidate);
    return values && read(values);
  });
  if (plain && decimal && 'css' in plain && 'css' in decimal && plain.css !== decimal.css) {
    return ambiguous(decimal.css, plain.css);
  }
  const values = (plain ?? decimal) ? undefined : split(list.replace(/\b0,(\d+)\s*$/, '0.$1'));
  return (values && read(values)) ?? (decimal && 'css' in decimal ? decimal : (plain ?? decimal));
}

/** Without a name, the units tell the model. */
function readBare(values: string[]): Reading | undefined {
  const units = values
    .slice(0, 3)
    .map((value) => /[a-z%]*$/.exec(value)![0][0] ?? '#')
    .join('');
  if (/^([#dgrt]%%|[dgrt]##)$/.test(units)) return readModel('hsl', values, false);
  if (units !== '###' && units !== '%%%') return;
  const reading = readModel('rgb', values, false);
  const [first, second, third] = values.map(Number) as [number, number, number];
  if (!reading || !('css' in reading)) return reading;
  if (first < 1 && second < 0.5 && first > 0)
    return ambiguous(reading.css.replace('rgb', 'oklch'), reading.css);
  if (first > 255 && first <= 360 && second <= 100 && third <= 100 && third > 0) {
    return ambiguous(`hsl(${first} ${second}% ${third}%)`, reading.css);
  }
  return reading;
}

function readLabelled(text: string): Reading | undefined {
  const matches = [...text.matchAll(LABELLED)];
  if (matches.map(([all]) => all).join('') !== text) return;
  const byLetter = new Map<string, string>();
  for (const [, label, value] of matches) {
    if (
      !/^(.|red|green|blue|hue|sat\w*|l(ight|um)\w*|bri\w*|val\w*|white\w*|black\w*|chroma|alpha|opacity)$/.test(
        label!,
      )
    )
      return;
    byLetter.set(label === 'opacity' ? 'a' : label![0]!, value!);
  }
  const model = ['rgb', 'hsl', 'hsb', 'hsv', 'hwb', 'lab', 'lch', 'cmyk']
    .flatMap((letters) => [letters, `${letters}a`])
    .find(
      (letters) =>
        letters.length === matches.length && [...letters].every((letter) => byLetter.has(letter)),
    );
  if (!model || byLetter.size !== matches.length) return;
  return readModel(
    modelNamed(model)!,
    [...model].map((letter) => byLetter.get(letter)!),
    false,
  );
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
