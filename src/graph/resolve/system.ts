import { append, once, remember } from '../../read/collections.js';
import {
  keyOf,
  NONE,
  referencesOf,
  type Definition,
  type Layer,
  type Reference,
  type SystemPlan,
} from '../../read/model.js';
import { wrapperOf } from './channels.js';
import { Difference, readsScheme, winnersOf } from './difference.js';
import { evaluate, type Surroundings } from './evaluate.js';
import { finishInOrder } from './order.js';
import { Theme } from './theme.js';
import type { Token } from './token.js';

/** What a system knows of the rest of the project. */
export interface Project {
  /** Whether a file outside this system, or one that could not be read, may define the name. */
  mayDefine(name: string): boolean;
  /** The token from a token file that a stylesheet's variable is built from. */
  bridge?(name: string, theme: Theme): Token | undefined;
}

/** Stands for a member of a loop while the others are worked out. */
function pending(definition: Definition): Token {
  const blank = { type: undefined, color: undefined, text: undefined, channels: undefined };
  const lists = { targets: NONE, paints: NONE, faults: NONE };
  return { definition, kind: 'unknown', certain: false, aliasOf: undefined, ...blank, ...lists };
}

/** Whether variables of one name in two files may be unrelated, and not one a theme's override. */
function clashes(a: Definition, b: Definition): boolean {
  if (a.place.file === b.place.file || !/^(\$|--)/.test(a.name)) return false;
  const isNumeric = ({ value }: Definition): boolean => /^[\d.]/.test(value.text ?? '');
  return a.name.startsWith('$') || isNumeric(a) !== isNumeric(b);
}

/** Tokens that share one set of names, worked out in each of their themes. */
export class System {
  readonly themes: Theme[] = [];
  /** Every definition, once for each way that it comes out. */
  readonly tokens: Token[] = [];
  /** Those of `tokens` that have faults. */
  readonly faulty: Token[] = [];
  /** Every name that is defined, in any theme or scope. */
  readonly names = new Map<string, Definition>();

  readonly #contested = new Set<string>();
  readonly #wrappers = new Map<string, string>();
  readonly #latest = new Map<Definition, Token>();
  /** The themes of each token that the first theme does not have. */
  readonly #holders = once(() => {
    const holders = new Map<Token | undefined, Theme[]>();
    for (const theme of this.themes.slice(1))
      for (const token of theme.own.values()) append(holders, token, theme);
    return holders;
  });
  readonly #bridged = new Set<string>();

  /** The names that some theme has. The others are in modes, such as sizes, that make no theme. */
  readonly #themed = once(() => {
    const layers = [...new Set(this.plan.themes.flatMap((theme) => theme.layers))];
    return new Set(layers.flatMap(({ definitions }) => definitions.map(({ name }) => name)));
  });

  constructor(
    readonly plan: SystemPlan,
    private readonly project: Project,
  ) {
    const layers = plan.sheets.flatMap((sheet) => sheet.layers);
    for (const { definitions } of layers)
      for (const definition of definitions) this.#survey(definition);

    const first = plan.themes[0]!;
    const base = new Theme(first);
    const winners = winnersOf(first.layers);
    this.#resolve(base, winners);
    const difference = once(() => new Difference(first, winners));
    for (const other of plan.themes.slice(1)) {
      const theme = new Theme(other, base);
      const outside = [...this.#bridged].filter(
        (name) => project.bridge!(name, theme) !== project.bridge!(name, base),
      );
      this.#resolve(theme, difference().of(other, outside));
    }
    this.#resolveRest(layers);
  }

  themesOf(token: Token): readonly Theme[] {
    const key = keyOf(token.definition);
    if (this.themes[0]!.get(key) !== token) return this.#holders().get(token) ?? NONE;
    return this.themes.filter((theme) => theme.get(key) === token);
  }

  /** Whether the variable is global and nothing but a theme ever gives it another value. */
  isSettled(name: string): boolean {
    return !this.#contested.has(name);
  }

  #survey(definition: Definition): void {
    const { name, value } = definition;
    if (value.pieces.length > 0 && value.references.length > 0) {
      for (const reference of value.references) {
        const wrapper = wrapperOf(reference, value.text!);
        if (wrapper) this.#wrappers.set(reference.name, wrapper);
      }
    }
    if (definition.role !== 'token') return;
    const earlier = this.names.get(name);
    if (!earlier) this.names.set(name, definition);
    if (definition.scope || definition.conditional || (earlier && clashes(earlier, definition))) {
      this.#contested.add(name);
    }
  }

  #resolve(theme: Theme, definitions: ReadonlyMap<string, Definition | undefined>): void {
    this.themes.push(theme);
    const surroundings = this.#surroundings(theme);
    const has = (key: string): boolean =>
      (definitions.has(key) ? definitions.get(key) : theme.base?.get(key)) !== undefined;
    const keyFor = ({ scope }: Definition, { name }: Reference): string =>
      scope && has(scope + name) ? scope + name : name;
    const loops = new Map<string, Definition[]>();

    finishInOrder(definitions.keys(), {
      isDone: (key) => theme.own.has(key) || !definitions.has(key),
      needsOf: (key) => {
        const definition = definitions.get(key);
        const references = definition ? referencesOf(definition) : NONE;
        return references.length > 0 ? references.map((use) => keyFor(definition!, use)) : NONE;
      },
      loop: (keys) =>
        loops.set(
          keys[0]!,
          keys.map((key) => definitions.get(key)!),
        ),
      finish: (key) => {
        const definition = definitions.get(key);
        if (!definition) return void theme.own.set(key, undefined);
        const targets = this.#targets(definition, theme, (reference) => {
          const target = keyFor(definition, reference);
          const waiting = theme.own.has(target) ? undefined : definitions.get(target);
          return waiting ? pending(waiting) : theme.get(target);
        });
        theme.own.set(key, this.#evaluate(definition, targets, surroundings, loops.get(key)));
      },
    });
  }

  /** Usages, and definitions that are overridden everywhere, are checked in one theme. */
  #resolveRest(layers: readonly Layer[]): void {
    const homes = new Map<Layer, Theme>();
    for (const theme of this.themes.toReversed())
      for (const layer of theme.plan.layers) homes.set(layer, theme);
    const places = new Map<Theme, Surroundings>();
    for (const layer of layers) {
      const theme = homes.get(layer) ?? this.themes[0]!;
      const surroundings = remember(places, theme, () => this.#surroundings(theme, true));
      for (const definition of layer.definitions) {
        if (this.#latest.has(definition)) continue;
        const targets = this.#targets(
          definition,
          theme,
          ({ name }) =>
            (definition.scope ? theme.get(definition.scope + name) : undefined) ?? theme.get(name),
        );
        this.#evaluate(definition, targets, surroundings);
      }
    }
  }

  #targets(
    user: Definition,
    theme: Theme,
    find: (reference: Reference) => Token | undefined,
  ): readonly (Token | undefined)[] {
    const references = referencesOf(user);
    if (references.length === 0) return NONE;
    return references.map((reference) => {
      const { name, syntax } = reference;
      const target = find(reference);
      if (syntax === 'sass' && target && !this.isSettled(name)) {
        // Which file's variable it means would take following every `@use`.
        return target.definition.place.file === user.place.file ? target : undefined;
      }
      if (target || !this.project.bridge || this.names.has(name)) return target;
      const bridged = this.project.bridge(name, theme);
      if (user.role === 'token') this.#bridged.add(name);
      return bridged;
    });
  }

  #evaluate(
    definition: Definition,
    targets: readonly (Token | undefined)[],
    surroundings: Surroundings,
    loop?: Definition[],
  ): Token {
    const latest = this.#latest.get(definition);
    const isSame = latest?.targets.every((target, i) => target && target === targets[i]);
    if (isSame && !loop && !readsScheme(definition)) return latest!;
    let token = evaluate(definition, targets, surroundings);
    if (loop) token = { ...token, faults: [...token.faults, { kind: 'cycle', loop }] };
    this.#latest.set(definition, token);
    this.tokens.push(token);
    if (token.faults.length > 0) this.faulty.push(token);
    return token;
  }

  #surroundings({ plan, scheme }: Theme, isLenient = plan.guessed): Surroundings {
    const { extent } = this.plan;
    const borrowed = once(
      () => new Set([...(plan.borrowed ?? [])].flatMap((layer) => layer.definitions)),
    );
    return {
      scheme,
      isMissed: (name, user) => {
        if (extent === 'partial') return false;
        if (this.names.has(name))
          return !isLenient && this.#themed().has(name) && !borrowed().has(user);
        return extent === 'closed' || !this.project.mayDefine(name);
      },
      isContested: (name) => this.#contested.has(name),
      wrapperOf: (name) => this.#wrappers.get(name),
    };
  }
}
