/** Sass's indented syntax, for which no parser is kept up, as the tree that PostCSS would give. */
import { endOfHead } from '../css/head.js';
import type { ChildNode } from '../css/nodes.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';

/** A statement, which brackets or a comma may carry over several lines. */
interface Line {
  readonly start: number;
  readonly end: number;
  readonly indent: number;
}

const NAME = String.raw`(?:[-\w\u0080-\uffff]|#\{[^{}]*\})`;
const VARIABLE = new RegExp(String.raw`^((?:[-\w]+\.)?\$${NAME}+|--${NAME}*)\s*:`);
const PROPERTY = new RegExp(String.raw`^(\*?${NAME}{1,200})[ \t]*:(?!:)`);
const AT_RULE = /^(?:@([-\w]+)|=|\+(?=[-\w\u0080-\uffff]))/;
const COMMENT = /^\/[/*]/;
const TRAILING_COMMENT = /"[^"]*"|'[^']*'|\/\/.*|\/\*.*?(\*\/|$)/gm;

const withoutComments = (text: string): string =>
  text.replace(TRAILING_COMMENT, (found) => (found[0] === '/' ? '' : found)).trim();

/** The next line that is not blank. */
function lineAfter(text: string, from: number): Line | undefined {
  const visible = /\S.*/g;
  visible.lastIndex = from;
  const match = visible.exec(text);
  if (!match) return undefined;
  let first = match.index;
  while (first > 0 && !/[\r\n]/.test(text[first - 1]!)) first--;
  return { start: match.index, end: visible.lastIndex, indent: match.index - first };
}

function* linesOf(text: string): Generator<Line> {
  for (let line = lineAfter(text, 0); line;) {
    const { start, indent } = line;
    const first = text.slice(start, line.end);
    const isComment = COMMENT.test(first);
    // What is indented under these is more of their text, and no block.
    const takesNoBlock = isComment || VARIABLE.test(first);
    const isSelector = !AT_RULE.test(first) && !/^[^:]*:\s/.test(first);
    let end: number;
    let goesOn: boolean;
    do {
      end = isComment ? line.end : endOfHead(text, line.start, '\r\n');
      const hasComma = isSelector && withoutComments(text.slice(line.start, end)).endsWith(',');
      line = lineAfter(text, end);
      goesOn = takesNoBlock ? (line?.indent ?? 0) > indent : hasComma;
    } while (line && goesOn);
    yield { start, end, indent };
  }
}

/** `nodes` is the list for what is indented under it, if anything is. */
function nodeOf(text: string, { start, end }: Line, nodes?: ChildNode[]): ChildNode {
  const line = text.slice(start, end);
  const located = {
    source: { start: { offset: start }, end: { offset: end } },
    raws: { before: '\n' },
  };
  if (COMMENT.test(line)) return { ...located, type: 'comment', text: line.slice(2).trim() };
  const [mark, name = mark === '=' ? 'mixin' : 'include'] = AT_RULE.exec(line) ?? [];
  if (mark) {
    const head = { nameEnd: start + mark.length, start: start + mark.length, end };
    return { ...located, type: 'atrule', name, params: line.slice(mark.length), head, nodes };
  }
  const variable = VARIABLE.exec(line);
  const [label = '', prop] = variable ?? PROPERTY.exec(line) ?? [];
  const value = line.slice(label.length);
  // `a:hover` has a block, and `color:red` has none.
  if (!prop || (nodes && /^\S/.test(value)))
    return { ...located, type: 'rule', selector: withoutComments(line), nodes: nodes ?? [] };
  const head = { nameEnd: start + prop.length, start: start + label.length, end };
  const plain = withoutComments(value);
  const important = /!\s*important;?$/i.test(plain);
  return { ...located, type: 'decl', prop, value: plain, important, head, nodes };
}

/** `offset` is that of the text in its file, for errors. */
export function parseIndented(text: string, offset: number): readonly ChildNode[] {
  const lines = [...linesOf(text)];
  const root: ChildNode[] = [];
  const open = [{ indent: -1, nodes: root }];
  lines.forEach((line, index) => {
    while (open.at(-1)!.indent >= line.indent) open.pop();
    if (open.length > MAX_DEPTH + 1) throw tooDeep(offset + line.start);
    const nodes = (lines[index + 1]?.indent ?? 0) > line.indent ? [] : undefined;
    open.at(-1)!.nodes.push(nodeOf(text, line, nodes));
    if (nodes) open.push({ indent: line.indent, nodes });
  });
  return root;
}
