import { convert } from './convert.js';
import { diagnose } from './diagnose/index.js';
import { printable, quote } from './diagnose/verdict.js';
import { finish } from './finish.js';
import { format } from './format.js';
import { parse } from './parse.js';
import { toRgba } from './rgba.js';
import { trace } from './trace.js';
import { readTypedChannels } from './typed/channels.js';
import { clean, cut, type Excerpt } from './typed/excerpt.js';
import { readLooseFunction, readSassAlpha } from './typed/functions.js';
import { unwrap } from './typed/unwrap.js';
import { readTypedHex, readTypedName } from './typed/words.js';
import type { ColorContext, Interpretation, Note, Problem } from './types.js';

const readers = [readTypedHex, readTypedName, readTypedChannels, readSassAlpha, readLooseFunction];

/** No real paste has more wrappers or is longer. The bounds keep the patterns quick on any text. */
const MOST_WRAPPERS = 12;
const LONGEST_REPAIR = 1000;

function readCss(css: string, earlier: Note[], context?: ColorContext): Interpretation | undefined {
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
    if (!('css' in reading))
      return refuse(excerpt, { ...reading, start: 0, end: excerpt.text.length });
    const color = parse(reading.css, context);
    if (!color) continue;
    // A color that was given an alpha is an ordinary `rgb()` to the person who typed it.
    const meant = reading.css.startsWith('rgb(from') ? convert(color, 'rgb') : color;
    const shown =
      reading.note === 'converted' || meant !== color ? format(meant, 'rgb') : reading.css;
    const note: Note = { code: reading.note, message: `Read as ${printable(shown)}.` };
    const result = readCss(reading.css, [...notes, note], context)!;
    return reading.note === 'converted'
      ? ({ ...result, color: convert(color, 'rgb') } as Interpretation)
      : result;
  }
}

/** The problem with what is left once nothing more comes off. */
function lastProblem({ text }: Excerpt, context?: ColorContext): Problem {
  // Digits that are meant as hex get the message for hex.
  const prefix = /^(0x|#+)?(?=[^\s#(),]*$)/i.exec(text)?.[0];
  const likeHex =
    prefix ||
    (/^[\da-z]+$/i.test(text) &&
      /\d|^[a-fo]{5,}$/i.test(text) &&
      text.replace(/[\da-fo]/gi, '').length < 2);
  const skipped = prefix?.length ?? 0;
  if (likeHex) {
    const problem = diagnose(`#${text.slice(skipped)}`, context);
    if (problem)
      return {
        ...problem,
        start: problem.start && problem.start + skipped - 1,
        end: problem.end + skipped - 1,
      };
  }
  const problem = diagnose(text, context)!;
  // "ligth blue" is one misspelled name.
  const joined =
    /^[a-z]+([ _-][a-z]+)+$/i.test(text) &&
    problem.code !== 'multiple-colors' &&
    diagnose(text.replace(/[ _-]/g, ''));
  if (!joined || !joined.suggestion) return problem;
  return { ...joined, message: `${quote(text)} is not a color name.`, end: text.length };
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
  let excerpt = cut(clean(text));
  if (excerpt.text !== text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '')) {
    notes.push({ code: 'cleaned-characters', message: 'Replaced unusual characters.' });
  }
  for (let wrappers = 0; ; wrappers++) {
    const result = readCss(excerpt.text, notes, context) ?? readLoosely(excerpt, notes, context);
    if (result) return result;
    const inner = wrappers < MOST_WRAPPERS && unwrap(excerpt);
    if (!inner) return refuse(excerpt, lastProblem(excerpt, context));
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
