import { convert } from './convert.js';
import { diagnose } from './diagnose/index.js';
import { printable } from './diagnose/verdict.js';
import { finish } from './finish.js';
import { format } from './format.js';
import { toRgba } from './rgba.js';
import { trace } from './trace.js';
import { readTypedChannels } from './typed/channels.js';
import { clean } from './typed/clean.js';
import { readLooseFunction, readSassAlpha } from './typed/functions.js';
import { unwrap } from './typed/unwrap.js';
import { readTypedHex, readTypedName } from './typed/words.js';
import type { ColorContext, Interpretation, Note, Problem } from './types.js';

type Success = Extract<Interpretation, { ok: true }>;

const readers = [readTypedHex, readTypedName, readTypedChannels, readSassAlpha, readLooseFunction];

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

function readLoosely(text: string, context?: ColorContext): Success | Problem | undefined {
  for (const reader of readers) {
    const reading = reader(text);
    if (reading && 'code' in reading && readCss(reading.suggestion))
      return { ...reading, start: 0, end: text.length };
    const result = reading && 'css' in reading && readCss(reading.css, context);
    if (!result) continue;
    // The CSS that stands in for HSB or Sass's `rgba()` would mean nothing to whoever typed those.
    const converted = reading.note === 'converted';
    const color = converted ? convert(result.color, 'rgb') : result.color;
    const message = `Read as ${converted ? format(color, 'rgb') : printable(reading.css)}.`;
    return { ok: true, color, notes: [{ code: reading.note, message }, ...result.notes] };
  }
}

/** What is wrong with text that no repair could read. Digits meant as hex get the words for hex. */
function lastProblem(text: string, context?: ColorContext): Problem {
  const digits = /^(?:0x|#+|(?=.*[a-f].*\d|\d.*[a-f]|[\da-fo]{5,}$))(\w+)$/i.exec(text)?.[1];
  const problem = digits && diagnose(`#${digits}`);
  if (!problem) return diagnose(text, context)!;
  const shift = text.length - digits.length - 1;
  return { ...problem, start: problem.start && problem.start + shift, end: problem.end + shift };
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
  for (let rest = cleaned, offset = 0; ;) {
    const text = rest.trim();
    offset += rest.indexOf(text);
    const result = readCss(text, context) ?? readLoosely(text, context);
    if (result && 'ok' in result) {
      if (text !== cleaned.trim())
        notes.push({ code: 'unwrapped', message: 'Left out the text around the color.' });
      return { ...result, notes: [...notes, ...result.notes] };
    }
    const inner = !result && unwrap(text);
    if (!inner) {
      const problem = result ?? lastProblem(text, context);
      const start = positions[offset + problem.start]!;
      const end = problem.end > problem.start ? positions[offset + problem.end - 1]! + 1 : start;
      return { ok: false, problem: { ...problem, start, end } };
    }
    rest = text.slice(...inner);
    offset += inner[0];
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
