import { once } from '../../read/collections.js';
import { colorUseOf } from '../../read/css/properties.js';
import type { Reference, Value } from '../../read/model.js';
import { isWhole, spanOf, type Token } from '../../graph/resolve/token.js';
import { excerpt, soundsLikeColor } from '../../read/words.js';
import { RECOMMENDED, type Rule } from '../rule.js';
import { strings } from '../schema.js';
import { nameMatcher, speller } from '../support/names.js';
import { usesOf } from '../support/tokens.js';
import type { RuleOptions } from '../types.js';

/** Tailwind defines these as it builds. */
const TAILWIND = '--tw-*';

/** In `border: 1px solid var(--a)` and `box-shadow: 0 0 2px var(--a)`, only the color is left. */
function isAllThatIsLeft(property: string, value: Value, { name, start, end }: Reference): boolean {
  if (value.pieces.length > 0 || value.references.length > 1) return false;
  const rest = value.text!.slice(0, start) + value.text!.slice(end);
  const lengths = rest.match(/(?<![-\w.])-?[\d.]+/g)?.length ?? 0;
  if (/^(box|text)-shadow$/.test(property))
    return lengths > 1 && !rest.includes(',') && !/width|size|blur|spread|offset|spac/.test(name);
  return (
    /^(border|outline)/.test(property) && lengths === 1 && /solid|dashed|dotted|double/.test(rest)
  );
}

/** Whether the place that a variable is used in, or its name, says that it is a color. */
function isColorUse({ definition, type }: Token, value: Value, reference: Reference): boolean {
  const { name, fallback, wrapper } = reference;
  if (wrapper || soundsLikeColor(name) || (type === 'color' && definition.role === 'usage'))
    return true;
  if (fallback)
    return value.pieces.some(({ start, end }) => start >= fallback.start && end === fallback.end);
  if (!isWhole(value, reference)) return isAllThatIsLeft(definition.name, value, reference);
  const isProperty = definition.role === 'usage';
  return isProperty
    ? /^(background|border-color)$/.test(definition.name) && !/image|gradient|url/.test(name)
    : soundsLikeColor(definition.name);
}

export const unknownVariable: Rule<RuleOptions['unknown-variable']> = {
  name: 'unknown-variable',
  description: 'A color var() that is defined nowhere in the project.',
  levels: RECOMMENDED,
  options: {
    defaults: { fallbacks: false, ignore: [] },
    strict: { fallbacks: true },
    schema: {
      fallbacks: { description: 'Whether to report a var() that has a fallback.', type: 'boolean' },
      ignore: strings('Variables that something else defines, such as a script.'),
    },
  },
  *check(graph, { fallbacks, ignore }) {
    const { styles, bridge } = graph;
    if (!styles) return;
    const built = styles.plan.sheets.flatMap(({ patterns }) => patterns ?? []);
    const patterns = new Set(built.map((name) => name.replace(/#\{[^}]*\}|\$\([^)]*\)/g, '*')));
    const isExcused = nameMatcher([...ignore, ...patterns, TAILWIND]);
    const isDefined = (name: string): boolean =>
      styles.names.has(name) || bridge.find(name) !== undefined;
    const colors = once(
      () =>
        new Set([
          ...styles.tokens
            .filter(({ kind }) => kind === 'color')
            .map(({ definition }) => definition.name),
          ...[...bridge.slugs().keys()]
            .map((slug) => `--${slug}`)
            .filter((name) => bridge.tokenOf(name)?.kind === 'color'),
        ]),
    );
    const spell = speller(() => [...colors()].filter((name) => name.startsWith('--')));

    for (const token of styles.tokens) {
      if (token.targets.every((target) => target !== undefined)) continue;
      const { name: user, role } = token.definition;
      /** Where the last `var()` that is defined ends. Its fallback is not needed. */
      let covered = 0;
      for (const [reference, value] of usesOf(token)) {
        const { name, syntax, fallback } = reference;
        if (reference.start < covered && !fallbacks) continue;
        if (fallback && isDefined(name)) covered = reference.end;
        if (syntax !== 'var' || (fallback && !fallbacks) || isDefined(name) || isExcused(name))
          continue;
        const mayBeColor = role === 'token' || colorUseOf(user) !== undefined;
        const near = mayBeColor ? spell(name) : undefined;
        if (!(near || isColorUse(token, value, reference)) || graph.mayBeUnread(name)) continue;
        const start = value.text!.indexOf(name, reference.start);
        const advice = near
          ? `Did you mean ${near}?`
          : fallback
            ? 'Its fallback is always used.'
            : 'Define it, or give it a fallback.';
        yield {
          span: spanOf(value, { start, end: start + name.length }),
          message: `${excerpt(name, 100)} is not defined anywhere. ${advice}`,
          suggestion: near,
          token: role === 'token' ? user : undefined,
        };
      }
    }
  },
};
