/** The declarations that bear on how an element's text looks. */
import { remember } from '../../read/collections.js';
import type { Style } from '../../read/facts.js';
import { NONE, type Definition } from '../../read/model.js';
import { variablesIn } from '../resolve/document.js';
import type { Rule } from './cascade.js';

const AS_IS =
  /^(color|background-(color|image|clip)|font-(size|weight)|display|visibility|opacity|content|text-(indent|shadow)|clip(-path)?|filter|mix-blend-mode|mask(-image)?|-webkit-text-fill-color)$/;
const SHORTHANDS = new Map([
  ['background', ['background-color', 'background-image']],
  ['font', ['font-size', 'font-weight']],
  ['-webkit-background-clip', ['background-clip']],
  ['-webkit-mask', ['mask']],
  ['-webkit-mask-image', ['mask-image']],
]);

export function longhandsOf(definition: Definition): readonly string[] {
  const { name, role } = definition;
  if (role === 'token' || name === 'color-scheme') return variablesIn(definition);
  return SHORTHANDS.get(name) ?? (AS_IS.test(name) ? [name] : NONE);
}

/** Whether the rules can give an element both colors, or variables that may be a pair. */
export function isWorthIt(rules: readonly Rule[]): boolean {
  const names = rules.flatMap(({ block }) => block.definitions.map(({ name }) => name));
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  return (names.includes('color') && has(/^background/)) || has(/^--(?!tw-)/);
}

/** The rules that have such a declaration which no later rule for the very same elements repeats. */
export function liveRules(rules: readonly Rule[]): Set<Rule> {
  const later = new Map<Style, Set<string>>();
  const live = rules.toReversed().filter(({ block, style, conditions, layer }) => {
    if (style.stage === 'written') return false;
    const names = block.definitions.flatMap((one) =>
      longhandsOf(one).map((name) => (one.important ? `!${name}` : name)),
    );
    if (names.length === 0) return false;
    const seen = remember(later, style, () => new Set());
    const setting = [block.selectors, conditions.map(({ text }) => text), layer].join('\n');
    const { size } = seen;
    for (const name of names) seen.add(`${name} ${setting}`);
    return seen.size > size;
  });
  return new Set(live.reverse());
}
