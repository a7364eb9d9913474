/** Less as the tree that the reader takes: variables are declarations, and calls are `@include`s. */
import type { Root } from 'postcss';
import less from 'postcss-less';
import { endOfHead } from '../css/head.js';
import { endOf, startOf, type ChildNode } from '../css/nodes.js';

/** What postcss-less stumbles over, among what may look like it. */
const TRAP =
  /\\[^]|"(?:[^"\\\n]|\\[^]){0,9999}"|'(?:[^'\\\n]|\\[^]){0,9999}'|url\([^"'()\n]*\)|\/\*[^]*?(?:\*\/|$)|\/\/.*|`[^`]{0,9999}`|@\{[-\w]+\}/gi;

const VARIABLE = /^(@(?!page\b)[-\w\u0080-\uffff]+)\s*:/;
/** A mixin, a detached ruleset, or a function such as `each()`. */
const CALL = /^([.#](?!\{)|@?(?!(media|supports|container|import)\b)[-\w]+\()/;

/** The text, at the same length, with only what the parser is sure to read. */
function simplified(text: string): string {
  const plain = text.replace(TRAP, (found) => {
    if (found[0] === '`' || found[0] === '@') return '_'.repeat(found.length);
    if (!found.startsWith('//')) return found;
    return found.length < 4 ? ' '.repeat(found.length) : `/*${' '.repeat(found.length - 4)}*/`;
  });
  // A call becomes an empty at-rule, since its arguments can be anything, whole rules included.
  let result = '';
  for (let at = 0; at < plain.length;) {
    const end = endOfHead(plain, at, '{};');
    const statement = plain.slice(at, end);
    const start = /^(?:\s+|\/\*[^]*?\*\/){0,9999}/.exec(statement)![0].length;
    const isCall = plain[end] !== '{' && end - at > start + 1 && CALL.test(statement.slice(start));
    result += isCall ? `${statement.slice(0, start)}@x`.padEnd(statement.length) : statement;
    result += plain[end] ?? '';
    at = end + 1;
  }
  return result;
}

/** The parser gives the shape, and the text gives the words. */
function restored(node: ChildNode, text: string): ChildNode {
  const start = startOf(node);
  const { source, raws } = node;
  if (node.type === 'comment') {
    const comment = text.slice(start + 2, endOf(node)).replace(/\*\/$/, '');
    return { source, raws, type: 'comment', text: comment.trim() };
  }
  const nodes = node.nodes?.map((child) => restored(child, text));
  const end = endOfHead(text, start, node.type === 'decl' ? '};' : '{};');
  const line = text.slice(start, end);
  if (node.type === 'rule') {
    const selector = line.replace(/"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\//g, (found) =>
      found[0] === '/' ? ' ' : found,
    );
    return { source, raws, type: 'rule', selector: selector.trim(), nodes: nodes ?? [] };
  }
  const [label, prop] = (node.type === 'decl' ? /^([^:\s]*)[^:]*:/ : VARIABLE).exec(line) ?? [];
  if (label && prop) {
    const head = { nameEnd: start + prop.length, start: start + label.length, end };
    const value = line.slice(label.length);
    const important = /!\s*important\s*$/i.test(value);
    return { source, raws, type: 'decl', prop, value, important, head, nodes };
  }
  const mark = !nodes && CALL.test(line) ? '' : (/^@[-\w]*/.exec(line)?.[0] ?? '');
  const head = { nameEnd: start + mark.length, start: start + mark.length, end };
  const name = mark ? mark.slice(1) : 'include';
  return { source, raws, type: 'atrule', name, params: line.slice(mark.length), head, nodes };
}

export function parseLess(text: string): readonly ChildNode[] {
  const { nodes } = less.parse(simplified(text), { map: false }) as Root;
  return nodes.map((node) => restored(node, text));
}
