/** Gives the variables of preprocessors their meaning. */
import type { Facts, Style } from '../../read/facts.js';
import type { Definition, Reference } from '../../read/model.js';
import type { Links } from '../pages/links.js';
import { Bindings } from './bindings.js';
import { bindValues, hasValues } from './module-values.js';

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
  const bindings = new Bindings();
  const styles = facts.flatMap((one) => one.styles);
  if (styles.some(hasValues)) bindValues(facts, links, bindings);
  const isPlain = styles.every(({ source }) => !source);
  return {
    facts: isPlain ? facts : await (await import('./build.js')).build(facts, links, bindings),
    targetOf: (reference) => bindings.targetOf(reference),
    exportsOf: (style) => bindings.exportsOf(style),
    spellingOf: (variable, _style, user) => bindings.spellingOf(variable, user),
  };
}
