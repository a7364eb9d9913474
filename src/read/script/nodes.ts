/** Small questions about Babel's nodes. */
import type { CallExpression, MemberExpression, Node, ObjectProperty } from '@babel/types';
import type { Range } from '../model.js';

export function rangeOf(node: Node): Range {
  return { start: node.start!, end: node.end! };
}

const CASTS =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression|JSXExpressionContainer)$/;

/** The expression without the casts around it. */
export function bare(node: Node): Node {
  while (CASTS.test(node.type)) node = (node as { expression: Node }).expression;
  return node;
}

export function isMember(node: Node): node is MemberExpression {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function isCall(node: Node): node is CallExpression {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
}

/** The value of a string or a number that is written out. */
export function literalOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value);
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]!.value.cooked ?? undefined;
}

/** The name of a property, or of the member that is asked for, if it is written out. */
export function keyOf(node: ObjectProperty | MemberExpression): string | undefined {
  const key = node.type === 'ObjectProperty' ? node.key : node.property;
  return !node.computed && key.type === 'Identifier' ? key.name : literalOf(bare(key));
}

/** The members of an object literal whose names are written out. */
export function entriesOf(node: Node | undefined): [name: string, value: Node][] {
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property): [string, Node][] => {
    if (property.type !== 'ObjectProperty') return [];
    const name = keyOf(property);
    return name === undefined ? [] : [[name, property.value]];
  });
}

/** `styled`, `div` and `attrs` for `styled.div.attrs({})`. What has no name is `''`. */
export function pathOf(node: Node): string[] {
  const path: string[] = [];
  for (node = bare(node); isMember(node) || isCall(node);) {
    if (isMember(node)) path.push(keyOf(node) ?? '');
    node = bare(isMember(node) ? node.object : node.callee);
  }
  path.push(node.type === 'Identifier' ? node.name : '');
  return path.reverse();
}

/** What a function gives, if that is one expression. */
export function resultOf(node: Node): Node | undefined {
  if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression')
    return undefined;
  if (node.body.type !== 'BlockStatement') return node.body;
  const statements = node.body.body.filter(({ type }) => type !== 'VariableDeclaration');
  const [only] = statements;
  return (only?.type === 'ReturnStatement' && only.argument) || undefined;
}

/** Over half of all nodes are of these types, which hold no expression. */
const LEAVES = new Set(
  `Identifier NumericLiteral TemplateElement JSXIdentifier JSXText JSXClosingElement
  ImportSpecifier TSTypeAnnotation TSInterfaceDeclaration TSTypeAliasDeclaration
  TSTypeParameterInstantiation`.split(/\s+/),
);

/** Visits a tree but for its leaves, parents first. It has its own stack, as sums nest without bound. */
export function walk<State>(
  root: Node,
  first: State,
  visit: (node: Node, state: State) => State,
): void {
  const nodes = [root];
  const states = [first];
  for (let node; (node = nodes.pop());) {
    const state = visit(node, states.pop()!);
    for (const child of Object.values(node) as (Node | (Node | null)[] | null)[]) {
      if (typeof child !== 'object' || child === null) continue;
      if (Array.isArray(child)) {
        for (const item of child)
          if (item && !LEAVES.has(item.type)) states[nodes.push(item) - 1] = state;
      } else if (child.type && !LEAVES.has(child.type)) states[nodes.push(child) - 1] = state;
    }
  }
}
