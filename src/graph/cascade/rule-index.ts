/** Finds the rules that may match an element without trying them all. */
import { append } from '../../read/collections.js';
import {
  alternativesOf,
  parseSelector,
  type Compounds,
  type Simple,
} from '../../read/css/selectors.js';
import type { Rule } from './cascade.js';
import { isPseudoElement, type Node } from './match.js';

/** Something that every element which the selector matches has, or has around it. */
function keyOf(compounds: Compounds, isFixed: (simple: Simple) => boolean): string {
  const isPart = compounds.at(-1)?.simples[0]?.name.startsWith('::') === true;
  const simples = compounds.at(isPart ? -2 : -1)?.simples ?? [];
  const around = compounds
    .flatMap((one) => one.simples)
    .findLast((one) => one.kind === 'class' && isFixed(one));
  if (around && simples.every(({ kind }) => kind !== 'class')) return `around ${around.name}`;
  const simple = ['class', 'attribute', 'tag', 'state']
    .map((kind) => simples.find((one) => one.kind === kind && one.name !== 'class'))
    .find((found) => found !== undefined);
  return `${isPart ? '::' : ''}${simple ? `${simple.kind} ${simple.name}` : '*'}`;
}

function keysOf(node: Node): string[] {
  if (isPseudoElement(node)) return keysOf(node.parent!).map((key) => `::${key}`);
  return [
    '*',
    `tag ${node.tag}`,
    ...[...node.classes].map((name) => `class ${name}`),
    ...[...node.attributes.keys()].map((name) => `attribute ${name}`),
    ...[...node.states].map((name) => `state ${name}`),
  ];
}

function* keysAround(node: Node): Generator<string> {
  for (let other: Node | undefined = node; other; other = other.previous ?? other.parent)
    for (const name of other.classes) yield `around ${name}`;
}

export class RuleIndex {
  readonly #byKey = new Map<string, Rule[]>();

  /** `isFixed` says whether an ancestor's class is there or not whatever the theme. */
  constructor(rules: Iterable<Rule>, isFixed: (simple: Simple) => boolean = () => false) {
    for (const rule of rules) {
      const alternatives = rule.block.selectors.flatMap((text) =>
        alternativesOf(parseSelector(text)?.compounds ?? []),
      );
      for (const key of new Set(alternatives.map((one) => keyOf(one, isFixed))))
        append(this.#byKey, key, rule);
    }
  }

  candidatesFor(node: Node): Set<Rule> {
    return new Set(
      [...keysOf(node), ...keysAround(node)].flatMap((key) => this.#byKey.get(key) ?? []),
    );
  }

  /** The rules whose selectors end in an element of this class. */
  ofClass(name: string): readonly Rule[] {
    return this.#byKey.get(`class ${name}`) ?? [];
  }
}
