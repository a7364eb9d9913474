/** A preprocessor's stylesheet as a tree, which is what its scopes, mixins and loops need. */
import type { Definition, Directive } from '../model.js';
import type { Place } from '../source.js';

export interface DeclarationNode {
  readonly kind: 'declaration';
  /** As it is written. */
  readonly property: string;
  readonly definition: Definition;
  readonly isDefault: boolean;
  readonly isGlobal: boolean;
  /** Sass's nested properties, or Less's detached ruleset. */
  readonly children?: Outline;
}

export interface RuleNode {
  readonly kind: 'rule';
  readonly selector: string;
  readonly children: Outline;
}

export interface AtRuleNode extends Directive {
  readonly kind: 'at-rule';
  /** Its text is `params`. */
  readonly place: Place;
  /** The usage that has the references in `params`. */
  readonly definition?: Definition;
  readonly children?: Outline;
}

export type OutlineNode = DeclarationNode | RuleNode | AtRuleNode;

export type Outline = readonly OutlineNode[];

export function* nodesIn(outline: Outline): Generator<OutlineNode> {
  const pending = outline.toReversed();
  for (let node; (node = pending.pop());) {
    yield node;
    for (const child of node.children?.toReversed() ?? []) pending.push(child);
  }
}
