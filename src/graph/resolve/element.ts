/** The variables of one element. Each is worked out on the element that it is declared on. */
import { NONE, type Definition, type Reference, type Scheme } from '../../read/model.js';
import { finishInOrder, type Walk } from './order.js';
import type { Token } from './token.js';

/** What an element inherits from. */
export interface Parent {
  get(name: string): Token | undefined;
}

/** How a page works out a declaration. */
export interface Evaluator {
  /** The assignment that a preprocessor's variable stands for. */
  targetOf(reference: Reference): Definition | undefined;
  evaluate(
    definition: Definition,
    targets: readonly (Token | undefined)[],
    scheme: Scheme,
    loop?: readonly Definition[],
  ): Token;
}

const inherits = ({ value }: Definition): boolean =>
  /^(inherit|unset|revert)$/i.test(value.text ?? '');

export class Element implements Parent {
  readonly #tokens = new Map<Definition, Token>();
  readonly #loops = new Map<Definition, readonly Definition[]>();
  readonly #walk: Walk<Definition> = {
    isDone: (definition) => this.#tokens.has(definition),
    needsOf: ({ value: { references } }) =>
      references.length > 0 ? references.flatMap((use) => this.#sourceOf(use) ?? []) : NONE,
    loop: (members) => members.forEach((member) => this.#loops.set(member, members)),
    finish: (definition) => {
      const { references } = definition.value;
      const targets = references.length > 0 ? references.map((use) => this.#targetOf(use)) : NONE;
      const loop = this.#loops.get(definition);
      this.#tokens.set(definition, this.evaluator.evaluate(definition, targets, this.scheme, loop));
    },
  };

  constructor(
    private readonly declared: ReadonlyMap<string, Definition>,
    private readonly parent: Parent,
    private readonly evaluator: Evaluator,
    private readonly scheme: Scheme,
  ) {}

  #own(name: string): Definition | undefined {
    const definition = this.declared.get(name);
    return definition && !inherits(definition) ? definition : undefined;
  }

  #sourceOf(reference: Reference): Definition | undefined {
    return reference.syntax === 'var'
      ? this.#own(reference.name)
      : this.evaluator.targetOf(reference);
  }

  #targetOf(reference: Reference): Token | undefined {
    const source = this.#sourceOf(reference);
    if (source) return this.#tokens.get(source);
    return reference.syntax === 'var' ? this.parent.get(reference.name) : undefined;
  }

  get(name: string): Token | undefined {
    const definition = this.#own(name);
    return definition ? this.tokenOf(definition) : this.parent.get(name);
  }

  /** What a declaration comes to on this element, whether it wins there or not. */
  tokenOf(definition: Definition): Token {
    if (!this.#tokens.has(definition)) {
      if (definition.value.references.length === 0) this.#walk.finish(definition);
      else finishInOrder([definition], this.#walk);
    }
    return this.#tokens.get(definition)!;
  }
}
