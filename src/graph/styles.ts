/** All of a project's styles, as the pages that they make. */
import { remember } from '../read/collections.js';
import type { Facts } from '../read/facts.js';
import { isThemeWord, modeWords } from '../read/mode-words.js';
import { referencesOf, type Definition, type Sheet, type ThemePlan } from '../read/model.js';
import type { Input } from '../read/source.js';
import { wordsOf } from '../read/words.js';
import type { Bridge } from './bridge.js';
import { Witnesses } from './cascade/witnesses.js';
import type { Links } from './pages/links.js';
import { Pages, type Page } from './pages/pages.js';
import { blocksOf } from './pages/variables.js';
import { preprocess, type Preprocessed } from './preprocessors/index.js';
import { PageSystem, type Site } from './resolve/page-system.js';
import type { System } from './resolve/system.js';
import { withTailwind } from './tailwind/index.js';
import type { ThemeSpec, Planner } from './themes/plan.js';

export interface Surroundings {
  readonly links: Links;
  readonly bridge: Bridge;
  readonly specs: readonly ThemeSpec[];
  readonly plan: Planner;
}

export class Styles {
  /** One for each page. */
  readonly systems: readonly PageSystem[];
  readonly #witnesses = new Map<PageSystem, Witnesses>();
  readonly #byPage: ReadonlyMap<Page, PageSystem>;
  readonly #site: Site;

  static async build(facts: readonly Facts[], around: Surroundings): Promise<Styles> {
    const { links } = around;
    const preprocessed = await preprocess(facts, links);
    const plain = await withTailwind(preprocessed.facts, links);
    const pages = new Pages(new Map(plain.map((one) => [one.file, one])), links);
    return new Styles(pages, preprocessed, around);
  }

  private constructor(
    readonly pages: Pages,
    readonly preprocessed: Preprocessed,
    { bridge, specs, plan }: Surroundings,
  ) {
    const selectors = new Map(
      specs.flatMap(({ name, selectors }) =>
        selectors.map((selector) => [selector.replace(/["']/g, ''), wordsOf(name)]),
      ),
    );
    const themesOf = (sheets: readonly Sheet[], page: Page): ThemePlan[] => {
      const themes = plan(sheets, (a, b) => !pages.loads.areLinked(a.file, b.file));
      return withLabel(withThemesOfTokens(themes, bridge), page);
    };
    this.#site = { pages, bridge, preprocessed, selectors, themesOf };
    this.systems = pages.all.map((page) => new PageSystem(page, this.#site));
    this.#byPage = new Map(this.systems.map((system) => [system.page, system]));
    for (const system of this.systems) system.isPart = this.#isPart(system);
  }

  /** Whether a page that has more takes in all the files that give this one its variables. */
  #isPart({ page, modes: { sheets } }: PageSystem): boolean {
    const own = sheets.map(({ file }) => file).filter((file) => page.own.has(file));
    if (own.length === 0) return this.pages.all.length > 1 && page.realm.kind === 'skin';
    return this.pages
      .of(own[0]!)
      .some(({ files }) => files.size > page.files.size && own.every((file) => files.has(file)));
  }

  has(system: System): system is PageSystem {
    return system instanceof PageSystem;
  }

  /** The systems of the pages that have the file. */
  systemsOf(file: Input): PageSystem[] {
    return this.pages.of(file).map((page) => this.#byPage.get(page)!);
  }

  /** Every declaration, also of the files that are not checked. */
  *definitions(): Generator<Definition> {
    for (const facts of this.pages.facts.values())
      for (const { definitions } of blocksOf(facts)) yield* definitions;
  }

  /** A file's themes as if it were loaded alone, for a file that may be in no page. */
  alone(file: Input): PageSystem {
    const files = this.pages.loads.closureOf([file]);
    const page = { realm: this.pages.realms.of(file), files, own: new Set([file]), isClosed: true };
    return new PageSystem(page, this.#site);
  }

  witnessesOf(system: PageSystem): Witnesses {
    return remember(this.#witnesses, system, () => new Witnesses(system));
  }
}

/** A skin's name, or that of a package such as `theme-dark`, leads the names of its themes. */
function withLabel(themes: ThemePlan[], { realm }: Page): ThemePlan[] {
  const words = modeWords(realm.folder.split('/').at(-2) ?? '');
  const label = realm.kind === 'skin' ? words : words.filter(isThemeWord);
  if (label.length === 0 || themes.some(({ isListed }) => isListed)) return themes;
  return themes.map((theme) => {
    const all = [...new Set([...label, ...(theme.words ?? [])])];
    return { ...theme, words: all, name: all.join('-') };
  });
}

/** Stylesheets with no themes of their own take those of the tokens that their variables use. */
function withThemesOfTokens(themes: ThemePlan[], bridge: Bridge): ThemePlan[] {
  const [only, ...others] = themes;
  if (others.length > 0 || bridge.slugs().size === 0) return themes;
  const tokens = only!.layers.flatMap(({ definitions }) => definitions);
  const defined = new Set(tokens.map(({ name }) => name));
  const used = tokens
    .flatMap(referencesOf)
    .find(({ name }) => !defined.has(name) && bridge.find(name));
  const [system] = (used && bridge.find(used.name)) ?? [];
  return system?.themes.map(({ name, scheme }) => ({ ...only!, name, scheme })) ?? themes;
}
