/** The place of the declaration that a class stands for. Its edits write another class. */
import type { ClassFault, ClassUse, Edit, Place, Span } from '../../read/source.js';
import { PhrasePlace, textOf, writtenRange } from './phrase.js';
import { isBuilt, readingOf, type Reading } from './readings.js';
import type { Root } from './roots.js';
import type { Theme } from './theme.js';

/** The names of the theme's colors that come to this CSS, or whose variable it is. */
function namesFor(css: string, { namespaces }: Root, theme: Theme): string[] {
  return theme.namesIn(namespaces).filter((name) => {
    const key = theme.find(name, namespaces)!;
    const own = theme.cssOf(key).replace(/\s*\/\s*<alpha-value>/, '');
    return css === own || css === `var(${theme.variableOf(key)})`;
  });
}

export class ClassPlace extends PhrasePlace implements ClassUse {
  readonly asClass: ClassUse = this;
  /** Another class may set the same property, and a new name could change which of them wins. */
  isContested = false;

  constructor(
    source: Place,
    private readonly reading: Reading,
    readonly fault?: ClassFault,
  ) {
    super(source, reading.utility!.value);
  }

  get name(): string {
    return this.reading.text;
  }

  override label(): Span {
    return this.source.span();
  }

  /** Each way to write it is tried, and kept only if it comes to what is wanted. */
  rewritten(start: number, end: number, css: string): string | undefined {
    const { text, candidate, design } = this.reading;
    const { root, property } = this.reading.utility!;
    const range = writtenRange(this.segments, { start, end });
    if (!range || /["'\\]/.test(css)) return undefined;
    const valueOf = (other: string): string | undefined => {
      const reading = readingOf(other, design);
      const isSame = isBuilt(reading) && reading.utility!.property === property;
      return isSame ? textOf(reading.utility!.value) : undefined;
    };
    const own = textOf(this.segments);
    const isWanted = (other: string): boolean =>
      valueOf(other) === own.slice(0, start) + css + own.slice(end);
    const [before, after] = [text.slice(0, range.start), text.slice(range.end)];
    const inner = css.replaceAll(' ', '_');
    if (!root || !/-\[(color:)?$/.test(before) || !after.startsWith(']'))
      return [before + inner + after].find(isWanted);

    const named = (value: string): string =>
      text.slice(0, candidate.start + root.name.length + 1) + value + after.slice(1);
    const spellings = [css.replace(/^var(?=\(--[-\w]+\)$)/, ''), `[${inner}]`, `[color:${inner}]`];
    return (
      namesFor(css, root, design.theme).map(named).find(valueOf) ??
      spellings.map(named).find(isWanted)
    );
  }

  override edit(start: number, end: number, css: string): Edit | undefined {
    const other = this.isContested ? undefined : this.rewritten(start, end, css);
    return other === undefined ? undefined : this.source.edit(0, this.name.length, other);
  }
}
