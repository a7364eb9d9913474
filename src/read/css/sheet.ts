/** Reads CSS and SCSS: variables as tokens, and other declarations as usages. */
import { remember } from '../collections.js';
import { silencesOf } from '../directives.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { NONE, type Definition, type Layer, type Log, type Sheet } from '../model.js';
import { scan } from '../scan.js';
import { parsable, type Input } from '../source.js';
import {
  enterAtRule,
  enterRule,
  MEDIA,
  TOP,
  type Context,
  type ThemeSelectors,
} from './context.js';
import { endOf, startOf, type AtRule, type ChildNode, type Declaration } from './nodes.js';
import { parseCss } from './parse.js';
import { colorUseOf } from './properties.js';
import type { Target } from './selectors.js';
import { deprecationAt, SourceText } from './text.js';

/** At-rules whose descriptors are not properties, and take no `var()`. */
const DESCRIPTORS = /^(font-face|font-palette-values|font-feature-values|counter-style|page)$/i;
const BODY = /(^|[\s>])body\b/i;
/** Known even where Tailwind is not installed. */
const TAILWIND_COLORS = ['--color-*-*0', '--color-white', '--color-black'];

export async function readStylesheet(
  file: Input,
  dialect: 'css' | 'scss',
  declared: ThemeSelectors,
  log: Log,
): Promise<Sheet> {
  const nodes = await parseCss(parsable(file.text), dialect);
  return new StylesheetReader(file, dialect, declared).read(nodes, log);
}

class StylesheetReader {
  readonly #layers = new Map<string, Layer>();
  readonly #candidates = new Map<string, readonly string[]>();
  readonly #patterns: string[] = [];
  readonly #source: SourceText;
  readonly #hasDeprecations: boolean;
  #defaultMode?: readonly string[];

  constructor(
    private readonly file: Input,
    private readonly dialect: 'css' | 'scss',
    private readonly declared: ThemeSelectors,
  ) {
    this.#source = new SourceText(file, dialect);
    this.#hasDeprecations = file.text.includes('@deprecated');
  }

  read(nodes: readonly ChildNode[], log: Log): Sheet {
    const { file } = this;
    this.#block(nodes, TOP, 0);
    if (file.text.includes('truehue-')) {
      const comments = this.#source.comments.sort((a, b) => a.start - b.start);
      for (const silence of silencesOf(file, comments)) log.silences.push(silence);
    }
    return {
      file,
      path: file.path,
      layers: [...this.#layers.values()],
      defaultMode: this.#defaultMode,
      candidates: this.#candidates,
      patterns: this.#patterns,
    };
  }

  #layer({ mode, switch: attribute }: Omit<Target, 'local'>, weak: boolean): Layer {
    const key =
      mode.length === 0 && !weak ? '' : `${mode.join(' ')}/${weak}/${attribute === MEDIA}`;
    const known = this.#layers.get(key);
    return (
      known ??
      remember(this.#layers, key, () => ({ mode, switch: attribute, weak, definitions: [] }))
    );
  }

  /** What applies everywhere needs no copy in each mode. */
  #targets({ targets }: Context): readonly Target[] {
    if (targets.length === 1) return targets;
    const everywhere = targets.filter(({ mode }) => mode.length === 0);
    const modes = new Map(targets.map((target) => [target.mode.join(), target]));
    if (everywhere.length === 0) return [...modes.values()];
    if (modes.size === 2) this.#defaultMode ??= targets.find(({ mode }) => mode.length > 0)!.mode;
    return [everywhere.find(({ conditional }) => !conditional) ?? everywhere[0]!];
  }

  #block(nodes: readonly ChildNode[], outer: Context, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(nodes[0] && startOf(nodes[0]));
    const onBody = outer.selectors.length > 0 && outer.selectors.every((one) => BODY.test(one));
    const context = { ...outer, targets: this.#targets(outer), onBody };
    const { local } = context.targets[0]!;
    const scope = local && `${this.file.path}\n${local}\n`;
    if (
      context.candidate &&
      nodes.some((node) => node.type === 'decl' && node.prop.startsWith('--'))
    )
      this.#candidates.set(scope, context.candidate);
    nodes.forEach((node, index) => {
      const deprecated =
        (this.#hasDeprecations ? deprecationAt(nodes, index) : undefined) ?? outer.deprecated;
      const around = deprecated ? { ...outer, deprecated } : outer;
      if (node.type === 'decl') {
        const next = nodes[index + 1];
        this.#declaration(node, context, scope, depth, {
          deprecated,
          superseded: next?.type === 'decl' && next.prop === node.prop,
        });
      } else if (node.type === 'rule') {
        this.#block(node.nodes, enterRule(around, node, this.declared), depth + 1);
      } else if (node.type === 'atrule') {
        this.#atRule(node, around, scope, depth);
      } else {
        this.#source.comments.push({ start: startOf(node), end: endOf(node) });
      }
    });
  }

  #atRule(rule: AtRule, context: Context, scope: string, depth: number): void {
    if (rule.name === 'property') return this.#registered(rule);
    if (DESCRIPTORS.test(rule.name)) return;
    if (/^["']tailwindcss["'/]/.test(rule.params)) this.#patterns.push(...TAILWIND_COLORS);
    if (/\$|var\(/.test(rule.params)) {
      // Only for the tokens that it uses.
      const nameEnd = startOf(rule) + rule.name.length + 1;
      const last = rule.nodes
        ? this.file.text.indexOf('{', nameEnd + rule.params.length)
        : endOf(rule);
      const [place, text] = this.#source.between(startOf(rule), nameEnd, nameEnd, last);
      const value = { ...scan(place, text, this.dialect), pieces: NONE };
      const usage = { name: `@${rule.name}`, scope, place, value, members: NONE };
      this.#layer(TOP.targets[0]!, false).definitions.push({
        ...usage,
        role: 'usage',
        deprecated: context.deprecated,
      });
    }
    if (rule.nodes) this.#block(rule.nodes, enterAtRule(context, rule), depth + 1);
  }

  /** `@property` defines a variable, with a value that anything else overrides. */
  #registered(rule: AtRule): void {
    const descriptor = (name: string): Declaration | undefined =>
      rule.nodes?.find((node): node is Declaration => node.type === 'decl' && node.prop === name);
    const name = rule.params.trim();
    const initial = descriptor('initial-value');
    if (!initial || name.includes('#{')) return void this.#patterns.push(name);
    const [place, text] = this.#source.valueIn(initial);
    this.#layer(TOP.targets[0]!, true).definitions.push({
      name,
      scope: '',
      role: 'token',
      place,
      value: scan(place, text, this.dialect),
      members: NONE,
      type: /^.<color>.$/.test(descriptor('syntax')?.value ?? '') ? 'color' : undefined,
      conditional: true,
    });
  }

  #declaration(
    node: Declaration,
    context: Context,
    scope: string,
    depth: number,
    { deprecated, superseded }: Pick<Definition, 'deprecated' | 'superseded'>,
  ): void {
    const { prop } = node;
    const isSass = prop.startsWith('$');
    const isToken = prop.startsWith('--') || isSass;
    const name = isSass ? prop.replaceAll('_', '-') : isToken ? prop : prop.toLowerCase();
    if (node.nodes) this.#block(node.nodes, context, depth + 1);
    if (name === 'color-scheme' && scope === '' && !context.conditional) {
      const scheme = /^(?:only )?(light|dark)$/.exec(node.value)?.[1] as Layer['scheme'];
      for (const target of context.targets) this.#layer(target, false).scheme ??= scheme;
    }
    const use = isToken ? undefined : colorUseOf(name);
    if (!isToken && !use && !/\$|var\(/i.test(node.value)) return;
    if (prop.startsWith('--') && /[#*$]/.test(prop) && !prop.endsWith('*'))
      this.#patterns.push(prop);

    // Tailwind's way to make a class of a variable that is defined elsewhere.
    if (context.isTailwind && node.value.trim() === `var(${prop})`)
      return void this.#patterns.push(prop);

    const [place, text] = this.#source.valueIn(node);
    const scanned = scan(place, text, isSass ? 'scss' : this.dialect, use !== undefined);
    const isOpaque = (!isToken && !use) || /progid:|expression\(/i.test(text) || prop.endsWith('*');
    const isDefault = isSass && node.value.includes('!default');
    const conditional = context.conditional || context.targets[0]!.conditional;
    const isLocal = isSass ? depth > 0 : prop.includes('#{');
    const definition: Definition = {
      name,
      scope: isLocal ? scope || `${this.file.path}\n` : scope,
      role: isToken && !prop.endsWith('*') ? 'token' : 'usage',
      place,
      value: isOpaque ? { ...scanned, pieces: NONE } : scanned,
      members: NONE,
      type: use === 'color' && !isOpaque ? 'color' : undefined,
      deprecated,
      conditional,
      guarded: context.guarded,
      onBody: context.onBody,
      superseded,
    };
    const weak = isToken && (isDefault || context.conditional || context.isTailwind === true);
    for (const target of isToken ? context.targets : context.targets.slice(0, 1)) {
      this.#layer(target, weak).definitions.push(definition);
    }
  }
}
