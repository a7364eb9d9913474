/** The variables and declarations of one page, worked out in each of its themes. */
import { groupBy, once, remember } from '../../read/collections.js';
import { colorUseOf } from '../../read/css/properties.js';
import type { Style } from '../../read/facts.js';
import { schemeOf } from '../../read/mode-words.js';
import type { Definition, Sheet, ThemePlan } from '../../read/model.js';
import type { Input } from '../../read/source.js';
import type { Bridge } from '../bridge.js';
import type { Rule } from '../cascade/cascade.js';
import type { Page, Pages } from '../pages/pages.js';
import { isVariable } from '../pages/variables.js';
import type { Preprocessed } from '../preprocessors/index.js';
import { Modes } from '../themes/modes.js';
import { pageThemesOf, type PagePlan } from '../themes/page-themes.js';
import {
  joinModes,
  modeOfQueries,
  targetsOf,
  wordsOfAll,
  type ThemeSelectors,
} from '../themes/switches.js';
import { isSubset } from '../themes/variants.js';
import { wrapperOf } from './channels.js';
import { readsScheme } from './difference.js';
import { Document, type Declared } from './document.js';
import { Element, type Parent } from './element.js';
import { PageEvaluator } from './page-evaluator.js';
import { System } from './system.js';
import { Theme } from './theme.js';
import type { Token } from './token.js';

/** What every page knows of the project. */
export interface Site {
  readonly pages: Pages;
  readonly bridge: Bridge;
  readonly preprocessed: Preprocessed;
  readonly selectors: ThemeSelectors;
  /** Names the themes of a page, from one sheet for each of its files. */
  themesOf(sheets: readonly Sheet[], page: Page): ThemePlan[];
}

export class PageTheme extends Theme {
  declare readonly plan: PagePlan;

  override *tokens(): Generator<Token> {
    for (const name of new Set([...(this.base?.own.keys() ?? []), ...this.own.keys()])) {
      const token = this.get(name);
      if (token) yield token;
    }
  }
}

/** Whether working out a declaration can show anything. */
function isTelling({ name, role, value }: Definition): boolean {
  return role === 'token' || value.references.length > 0 || colorUseOf(name) !== undefined;
}

export class PageSystem extends System {
  declare readonly themes: PageTheme[];
  readonly rules: readonly Rule[];
  readonly modes: Modes;
  readonly document: Document;
  readonly evaluator: PageEvaluator;
  readonly #kept = new Set<Token>();
  readonly #loaded = new Map<Input, readonly PageTheme[]>();
  readonly #fitting = new Map<readonly PageTheme[], Map<string, readonly PageTheme[]>>();
  readonly #distinct = new Map<readonly PageTheme[], Map<string, PageTheme[]>>();
  readonly #wrappers = new Map<string, string>();
  /** The names whose value is not the same in every theme. */
  readonly varying = once(
    () => new Set(this.themes.slice(1).flatMap(({ own }) => [...own.keys()])),
  );

  constructor(
    readonly page: Page,
    readonly site: Site,
  ) {
    super();
    const { pages, preprocessed } = site;
    const sequence = pages.loads.sequenceOf(page.files);
    this.rules = sequence.rules;
    for (const { block } of this.rules) for (const one of block.definitions) this.#survey(one);
    const statics = new Map<Input, Definition[]>();
    for (const file of page.files) {
      const exported = pages.facts.get(file)!.styles.flatMap((one) => preprocessed.exportsOf(one));
      if (exported.length > 0) statics.set(file, exported);
    }
    this.modes = new Modes(this.rules, statics, site.selectors);
    this.document = new Document(sequence, this.modes, (a, b) => pages.loads.areLinked(a, b));
    this.evaluator = new PageEvaluator({
      targetOf: (reference) => preprocessed.targetOf(reference),
      wrapperOf: (name) => this.#wrappers.get(name),
      isContested: (name) => !this.isSettled(name),
      mayBeSet: (name, { place }) => pages.mayDefine(name, place.file),
    });
    const plans = site.themesOf(this.modes.sheets, page);
    const themes = pageThemesOf(plans, this.modes, this.document, pages.loads);
    for (const definition of themes.flatMap(([, { disputed }]) => disputed)) {
      this.evaluator.disputed.add(definition);
      this.modes.contested.add(definition.name);
    }
    for (const [plan, declared] of themes) this.#resolve(plan, declared, statics);
    this.#check();
  }

  isSettled(name: string): boolean {
    return (
      !this.modes.contested.has(name) && this.site.pages.variables.settersOf(name).length === 0
    );
  }

  isGuess(token: Token): boolean {
    return this.evaluator.isGuess(token);
  }

  /** Whether findings in the style's text are asked for, and are this page's to give. */
  checks({ file, stage }: Style): boolean {
    return this.page.own.has(file) && (!file.context || stage === 'built');
  }

  /** What an element in the theme inherits. A variable may be built from a token file. */
  parentIn(theme: Theme): Parent {
    return { get: (name) => theme.get(name) ?? this.#bridged(name, theme) };
  }

  #bridged(name: string, theme: Theme): Token | undefined {
    return this.names.has(name) ? undefined : this.site.bridge.tokenOf(name, theme);
  }

  /** The words of the modes that each of the rule's selectors is for. */
  modesOf({ block, conditions }: Rule): (readonly string[])[] {
    const asked = modeOfQueries(conditions);
    const targets = targetsOf(block, this.site.selectors);
    if (targets.length === 0) return [asked];
    return targets.map(({ switches }) => joinModes(asked, wordsOfAll(switches)));
  }

  /** The themes in which the rule may apply. A mode that makes no theme is part of all that it can be. */
  themesFor(rule: Rule, modes = this.modesOf(rule)): readonly PageTheme[] {
    if (this.themes.length === 1) return this.themes;
    const { file } = rule.style;
    const loaded = remember(this.#loaded, file, () => {
      const some = this.themes.filter(({ plan }) => plan.variant.has(file));
      return some.length < this.themes.length ? some : this.themes;
    });
    const known = remember(this.#fitting, loaded, () => new Map());
    return remember(known, modes.join('\n'), () => {
      const fitting = loaded.filter(({ plan }) =>
        modes.some((mode) => isSubset(mode, plan.state.words)),
      );
      if (fitting.length > 0) return fitting;
      const alike = loaded.filter(({ scheme = 'light' }) =>
        modes.some((mode) => (schemeOf(mode) ?? scheme) === scheme),
      );
      return alike.length > 0 ? alike : loaded.slice(0, 1);
    });
  }

  /** The first of these themes for each value that the variable has in them. */
  #telling(themes: readonly PageTheme[], name: string): PageTheme[] {
    return remember(
      remember(this.#distinct, themes, () => new Map()),
      name,
      () =>
        [...groupBy(themes, (theme) => this.parentIn(theme).get(name)).values()].map(
          ([first]) => first!,
        ),
    );
  }

  #survey(definition: Definition): void {
    const { name, value, role } = definition;
    if (role === 'token' && !this.names.has(name)) this.names.set(name, definition);
    if (value.pieces.length === 0) return;
    for (const reference of value.references) {
      const wrapper = wrapperOf(reference, value.text!);
      if (wrapper) this.#wrappers.set(reference.name, wrapper);
    }
  }

  #resolve(plan: PagePlan, { levels }: Declared, statics: ReadonlyMap<Input, Definition[]>): void {
    const [base] = this.themes;
    const theme = new PageTheme(plan, base);
    const exported = [...statics]
      .filter(([file]) => plan.variant.has(file))
      .sort(([a], [b]) => plan.variant.rankOf(a) - plan.variant.rankOf(b));
    const assigned = new Map(exported.flatMap(([, list]) => list.map((one) => [one.name, one])));
    const declared = [...levels, assigned].filter(({ size }) => size > 0);
    let child: Parent = { get: (name) => this.#bridged(name, theme) };
    for (const level of declared) {
      level.delete('color-scheme');
      const element = (child = new Element(level, child, this.evaluator, plan.side));
      for (const definition of level.values()) this.#keep(element.tokenOf(definition));
    }
    for (const level of [...declared, base?.own ?? new Map()]) {
      for (const name of level.keys()) {
        const token = child.get(name);
        if (base ? token !== base.get(name) : token) theme.own.set(name, token);
      }
    }
    this.themes.push(theme);
  }

  /** Works out what no theme holds: ordinary declarations, and local and overridden variables. */
  #check(): void {
    const held = new Set(this.tokens.map(({ definition }) => definition));
    for (const rule of this.rules) {
      if (!this.checks(rule.style)) continue;
      const { definitions } = rule.block;
      const open = definitions.filter(
        (one) => !held.has(one) && !one.place.file.context && isTelling(one),
      );
      if (open.length === 0) continue;
      const varying = definitions
        .flatMap(({ value }) => value.references.map(({ name }) => name))
        .filter((name) => this.varying().has(name));
      const isSided = definitions.some(readsScheme);
      const all = varying.length > 0 || isSided ? this.themesFor(rule) : [this.themes[0]!];
      const themes = isSided
        ? all
        : new Set([...all.slice(0, 1), ...varying.flatMap((name) => this.#telling(all, name))]);
      // The variables that a rule for the whole page loses are not its own.
      const isLocal = !this.modes.depths.has(rule) && rule.style.stage !== 'written';
      const own = new Map(
        isLocal ? definitions.filter(isVariable).map((one) => [one.name, one]) : [],
      );
      for (const theme of themes) {
        const element = new Element(own, this.parentIn(theme), this.evaluator, theme.plan.side);
        for (const definition of open) this.#keep(element.tokenOf(definition));
      }
    }
  }

  #keep(token: Token): void {
    if (this.#kept.size < this.#kept.add(token).size) this.keep(token);
  }
}
