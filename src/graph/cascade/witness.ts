/** Makes up the simplest element that a selector matches: its witness. */
import { isRoot, type Compounds, type Simple } from '../../read/css/selectors.js';
import type { State } from '../themes/state.js';
import { createNode, give, type Node } from './match.js';

export interface Witness {
  readonly node: Node;
  /** Its ancestors below those that have the theme's variables, outermost first. */
  readonly ancestors: readonly Node[];
  /** It is `html` or `body`, whose variables the theme has already. */
  readonly isRoot: boolean;
}

/** What the selector does not say of the element, but other rules do. */
export interface Extras {
  readonly own: readonly Simple[];
  /** The classes of an ancestor. */
  readonly around: readonly Simple[];
}

function copyOf({ tag, classes, attributes, states }: Node, parent?: Node): Node {
  return {
    tag,
    parent,
    classes: new Set(classes),
    attributes: new Map(attributes),
    states: new Set(states),
  };
}

/** How many of the first compounds are for `html` and `body`. */
export function rootsIn(compounds: Compounds, isSwitch: (simple: Simple) => boolean): number {
  const index = compounds.findIndex(
    ({ simples }) =>
      !simples.some(isRoot) &&
      !(simples.some(isSwitch) && simples.every((one) => one.kind === 'not' || isSwitch(one))),
  );
  return index < 0 ? compounds.length : index;
}

/** `compounds` has no `:is()`. `hosted` puts it in a shadow root. */
export function witnessOf(
  compounds: Compounds,
  roots: number,
  { nodes }: State,
  extras: Extras,
  hosted: boolean,
): Witness {
  const html = copyOf(nodes[0]);
  const body = copyOf(nodes[1], html);
  html.states.delete(':host');
  let node = html;
  compounds.slice(0, roots).forEach(({ simples }, index) => {
    const root = simples.find(isRoot);
    node = (root ? root.name === 'body' : index > 0) ? body : html;
    for (const simple of simples) give(node, simple);
  });
  if (roots === compounds.length) return { node, ancestors: [], isRoot: true };

  const top = compounds[roots]!.combinator === '>' && roots > 0 ? node : copyOf(nodes[2], body);
  node = top;
  const isHost = compounds[roots]!.simples.some(({ name }) => name === ':host');
  if (hosted && !isHost) (node = createNode(undefined, node)).states.add(':host');
  if (extras.around.length > 0) node = createNode(undefined, node);
  for (const simple of extras.around) give(node, simple);
  for (const { combinator, simples } of compounds.slice(roots)) {
    const isSibling = combinator === '+' || combinator === '~';
    const next = createNode(undefined, isSibling ? node.parent : node);
    if (isSibling) next.previous = node;
    node = next;
    for (const simple of simples) give(node, simple);
  }
  for (const simple of extras.own) give(node, simple);
  const ancestors: Node[] = [];
  for (
    let above = node.parent;
    above && above !== top && above.tag !== 'body';
    above = above.parent
  )
    ancestors.unshift(above);
  return { node, ancestors, isRoot: false };
}
