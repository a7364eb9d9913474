import { diagnose } from './diagnose/index.js';
import { format } from './format.js';
import { interpret } from './interpret.js';
import type { ColorContext, Problem } from './types.js';

/** Why `parse` refuses the text, with the wrong characters and the likely color; else `null`. */
export function explain(text: string, context?: ColorContext): Problem | null {
  if (typeof text !== 'string') return explain('');
  const problem = diagnose(text, context);
  if (!problem) return null;
  const meant = interpret(text, context);
  let suggestion = meant.ok ? undefined : meant.problem.suggestion;
  if (meant.ok) {
    const { color } = meant;
    suggestion = format(color, color.space === 'rgb' && !/rgb/i.test(text) ? 'hex' : color.space);
  }
  return suggestion ? { ...problem, suggestion } : problem;
}
