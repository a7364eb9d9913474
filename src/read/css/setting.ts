/** What the rules and at-rules around a declaration make of it. */
import { commaList } from './lists.js';
import type { Condition, Language, Setting } from '../facts.js';
import { NONE } from '../model.js';

export const TOP: Setting = { selectors: NONE, conditions: NONE, layer: NONE };

/** Past these, nesting has multiplied a rule's selectors into more than anyone wrote. */
const MOST_SELECTORS = 200;
const LONGEST_SELECTOR = 2000;

/** Matches anything, with the specificity of `:scope`. */
const SCOPE_WEIGHT = ':is(*, ._)';

/** A `&` that is not escaped, nor in a string. */
const PARENT = /\\.|"[^"]*"|'[^']*'|&/g;

function within(parent: string, own: string): string {
  let isPlaced = false;
  const placed = own.replace(PARENT, (found) => {
    isPlaced ||= found === '&';
    return found === '&' ? parent : found;
  });
  return isPlaced ? placed : `${parent} ${own}`;
}

function nest({ selectors, conditions }: Setting, list: string[], language: Language): string[] {
  if (selectors.length === 0) return list;
  if (conditions.at(-1)?.kind === 'scope' && selectors[0]!.startsWith(':where('))
    list = list.map((own) => own.replaceAll(':scope', `&${SCOPE_WEIGHT}`));
  // CSS takes the parents as one `:is()`. Preprocessors paste each in, which `&-item` needs.
  const isPasted =
    language !== 'css' || selectors.length === 1 || list.some((own) => /&[-\w]/.test(own));
  const parents = isPasted ? selectors : [`:is(${selectors.join(', ')})`];
  const nested = parents.flatMap((parent) => list.map((own) => within(parent, own)));
  return nested.filter(({ length }) => length <= LONGEST_SELECTOR).slice(0, MOST_SELECTORS);
}

export function enterRule(outer: Setting, selector: string, language: Language): Setting {
  const list = commaList(selector.replace(/\s+/g, ' '));
  const selectors = nest(outer, list, language);
  // CSS Modules' exports and imports look like rules.
  if (/^:(export|import)\b/.test(selector) || selectors.length === 0)
    return { ...outer, selectors: NONE, directive: { name: 'export', params: '' } };
  return { ...outer, selectors };
}

/** At-rules of preprocessors that only decide whether, or how often, what they hold is there. */
const CONTROL = /^(if|else|elseif|each|for|while|starting-style|(-moz-)?document)$/;

export function conditionOf(name: string, text: string): Condition | undefined {
  if (name === 'media' || name === 'supports' || name === 'container' || name === 'scope')
    return { kind: name, text };
  return CONTROL.test(name) ? { kind: 'unknown', text: `@${name} ${text}` } : undefined;
}

/** `unique` names a layer that has no name. */
export function layerOf(name: string, unique: string): string[] {
  return name.trim() ? name.trim().split('.') : [unique];
}

export function enterAtRule(outer: Setting, name: string, params: string, unique: string): Setting {
  if (name === 'layer') return { ...outer, layer: [...outer.layer, ...layerOf(params, unique)] };
  const condition = conditionOf(name, params);
  if (!condition) {
    // A mixin's content may well be put within a rule or a query, and Tailwind's variant is.
    const isWrapper = name === 'include' || name === 'variant';
    const wrapped: Condition[] = isWrapper ? [{ kind: 'unknown', text: `@${name} ${params}` }] : [];
    const conditions = [...outer.conditions, ...wrapped];
    if (isWrapper) return { ...outer, conditions };
    return { ...outer, selectors: NONE, directive: { name, params } };
  }
  const conditions = [...outer.conditions, condition];
  if (name !== 'scope') return { ...outer, conditions };
  const root = /^\((.*?)\)\s*(to\b|$)/s.exec(params)?.[1];
  const roots = root ? enterRule(outer, root, 'css').selectors : [':root'];
  return { ...outer, conditions, selectors: [`:where(${roots.join(', ')})`] };
}
