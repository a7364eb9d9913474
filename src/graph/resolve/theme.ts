import type { Scheme, ThemePlan } from '../../read/model.js';
import type { Token } from './token.js';

/** The tokens of one theme. Every theme but the first holds only how it differs from the first. */
export class Theme {
  readonly name: string;
  readonly scheme: Scheme | undefined;
  /** By key. `undefined` stands for a token that only the first theme has. */
  readonly own = new Map<string, Token | undefined>();

  constructor(
    readonly plan: ThemePlan,
    readonly base?: Theme,
  ) {
    this.name = plan.name;
    this.scheme = plan.scheme;
  }

  get(key: string): Token | undefined {
    const token = this.own.get(key);
    return token || !this.base || this.own.has(key) ? token : this.base.own.get(key);
  }

  /** All of its tokens, local ones too, in the order in which they are written. */
  *tokens(): Generator<Token> {
    const seen = new Set<Token | undefined>([undefined]);
    for (const { definitions } of this.plan.layers) {
      for (const { scope, name } of definitions) {
        const token = this.get(scope + name);
        if (!seen.has(token)) yield token!;
        seen.add(token);
      }
    }
  }
}
