import { diagnose } from '../diagnose/index.js';
import { parse } from '../parse.js';
import type { ColorContext, Problem } from '../types.js';

/** Digits that are meant as hex get the words for hex, whatever their prefix. */
function asHex(text: string): Problem | undefined {
  const digits = /^(?:0x|#+|(?=.*[a-f].*\d|\d.*[a-f]|[\da-fo]{5,}$))(\w+)$/i.exec(text)?.[1];
  const problem = digits && diagnose(`#${digits}`);
  if (!problem) return;
  const shift = text.length - digits.length - 1;
  return { ...problem, start: problem.start && problem.start + shift, end: problem.end + shift };
}

/** What is wrong with text that no repair could read. */
export function typedProblem(text: string, context?: ColorContext): Problem {
  const problem = asHex(text) ?? diagnose(text, context)!;
  if (problem.suggestion || !/^(not-a-color|unknown-name)$/.test(problem.code)) return problem;
  // One color among other words, as in "1px solid #f00", is the likely one.
  const inside = text.match(/#\w+|\w+\([^()]*\)/g)?.filter((word) => parse(word));
  return inside?.length === 1 && !/^[-\w.]+\(/.test(text)
    ? { ...problem, suggestion: inside[0]! }
    : problem;
}
