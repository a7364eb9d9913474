import { convert } from './convert.js';
import { diagnose } from './diagnose/index.js';
import { printable } from './diagnose/verdict.js';
import { finish } from './finish.js';
import { format } from './format.js';
import { toRgba } from './rgba.js';
import { trace } from './trace.js';
import { readTypedChannels } from './typed/channels.js';
import { clean, cut, type Excerpt } from './typed/excerpt.js';
import { readLooseFunction, readSassAlpha } from './typed/functions.js';
import { typedProblem } from './typed/problem.js';
import { unwrap } from './typed/unwrap.js';
import { readTypedHex, readTypedName } from './typed/words.js';
import type { ColorContext, Interpretation, Note, Problem } from './types.js';

type Success = Extract<Interpretation, { ok: true }>;

const readers = [readTypedHex, readTypedName, readTypedChannels, readSassAlpha, readLooseFunction];

/** No real paste has more wrappers or is longer. The bounds keep the patterns quick on any text. */
const MOST_WRAPPERS = 12;
const LONGEST_REPAIR = 1000;

function readCss(css: string, earlier: Note[], context?: ColorContext): Success | undefined {
  const { color, clamps } = trace(css, context);
  const notes = clamps.map(({ channel, used }): Note => {
    const name = channel[0]!.toUpperCase() + channel.slice(1);
    return { code: 'clamped', message: `${name} was out of range and is now ${used}.` };
  });
  return color ? { ok: true, color: finish(color), notes: [...earlier, ...notes] } : undefined;
}

/** Refuses, with the problem's range taken from the excerpt back to the typed text. */
function refuse({ positions }: Excerpt, problem: Problem): Interpretation {
  const start = positions[problem.start]!;
  const end = problem.end > problem.start ? positions[problem.end - 1]! + 1 : start;
  return { ok: false, problem: { ...problem, start, end } };
}

function readLoosely(
  excerpt: Excerpt,
  notes: Note[],
  context?: ColorContext,
): Interpretation | undefined {
  for (const reader of readers) {
    const reading = reader(excerpt.text);
    if (!reading) continue;
    if ('code' in reading)
      return refuse(excerpt, { ...reading, start: 0, end: excerpt.text.length });
    const result = readCss(reading.css, [], context);
    if (!result) continue;
    // The CSS that stands in for HSB or Sass's `rgba()` would mean nothing to whoever typed those.
    const converted = reading.note === 'converted';
    const color = converted ? convert(result.color, 'rgb') : result.color;
    const message = `Read as ${converted ? format(color, 'rgb') : printable(reading.css)}.`;
    return { ok: true, color, notes: [...notes, { code: reading.note, message }, ...result.notes] };
  }
}

/**
 * Reads what a person typed or pasted. Valid CSS means what CSS says; other text is repaired if it
 * has one sensible reading, and `notes` says how.
 */
export function interpret(text: string, context?: ColorContext): Interpretation {
  if (typeof text !== 'string') return interpret('');
  const strict = readCss(text, [], context);
  if (strict) return strict;
  const problem = diagnose(text, context)!;
  if (problem.code === 'too-complex' || text.trim().length > LONGEST_REPAIR)
    return { ok: false, problem };

  const notes: Note[] = [];
  const cleaned = clean(text);
  let excerpt = cut(cleaned);
  if (cleaned.text !== text) {
    notes.push({ code: 'cleaned-characters', message: 'Replaced unusual characters.' });
  }
  for (let wrappers = 0; ; wrappers++) {
    const result = readCss(excerpt.text, notes, context) ?? readLoosely(excerpt, notes, context);
    if (result) return result;
    const inner = wrappers < MOST_WRAPPERS && unwrap(excerpt);
    if (!inner) return refuse(excerpt, typedProblem(excerpt.text, context));
    if (!wrappers)
      notes.push({ code: 'unwrapped', message: 'Left out the text around the color.' });
    excerpt = inner;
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
