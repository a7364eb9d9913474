import { convert } from './convert.js';
import { diagnose } from './diagnose/index.js';
import { printable } from './diagnose/verdict.js';
import { finish } from './finish.js';
import { format } from './format.js';
import { toRgba } from './rgba.js';
import { trace } from './trace.js';
import { readTypedChannels } from './typed/channels.js';
import { clean } from './typed/clean.js';
import { readConstructor } from './typed/constructors.js';
import { readLooseFunction, readSassAlpha } from './typed/functions.js';
import { objection, readLabel, type Label } from './typed/label.js';
import { typedProblem } from './typed/problem.js';
import type { Reading, Refusal } from './typed/reading.js';
import { unwrap } from './typed/unwrap.js';
import { readTypedHex, readTypedName, reorders } from './typed/words.js';
import type { Color, ColorContext, Interpretation, Note } from './types.js';

type Success = Extract<Interpretation, { ok: true }>;

const readers: ((text: string, label: Label) => Reading | undefined)[] = [
  readTypedHex,
  readTypedName,
  readConstructor,
  readTypedChannels,
  readSassAlpha,
  readLooseFunction,
];

/** No real paste is longer. The bound keeps the patterns quick on any text. */
const LONGEST_REPAIR = 400;

function readCss(css: string, context?: ColorContext): Success | undefined {
  const { color, clamps } = trace(css, context);
  const notes = clamps.map(({ channel, used }): Note => {
    return {
      code: 'clamped',
      message: `The ${channel} value was out of range and is now ${used}.`,
    };
  });
  return color ? { ok: true, color: finish(color), notes } : undefined;
}

/** The CSS that stands in for HSB or Sass's `rgba()` would mean nothing to whoever typed those. */
const readAs = (color: Color): Note => ({
  code: 'converted',
  message: `Read as ${format(color, color.space)}.`,
});

/** Reads text with no wrapper left on it, as its label says. */
function readValue(
  text: string,
  label: Label,
  context?: ColorContext,
): Success | Refusal | undefined {
  const valid = readCss(text, context);
  if (valid && !(reorders(label) && /^#\w+$/.test(text)))
    return objection(label, text, text) ?? valid;

  for (const reader of readers) {
    const reading = reader(text, label);
    if (!reading) continue;
    if ('code' in reading) {
      if (reading.suggestion && !readCss(reading.suggestion)) continue;
      const graver = objection(label, text, reading.suggestion ?? '');
      return graver && !graver.suggestion ? graver : reading;
    }
    const result = readCss(reading.css, context);
    if (!result) continue;
    const converted = reading.note === 'converted';
    const color = converted ? convert(result.color, 'rgb') : result.color;
    const note = converted
      ? readAs(color)
      : { code: reading.note, message: `Read as ${printable(reading.css)}.` };
    return (
      objection(label, text, reading.css) ?? { ok: true, color, notes: [note, ...result.notes] }
    );
  }
}

/** Gives a color the opacity that stood beside it. */
function withAlpha(result: Success, alpha: number): Success | Refusal {
  const color = { ...result.color, alpha };
  // Some tools multiply the two, and some replace the first.
  if (result.color.alpha !== 1)
    return { code: 'ambiguous', message: 'The opacity is given twice.' };
  const clamps = result.notes.filter(({ code }) => code === 'clamped');
  return { ok: true, color, notes: [readAs(color), ...clamps] };
}

/**
 * Reads what a person typed or pasted. Valid CSS means what CSS says; other text is repaired if it
 * has one sensible reading, and `notes` says how.
 */
export function interpret(typed: string, context?: ColorContext): Interpretation {
  if (typeof typed !== 'string') return interpret('');
  const strict = readCss(typed, context);
  if (strict) return strict;
  if (typed.length > LONGEST_REPAIR) return { ok: false, problem: diagnose(typed, context)! };

  const notes: Note[] = [];
  const [cleaned, positions] = clean(typed);
  if (cleaned !== typed)
    notes.push({ code: 'cleaned-characters', message: 'Replaced unusual characters.' });
  let label: Label = {};
  const alphas: number[] = [];
  for (let rest = cleaned, offset = 0; ;) {
    const text = rest.trim();
    offset += rest.indexOf(text);
    let result = readValue(text, label, context);
    const wrapper = !result && unwrap(text);
    if (wrapper) {
      if (wrapper.label) label = readLabel(wrapper.label.trim(), label);
      if (wrapper.alpha !== undefined) alphas.push(wrapper.alpha);
      rest = wrapper.inner;
      offset += wrapper.start;
      continue;
    }

    for (const alpha of alphas) if (result && 'ok' in result) result = withAlpha(result, alpha);
    if (result && 'ok' in result) {
      if (text !== cleaned.trim() && !alphas.length)
        notes.push({ code: 'unwrapped', message: 'Left out the text around the color.' });
      return { ...result, notes: [...notes, ...result.notes] };
    }
    const problem = result
      ? { ...result, start: 0, end: text.length }
      : typedProblem(text, context);
    const start = positions[offset + problem.start]!;
    const end = problem.end > problem.start ? positions[offset + problem.end - 1]! + 1 : start;
    return { ok: false, problem: { ...problem, start, end } };
  }
}

/**
 * What a person typed, as `[r, g, b]`. Gives `null` if it is unreadable, or translucent, which three
 * numbers can't hold.
 */
export function stringToInts(text: string): [r: number, g: number, b: number] | null {
  const result = interpret(text);
  const rgba = result.ok && toRgba(result.color);
  return rgba && rgba.a === 1 ? [rgba.r, rgba.g, rgba.b] : null;
}
