/** Settles what each alias names, where its dialect lets it be written in more ways than one. */
import { closest } from '../../color/closest.js';
import { groupBy, once, product, productSize } from '../../read/collections.js';
import { DataNode } from '../../read/data/node.js';
import {
  definitionsOf,
  referencesOf,
  type Definition,
  type Reference,
  type Sheet,
  type Value,
} from '../../read/model.js';
import type { Pointers } from '../../read/tokens/pointer.js';
import { isWhole } from '../resolve/token.js';
import { editionOf } from '../types/edition.js';
import { reduce } from '../types/sums.js';

type Names = ReadonlyMap<string, readonly Definition[]>;

/** A nested alias with more readings than this is left without a value. */
const MOST_CHOICES = 256;
const MOST_STEPS = 8;
const MOST_SPELLED = 50;

export function bindAliases(sheets: readonly Sheet[], pointers: Pointers): void {
  const definitions = sheets.flatMap(definitionsOf);
  const names = groupBy(definitions, ({ name }) => name);
  const tops = once(() => new Set([...names.keys()].map((name) => name.split('.', 1)[0])));
  const nested: Reference[] = [];
  const strays: Reference[] = [];
  for (const definition of definitions) {
    for (const reference of referencesOf(definition)) {
      if (reference.syntax !== 'alias' || names.has(reference.name)) continue;
      if (reference.nested) nested.push(reference);
      else if (
        definition.value.dialect === 'studio' ||
        editionOf(definition.place.file) !== '2025.10'
      ) {
        bindLoosely(reference, names);
        if (!names.has(reference.name) && !definition.needsType)
          bindToData(reference, definition, pointers);
        const [top, next] = reference.name.split('.', 2);
        if (reference.tentative && next && tops().has(top)) reference.tentative = false;
        if (!names.has(reference.name) && isOldAlias(reference, definition)) strays.push(reference);
      }
    }
  }
  // Text such as `$gap` may be meant for Sass, but hardly if a token has nearly that name.
  for (const reference of strays.slice(0, MOST_SPELLED)) {
    if (closest(reference.name, names.keys())) reference.tentative = false;
  }
  for (const { name, choices } of nested.map((reference) => reference.nested!)) {
    for (const text of textsOf(name, names, 0)) {
      choices.push({ name: text, syntax: 'alias', start: 0, end: 0 });
    }
  }
}

/** To Style Dictionary, `{ a.b }` and `{a.b.value}` are `{a.b}`, and `{a.b.color}` is a part of it. */
function bindLoosely(reference: Reference, names: Names): void {
  const keys = reference.name.trim().split('.');
  for (let end = Math.min(keys.length, 64); end > 0; end--) {
    const name = keys.slice(0, end).join('.');
    const [owner] = names.get(name) ?? [];
    if (!owner) continue;
    const rest = keys.slice(end);
    const isValue = rest.length === 0 || /^\$?value$/.test(rest[0]!);
    const isComposite =
      owner.value.parts?.has(rest[0]!) || (isAlias(owner.value) && !/^\d/.test(rest[0]!));
    const isBeside = /^(attributes|name|comment|\$?(description|type|extensions))$/.test(rest[0]!);
    if (!isValue && !isComposite && !isBeside) return;
    const part = isValue ? rest.slice(1) : isBeside ? ['..', ...rest] : rest;
    reference.name = name;
    if (part.length > 0) reference.part = part;
    return;
  }
}

/** Style Dictionary also lets an alias name any text or number in its sources. */
function bindToData(reference: Reference, { place }: Definition, pointers: Pointers): void {
  const path = reference.name.split('.');
  const data =
    place instanceof DataNode && path.length > 1
      ? pointers.find({ file: '', path }, place)?.value
      : undefined;
  if (typeof data === 'number' || (typeof data === 'string' && !data.includes('{')))
    reference.constant = `${data}`;
}

const isOldAlias = ({ start }: Reference, { value }: Definition): boolean =>
  value.text?.[start] === '$';

function isAlias(value: Value): boolean {
  return isWhole(value, value.references[0]);
}

/** Every text that a value has in some theme. */
function textsOf({ text, references }: Value, names: Names, steps: number): string[] {
  if (text === undefined || steps > MOST_STEPS || references.length > MOST_STEPS) return [];
  const fillings = references.map(({ name }) => {
    const values = (names.get(name) ?? []).map(({ value }) => value);
    // Only a plain alias is followed further, so that the work cannot multiply at each step.
    const simple = values
      .filter((value) => value.references.length < 2)
      .slice(0, steps > 0 ? 2 : MOST_CHOICES);
    const texts = simple.flatMap((value) => textsOf(value, names, steps + 1));
    return [...new Set([...texts, ...texts.map(reduce)])];
  });
  if (productSize(fillings) > MOST_CHOICES) return [];
  return product(fillings).map((picked) =>
    references.reduceRight(
      (all, { start, end }, i) => all.slice(0, start) + picked[i] + all.slice(end),
      text,
    ),
  );
}
