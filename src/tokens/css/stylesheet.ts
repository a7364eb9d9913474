/** Reads CSS and SCSS: variables as tokens, and other declarations as usages. */
import type { AtRule, ChildNode, CssSyntaxError, Declaration, Root } from 'postcss';
import { remember } from '../collections.js';
import { silencesOf } from '../directives.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import {
  keyOf,
  NONE,
  type Definition,
  type Layer,
  type Log,
  type Range,
  type Sheet,
} from '../model.js';
import { scan } from '../scan.js';
import { parsable, ReadError, type Edit, type Input, type Place, type Span } from '../source.js';
import { excerpt } from '../words.js';
import {
  enterAtRule,
  enterRule,
  MEDIA,
  TOP,
  type Context,
  type ThemeSelectors,
} from './context.js';
import { colorUseOf } from './properties.js';
import type { Target } from './selectors.js';

/** At-rules whose descriptors are not properties, and take no `var()`. */
const DESCRIPTORS = /^(font-face|font-palette-values|font-feature-values|counter-style|page)$/i;
/** Known even where Tailwind is not installed. */
const TAILWIND_COLORS = ['--color-*-*0', '--color-white', '--color-black'];
const COMMENT = /"[^"]*"|'[^']*'|url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/gi;

export async function readStylesheet(
  file: Input,
  dialect: 'css' | 'scss',
  declared: ThemeSelectors,
  log: Log,
): Promise<Sheet> {
  // PostCSS's parser alone loads in half the time of the whole package.
  const parse =
    dialect === 'scss'
      ? (await import('postcss-scss')).parse
      : (await import('postcss/lib/parse')).default;
  let root: Root;
  try {
    root = parse(parsable(file.text), { map: false }) as Root;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    const { reason, input, message } = error as CssSyntaxError;
    const language = dialect.toUpperCase();
    const cause = (reason ?? message).replace(/^./, (first) => first.toLowerCase());
    throw new ReadError(`This is not valid ${language}: ${excerpt(cause)}.`, input?.offset);
  }
  return new StylesheetReader(file, dialect, declared).read(root, log);
}

class TextPlace implements Place {
  constructor(
    readonly file: Input,
    private readonly nameStart: number,
    private readonly nameEnd: number,
    private readonly start: number,
    private readonly length: number,
  ) {}

  span(start = 0, end = this.length): Span {
    return { file: this.file, start: this.start + start, end: this.start + end };
  }

  label(): Span {
    return { file: this.file, start: this.nameStart, end: this.nameEnd };
  }

  edit(start: number, end: number, text: string): Edit {
    return { start: this.start + start, end: this.start + end, text };
  }
}

const startOf = (node: ChildNode): number => node.source?.start?.offset ?? 0;
const endOf = (node: ChildNode): number => node.source?.end?.offset ?? startOf(node);

/** Where a media query and a selector give one mode other values, each is a theme. */
function withSystemModes(layers: Layer[]): Layer[] {
  return layers.map((layer) => {
    if (layer.switch !== MEDIA || layer.weak) return layer;
    const mode = layer.mode.join();
    const twin = layers.find(
      (other) => other.switch !== MEDIA && !other.weak && other.mode.join() === mode,
    );
    const values = new Map(
      twin?.definitions.map((definition) => [keyOf(definition), definition.value.text]),
    );
    const differs = (d: Definition): boolean =>
      d.role === 'token' && (values.get(keyOf(d)) ?? d.value.text) !== d.value.text;
    return layer.definitions.some(differs) ? { ...layer, mode: [...layer.mode, 'system'] } : layer;
  });
}

class StylesheetReader {
  readonly #layers = new Map<string, Layer>();
  readonly #candidates = new Map<string, readonly string[]>();
  readonly #patterns: string[] = [];
  readonly #comments: Range[] = [];
  readonly #hasDeprecations: boolean;
  #defaultMode?: readonly string[];

  constructor(
    private readonly file: Input,
    private readonly dialect: 'css' | 'scss',
    private readonly declared: ThemeSelectors,
  ) {
    this.#hasDeprecations = file.text.includes('@deprecated');
  }

  read(root: Root, log: Log): Sheet {
    const { file } = this;
    this.#block(root.nodes, TOP, 0);
    if (file.text.includes('truehue-')) {
      const comments = this.#comments.sort((a, b) => a.start - b.start);
      for (const silence of silencesOf(file, comments)) log.silences.push(silence);
    }
    return {
      file,
      path: file.path,
      layers: withSystemModes([...this.#layers.values()]),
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
    const context = { ...outer, targets: this.#targets(outer) };
    const { local } = context.targets[0]!;
    const scope = local && `${this.file.path}\n${local}\n`;
    if (context.candidate) this.#candidates.set(scope, context.candidate);
    nodes.forEach((node, index) => {
      if (node.type === 'decl') {
        const next = nodes[index + 1];
        this.#declaration(node, context, scope, depth, {
          deprecated: this.#deprecation(nodes, index),
          superseded: next?.type === 'decl' && next.prop === node.prop,
        });
      } else if (node.type === 'rule') {
        this.#block(node.nodes, enterRule(outer, node, this.declared), depth + 1);
      } else if (node.type === 'atrule') {
        this.#atRule(node, outer, scope, depth);
      } else {
        this.#comments.push({ start: startOf(node), end: endOf(node) });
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
      const [place, text] = this.#text(startOf(rule), nameEnd, nameEnd, last);
      const value = { ...scan(place, text, this.dialect), pieces: NONE };
      const usage = { name: `@${rule.name}`, scope, place, value, members: NONE };
      this.#layer(TOP.targets[0]!, false).definitions.push({ ...usage, role: 'usage' });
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
    const [place, text] = this.#valueOf(initial);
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

  #valueOf(node: Declaration): [Place, string] {
    const start = startOf(node);
    // Old hacks such as `*color` have a mark that is not part of `prop`.
    const nameEnd = Math.max(this.file.text.indexOf(node.prop, start), start) + node.prop.length;
    const colon = this.file.text.indexOf(':', nameEnd);
    const block = 'nodes' in node ? this.file.text.indexOf('{', colon) : undefined;
    return this.#text(start, nameEnd, colon + 1, block ?? endOf(node));
  }

  /** The value between two offsets, trimmed, with spaces in place of its comments. */
  #text(nameStart: number, nameEnd: number, start: number, end: number): [Place, string] {
    let text = this.file.text.slice(start, end);
    if (text.includes('/*') || text.includes('//')) {
      text = text.replace(COMMENT, (found, at: number) => {
        if (found[0] !== '/' || (found[1] === '/' && this.dialect === 'css')) return found;
        this.#comments.push({ start: start + at, end: start + at + found.length });
        return ' '.repeat(found.length);
      });
    }
    if (text.endsWith(';')) text = text.slice(0, -1);
    if (text.includes('!'))
      text = text.replace(/!\s*(important|default|global)\b/gi, (flag) => ' '.repeat(flag.length));
    const trimmed = text.trim();
    const offset = start + text.length - text.trimStart().length;
    return [new TextPlace(this.file, nameStart, nameEnd, offset, trimmed.length), trimmed];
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
    const nested = (node as { nodes?: ChildNode[] }).nodes;
    if (nested) this.#block(nested, context, depth + 1);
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

    const [place, text] = this.#valueOf(node);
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
      superseded,
    };
    const weak = isToken && (isDefault || context.conditional || context.isTailwind === true);
    for (const target of isToken ? context.targets : context.targets.slice(0, 1)) {
      this.#layer(target, weak).definitions.push(definition);
    }
  }

  /** A `@deprecated` comment after the declaration on its line, or on the line above. */
  #deprecation(nodes: readonly ChildNode[], index: number): Definition['deprecated'] {
    if (!this.#hasDeprecations) return undefined;
    const startsLine = (node: ChildNode): boolean => /[\r\n]/.test(node.raws.before ?? '');
    const [before, after] = [nodes[index - 1], nodes[index + 1]];
    const comments = [
      after && !startsLine(after) ? after : undefined,
      before && (index === 1 || startsLine(before)) ? before : undefined,
    ];
    for (const node of comments) {
      const match = node?.type === 'comment' && /@deprecated\b[\s:,-]*(.*)/.exec(node.text);
      if (match) return match[1]!.trim() || true;
    }
    return undefined;
  }
}
