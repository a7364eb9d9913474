/** Matches selectors against elements that are made up for the purpose. */
import type { Compounds, Simple } from '../../read/css/selectors.js';

export interface Node {
  /** An element with none matches no type selector. */
  tag?: string;
  readonly classes: Set<string>;
  readonly attributes: Map<string, string>;
  /** The pseudo-classes that it matches. */
  readonly states: Set<string>;
  parent?: Node;
  previous?: Node;
}

export function createNode(tag?: string, parent?: Node): Node {
  return { tag, parent, classes: new Set(), attributes: new Map(), states: new Set() };
}

/** Makes the element match the simple selector, as far as that takes no other element. */
export function give(node: Node, { kind, name, value = '' }: Simple): void {
  if (kind === 'tag') node.tag = name;
  else if (kind === 'class') node.classes.add(name);
  else if (kind === 'state') node.states.add(name);
  else if (kind === 'attribute' && name === 'class') node.classes.add(value);
  else if (kind === 'attribute' && (value || !node.attributes.has(name)))
    node.attributes.set(name, value);
}

function hasAttribute(node: Node, { name, operator, value = '', insensitive }: Simple): boolean {
  const own =
    name === 'class' ? [...node.classes].join(' ') || undefined : node.attributes.get(name);
  if (own === undefined || !operator) return own !== undefined;
  const [text, part] = insensitive ? [own.toLowerCase(), value.toLowerCase()] : [own, value];
  if (operator === '=') return text === part;
  if (operator === '|=') return text === part || text.startsWith(`${part}-`);
  if (part === '') return false;
  if (operator === '~=') return text.split(' ').includes(part);
  if (operator === '^=') return text.startsWith(part);
  return operator === '$=' ? text.endsWith(part) : text.includes(part);
}

function hasSimple(node: Node, simple: Simple): boolean {
  const { kind, name, list } = simple;
  if (kind === 'class') return node.classes.has(name);
  if (kind === 'tag') return node.tag === name;
  if (kind === 'state') return node.states.has(name);
  if (kind === 'attribute') return hasAttribute(node, simple);
  return list!.some((inner) => matches(inner, node)) === (kind === 'is');
}

export function isPseudoElement(node: Node): boolean {
  return node.tag?.startsWith('::') === true;
}

/** `failed` keeps a long selector from trying every way up a long line of ancestors. */
export function matches(
  compounds: Compounds,
  node: Node,
  at = compounds.length - 1,
  failed?: Set<Node>[],
): boolean {
  const compound = compounds[at];
  if (!compound?.simples.every((simple) => hasSimple(node, simple))) return false;
  if (isPseudoElement(node) && compound.simples[0]?.name !== node.tag) return false;
  if (at === 0) return true;
  const { combinator } = compound;
  const step = combinator === ' ' || combinator === '>' ? 'parent' : 'previous';
  if (at > 3) failed ??= [];
  const tried = failed && (failed[at] ??= new Set());
  for (let other = node[step]; other; other = other[step]) {
    if (!tried?.has(other) && matches(compounds, other, at - 1, failed)) return true;
    tried?.add(other);
    if (combinator === '>' || combinator === '+') break;
  }
  return false;
}

/** Whether some theme's switches could make the selector match. It errs towards yes. */
export function mayMatch(
  compounds: Compounds,
  node: Node,
  isSwitch: (simple: Simple) => boolean,
): boolean {
  const has = (other: Node, { simples }: Compounds[number]): boolean =>
    simples.every((simple) =>
      simple.kind === 'is'
        ? simple.list!.some((inner) => inner.length > 0 && mayMatch(inner, other, isSwitch))
        : simple.kind === 'not' || hasSimple(other, simple) || isSwitch(simple),
    );
  const isAround = (compound: Compounds[number]): boolean => {
    for (let other = node.previous ?? node.parent; other; other = other.previous ?? other.parent)
      if (has(other, compound)) return true;
    return false;
  };
  return has(node, compounds.at(-1)!) && compounds.slice(0, -1).every(isAround);
}
