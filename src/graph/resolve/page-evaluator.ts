/** Works out a page's declarations, with one token for each way that a declaration comes out. */
import { NONE, type Definition, type Reference, type Scheme } from '../../read/model.js';
import { readsScheme } from './difference.js';
import type { Evaluator } from './element.js';
import { evaluate, type Surroundings } from './evaluate.js';
import type { Token } from './token.js';

export interface PageFacts extends Pick<Surroundings, 'isContested' | 'wrapperOf'> {
  targetOf(reference: Reference): Definition | undefined;
  /** Whether some rule, file or script may give the variable a value. */
  mayBeSet(name: string, user: Definition): boolean;
}

/** A declaration that comes out in more ways than this is worked out anew each time. */
const MOST_COMPARED = 8;

export class PageEvaluator implements Evaluator {
  readonly #outcomes = new Map<Definition, [Token, Scheme][]>();
  readonly #surroundings: Record<Scheme, Surroundings>;
  /** Tokens whose value rests on an order, a condition or an absence that can't be known. */
  readonly #guesses = new Set<Token>();
  /** Declarations that win only if files load in the order that was assumed. */
  readonly disputed = new Set<Definition>();

  constructor(private readonly page: PageFacts) {
    const shared = { ...page, isMissed: () => false };
    this.#surroundings = {
      light: { ...shared, scheme: 'light' },
      dark: { ...shared, scheme: 'dark' },
    };
  }

  targetOf(reference: Reference): Definition | undefined {
    return this.page.targetOf(reference);
  }

  isGuess(token: Token): boolean {
    return this.#guesses.has(token);
  }

  evaluate(
    definition: Definition,
    targets: readonly (Token | undefined)[],
    scheme: Scheme,
    loop?: readonly Definition[],
  ): Token {
    const outcomes = this.#outcomes.get(definition);
    for (const [token, known] of loop ? NONE : (outcomes ?? NONE)) {
      const isSame =
        token.faults[0]?.kind !== 'cycle' && token.targets.every((one, i) => one === targets[i]);
      if (isSame && (known === scheme || !readsScheme(definition))) return token;
    }
    const token = this.#anew(definition, targets, scheme, loop);
    if (!outcomes) this.#outcomes.set(definition, [[token, scheme]]);
    else if (outcomes.push([token, scheme]) > MOST_COMPARED) outcomes.splice(1, 1);
    return token;
  }

  #anew(
    definition: Definition,
    targets: readonly (Token | undefined)[],
    scheme: Scheme,
    loop?: readonly Definition[],
  ): Token {
    let token = evaluate(definition, targets, this.#surroundings[scheme]);
    let isGuess = this.disputed.has(definition);
    let isVoid = loop !== undefined;
    /** Where the last `var()` that has a value ends. Its fallback is not needed. */
    let covered = 0;
    definition.value.references.forEach(({ name, syntax, start, end, fallback }, index) => {
      if (start < covered) return;
      const target = targets[index];
      if (target && target.text !== 'initial') covered = end;
      else isVoid ||= syntax === 'var' && !fallback;
      isGuess ||= target ? this.#guesses.has(target) : this.page.mayBeSet(name, definition);
    });
    // A variable that can't be filled in has no value, so those that use it take their fallbacks.
    if (isVoid && definition.name.startsWith('--')) {
      const blank = { color: undefined, channels: undefined, aliasOf: undefined, certain: false };
      const faults =
        loop?.[0] === definition
          ? [{ kind: 'cycle', loop } as const, ...token.faults]
          : token.faults;
      token = { ...token, ...blank, kind: 'unknown', text: 'initial', faults };
      // What is missing may be defined where no file shows it.
      isGuess ||= !loop;
    }
    if (isGuess) this.#guesses.add(token);
    return token;
  }
}
