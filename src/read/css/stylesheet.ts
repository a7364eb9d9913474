/** Reads a stretch of CSS, or of a language that is built on it, into blocks and statements. */
import { silencesOf } from '../directives.js';
import { type Block, type Language, type Setting, type Statement, type Style } from '../facts.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { NONE, type Definition, type Dialect, type Log } from '../model.js';
import { scan } from '../scan.js';
import type { Input } from '../source.js';
import { declarationOf } from './declaration.js';
import { importsOf } from './imports.js';
import { endOf, startOf, type AtRule, type ChildNode, type Declaration } from './nodes.js';
import { parseCss } from './parse.js';
import { conditionOf, enterAtRule, enterRule, TOP } from './setting.js';
import { deprecationAt, SourceText } from './text.js';
import { hasUnknown, patternOf, withUnknownStatements } from './unknown.js';

export interface Stretch extends Pick<Style, 'file' | 'language' | 'reach'> {
  /** The CSS, which may differ from the file's text where that is masked. */
  readonly text: string;
  /** Its offset in the file. */
  readonly start: number;
  /** What its top level is inside of, such as the element `SELF` for bare declarations. */
  readonly within?: Setting;
}

export interface ReadStyle {
  readonly style: Style;
  /** Variables whose names are put together, as in `--#{$prefix}body`. */
  readonly sets: readonly string[];
}

/** At-rules whose descriptors are not properties, and take no `var()`. */
const DESCRIPTORS = /^(font-face|font-palette-values|font-feature-values|counter-style|page)$/;

const dialectOf = (language: Language): Dialect => (language === 'css' ? 'css' : 'scss');

/** Throws a `ReadError`, whose offset is the file's. */
export async function readStyle(stretch: Stretch, log: Log): Promise<ReadStyle> {
  const { file, language, reach, start, within = TOP } = stretch;
  const text = withUnknownStatements(stretch.text);
  const nodes = await parseCss(text, language, start);
  const reader = new StyleReader(
    file,
    new SourceText(file, dialectOf(language), text, start),
    language,
  );
  reader.block(nodes, within, 0);
  if (text.includes('truehue-')) {
    const comments = reader.source.comments.sort((a, b) => a.start - b.start);
    for (const silence of silencesOf(file, comments)) log.silences.push(silence);
  }
  return { style: { file, language, reach, parts: reader.parts }, sets: reader.sets };
}

class StyleReader {
  readonly parts: (Block | Statement)[] = [];
  readonly sets: string[] = [];
  readonly #hasDeprecations: boolean;

  constructor(
    private readonly file: Input,
    readonly source: SourceText,
    private readonly language: Language,
  ) {
    this.#hasDeprecations = source.text.includes('@deprecated');
  }

  block(
    nodes: readonly ChildNode[],
    setting: Setting,
    depth: number,
    inherited?: Definition['deprecated'],
  ): void {
    const { source } = this;
    const first = source.offset + (nodes[0] ? startOf(nodes[0]) : 0);
    if (depth > MAX_DEPTH) throw tooDeep(first);
    const scope = depth > 0 ? `${this.file.path}\n${first}\n` : '';
    let open: (Block & { definitions: Definition[] }) | undefined;
    nodes.forEach((node, index) => {
      if (node.type === 'comment') return source.note(startOf(node), endOf(node));
      const deprecated =
        (this.#hasDeprecations ? deprecationAt(nodes, index) : undefined) ?? inherited;
      if (node.type === 'decl') {
        if (!open || this.parts.at(-1) !== open)
          this.parts.push((open = { ...setting, kind: 'block', definitions: [] }));
        open.definitions.push(this.#declaration(node, nodes[index + 1], open, scope, deprecated));
        // Sass's nested properties are parts of a name, and no properties by themselves.
        const nested = { ...setting, selectors: NONE, directive: { name: node.prop, params: '' } };
        if (node.nodes) this.block(node.nodes, nested, depth + 1, deprecated);
      } else if (node.type === 'rule') {
        const inner = enterRule(setting, node.selector, this.language);
        this.block(node.nodes, inner, depth + 1, deprecated);
      } else {
        this.#atRule(node, setting, depth, deprecated);
      }
    });
  }

  #atRule(
    rule: AtRule,
    setting: Setting,
    depth: number,
    deprecated: Definition['deprecated'],
  ): void {
    const name = rule.name.toLowerCase();
    if (DESCRIPTORS.test(name)) return;
    const [place, params] = this.source.paramsIn(rule);
    const unique = `${this.file.path}\n${place.span().start}`;
    if ((conditionOf(name, params)?.kind ?? 'unknown') === 'unknown') {
      const imports = importsOf(name, params, unique);
      const opens = rule.nodes !== undefined;
      this.parts.push({ ...setting, kind: 'statement', name, params, place, imports, opens });
    }
    if (name === 'property' && hasUnknown(params)) this.sets.push(patternOf(params));
    if (/[$@]|var\(/.test(params) && name !== 'import') {
      // Only for the tokens that it uses.
      const value = { ...scan(place, params, dialectOf(this.language)), pieces: NONE };
      const usage = { name: `@${name}`, scope: '', place, value, members: NONE, deprecated };
      const definitions = [{ ...usage, role: 'usage' as const, setting }];
      this.parts.push({ ...setting, kind: 'block', definitions });
    }
    if (rule.nodes)
      this.block(rule.nodes, enterAtRule(setting, name, params, unique), depth + 1, deprecated);
  }

  #declaration(
    node: Declaration,
    next: ChildNode | undefined,
    setting: Setting,
    scope: string,
    deprecated: Definition['deprecated'],
  ): Definition {
    const { prop } = node;
    if (prop.startsWith('--') && hasUnknown(prop)) this.sets.push(patternOf(prop));
    const [place, text] = this.source.valueIn(node);
    const isStatic = prop[0] === '$' || prop[0] === '@';
    return declarationOf({
      property: prop,
      text,
      place,
      setting,
      dialect: isStatic ? 'scss' : dialectOf(this.language),
      scope: isStatic ? scope : '',
      important: node.important,
      deprecated,
      superseded: next?.type === 'decl' && next.prop === prop,
    });
  }
}
