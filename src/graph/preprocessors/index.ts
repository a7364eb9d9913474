/** Gives the variables of preprocessors their meaning. */
import { append } from '../../read/collections.js';
import type { Facts, Style } from '../../read/facts.js';
import { NONE, type Definition, type Reference } from '../../read/model.js';
import type { Links } from '../pages/links.js';

export interface Preprocessed {
  /** The same files, in the same order, with whatever a compiler makes of their styles. */
  readonly facts: readonly Facts[];
  /** The assignment whose value a reference such as `$a` has, where that is certain. */
  targetOf(reference: Reference): Definition | undefined;
  /** The top-level variables of a style, each by the assignment that it ends with. */
  exportsOf(style: Style): readonly Definition[];
  /** How a declaration of this style would write the variable, if it surely has it. */
  spellingOf(variable: Definition, style: Style, user: Definition): string | undefined;
}

export const isStatic = ({ name, role }: Definition): boolean =>
  role === 'token' && !name.startsWith('--');

export async function preprocess(facts: readonly Facts[], links: Links): Promise<Preprocessed> {
  const targets = new Map<Reference, Definition>();
  const exports = new Map<Style, Map<string, Definition>>();
  const unbound: [Reference, Style][] = [];
  const byName = new Map<string, Definition[]>();
  for (const style of facts.flatMap(({ styles }) => styles)) {
    if (style.language === 'css') continue;
    const inForce = new Map<string, Definition>();
    const locals = new Set<string>();
    exports.set(style, inForce);
    for (const part of style.parts) {
      for (const definition of part.kind === 'block' ? part.definitions : NONE) {
        for (const reference of definition.value.references) {
          if (reference.syntax !== 'sass' || locals.has(reference.name)) continue;
          const target = inForce.get(reference.name);
          if (target) targets.set(reference, target);
          else unbound.push([reference, style]);
        }
        if (!isStatic(definition)) continue;
        append(byName, definition.name, definition);
        if (definition.scope) locals.add(definition.name);
        else inForce.set(definition.name, definition);
      }
    }
  }
  for (const [reference, { file }] of unbound) {
    const [only, other] = byName.get(reference.name) ?? [];
    if (only && !other && !only.scope && links.packageOf(only.place.file) === links.packageOf(file))
      targets.set(reference, only);
  }
  return {
    facts,
    targetOf: (reference) => targets.get(reference),
    exportsOf: (style) => [...(exports.get(style)?.values() ?? [])],
    spellingOf: ({ name }, style) => (exports.get(style)?.has(name) ? name : undefined),
  };
}
