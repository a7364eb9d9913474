/** The text of a stylesheet's values and comments, taken from the source so that offsets hold. */
import type { Definition, Range } from '../model.js';
import type { Edit, Input, Place, Span } from '../source.js';
import { endOf, startOf, type ChildNode, type Declaration } from './nodes.js';

const COMMENT = /"[^"]*"|'[^']*'|url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/gi;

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

export class SourceText {
  /** The comments that have been seen so far. */
  readonly comments: Range[] = [];

  constructor(
    private readonly file: Input,
    private readonly dialect: 'css' | 'scss',
  ) {}

  valueIn(node: Declaration): [Place, string] {
    const start = startOf(node);
    // Old hacks such as `*color` have a mark that is not part of `prop`.
    const nameEnd = Math.max(this.file.text.indexOf(node.prop, start), start) + node.prop.length;
    const colon = this.file.text.indexOf(':', nameEnd);
    const block = node.nodes ? this.file.text.indexOf('{', colon) : undefined;
    return this.between(start, nameEnd, colon + 1, block ?? endOf(node));
  }

  /** The value between two offsets, trimmed, with spaces in place of its comments. */
  between(nameStart: number, nameEnd: number, start: number, end: number): [Place, string] {
    let text = this.file.text.slice(start, end);
    if (text.includes('/*') || text.includes('//')) {
      text = text.replace(COMMENT, (found, at: number) => {
        if (found[0] !== '/' || (found[1] === '/' && this.dialect === 'css')) return found;
        this.comments.push({ start: start + at, end: start + at + found.length });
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
}

/** A `@deprecated` comment after the node on its line, or on the line above. */
export function deprecationAt(
  nodes: readonly ChildNode[],
  index: number,
): Definition['deprecated'] {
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
