import { diagnose } from '../diagnose/index.js';
import { quote } from '../diagnose/verdict.js';
import { parse } from '../parse.js';
import type { ColorContext, Problem } from '../types.js';

/** Digits that are meant as hex get the message for hex, whatever their prefix. */
function asHex(text: string): Problem | null {
  const [, prefix = '', digits = ''] = /^(0x|#+)?(\w*)$/i.exec(text) ?? [];
  const nearlyHex = /^[\da-fo]*.?[\da-fo]*$/i.test(digits) && /\d|^[a-fo]{5,}$/i.test(digits);
  const problem = prefix || nearlyHex ? diagnose(`#${digits}`) : null;
  const shift = prefix.length - 1;
  return (
    problem && {
      ...problem,
      start: problem.start && problem.start + shift,
      end: problem.end + shift,
    }
  );
}

/** "ligth blue" is one misspelled name, and "255, 0" a list that is too short. */
function asWhole(text: string): Problem | null {
  const whole = { start: 0, end: text.length };
  if (/^[\d.%]+([\s,]+[\d.%]*)+$/.test(text)) {
    return { code: 'bad-channel', message: 'Give red, green and blue as three numbers.', ...whole };
  }
  const suggestion =
    /^[a-z]+[ _][a-z _]+$/i.test(text) && diagnose(text.replace(/[ _]/g, ''))?.suggestion;
  return suggestion
    ? { code: 'unknown-name', message: `${quote(text)} is not a color name.`, suggestion, ...whole }
    : null;
}

/** What is wrong with text that no repair could read. */
export function typedProblem(text: string, context?: ColorContext): Problem {
  const problem = diagnose(text, context)!;
  if (problem.code === 'multiple-colors') return problem;
  const specific = asHex(text) ?? asWhole(text);
  if (specific || problem.suggestion || !/^(not-a-color|unknown-name)$/.test(problem.code))
    return specific ?? problem;
  // One color among other words, as in "1px solid #f00", is the likely one.
  const inside = text.match(/#\w+|\w+\([^()]*\)/g)?.filter((word) => parse(word));
  return inside?.length === 1 && !/^[-\w]+\(/.test(text)
    ? { ...problem, suggestion: inside[0]! }
    : problem;
}
