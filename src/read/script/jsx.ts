/** JSX's elements, in the form that markup's have too. */
import type { JSXElement, Node } from '@babel/types';
import { showsNoText, type Element } from './element.js';
import { bare } from './nodes.js';

export function nameOf(node: Node): string {
  if (node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'JSXOpeningElement' || node.type === 'JSXAttribute') return nameOf(node.name);
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`;
  return node.type === 'JSXMemberExpression' ? `.${node.property.name}` : '';
}

function headOf({ openingElement }: JSXElement, text: string): Omit<Element, 'content'> {
  return {
    tag: nameOf(openingElement),
    attributes: openingElement.attributes.map((node) => [
      nameOf(node),
      'value' in node && node.value ? text.slice(node.value.start!, node.value.end!) : '',
    ]),
  };
}

export function elementOf(node: JSXElement, text: string): Element {
  const children: Node[] = [...node.children];
  let content: Element['content'] = 'nothing';
  for (let next; content !== 'text' && (next = children.pop());) {
    const child = bare(next);
    if (child.type === 'ConditionalExpression') children.push(child.consequent, child.alternate);
    else if (child.type === 'LogicalExpression' && child.operator === '&&')
      children.push(child.right);
    else if (child.type === 'JSXElement')
      content = showsNoText(headOf(child, text)) ? 'icons' : 'text';
    else if (
      child.type === 'JSXText'
        ? child.value.trim()
        : !/^(NullLiteral|JSXEmptyExpression)$/.test(child.type)
    )
      content = 'text';
  }
  return { ...headOf(node, text), content };
}
