import { textOf, type DataNode } from '../data/node.js';
import type { Adjustment, Value } from '../model.js';
import type { Pointers } from './pointer.js';
import type { ValueReader } from './values.js';

/** Primer's `alpha` beside the value, or a Tokens Studio modifier. `owner` is a mode's override. */
export function readAdjustment(
  token: DataNode,
  owner: DataNode | undefined,
  reader: ValueReader,
  pointers: Pointers,
): Adjustment | undefined {
  const operand = (node: DataNode | undefined, isColor = false): Value | undefined => {
    const value = node && { ...reader.read(node), isColor };
    if (value) reader.members.push(value);
    return value;
  };
  const alpha = owner?.get('alpha') ?? token.get('alpha');
  // Primer's build leaves the color's own alpha where this is 1.
  if (alpha?.value === 1) return undefined;
  if (typeof alpha?.value === 'number') return { type: 'alpha', amount: operand(alpha) };

  let modify = token.get('$extensions')?.get('studio.tokens')?.get('modify');
  if (!modify?.value) return undefined;
  if (typeof modify.value === 'string') {
    const path = operand(modify)?.references[0]?.name.split('.') ?? [];
    const target = pointers.find({ file: '', path }, modify);
    modify = target?.get('$value') ?? target?.get('value');
  }
  const { type, space } = modify?.data ?? {};
  return {
    type: textOf(type),
    space: textOf(space),
    amount: operand(modify?.get('value')),
    color: type === 'mix' ? operand(modify?.get('color'), true) : undefined,
  };
}
