/** Tokens of formats that have no `$value`, where the reader knows each one's name and type. */
import type { DataNode } from '../data/node.js';
import { NONE, type Definition, type Sheet, type Value } from '../model.js';
import { scan } from '../scan.js';

/** The value of a node that holds text, a number or a switch. */
export function plainValue(node: DataNode): Value {
  const { value: data } = node;
  const text = typeof data === 'object' && data !== null ? '{…}' : String(data);
  const value = scan(node, text, 'studio');
  // Such a format may have aliases of its own, which are not known.
  for (const reference of value.references) reference.tentative = true;
  return { ...value, data };
}

export function plainToken(name: string, place: DataNode, value: Value, type?: string): Definition {
  return { name, scope: '', role: 'token', place, value, members: NONE, type };
}

export function plainSheet({ file }: DataNode, path: string, definitions: Definition[]): Sheet {
  return { file, path, layers: [{ mode: NONE, definitions }] };
}
