/** CSS Modules' `@value`, which names a value or takes names from another file. */
import type { ChildNode } from './nodes.js';

export interface ValueImport {
  /** A quoted path, or the name of a value that is one. */
  readonly from: string;
  /** The other file's name for each name that this file has. */
  readonly names: ReadonlyMap<string, string>;
}

/** The name and what follows it, up to the value. */
export const VALUE_LABEL = /^([a-z_][-\w]*)(?:\s*:\s*|\s+)/i;

export function valueImportOf(params: string): ValueImport | undefined {
  const match = /\sfrom\s+("[^"]*"|'[^']*'|[-\w]+)$/.exec(params);
  const list = params.slice(0, match?.index);
  if (!match || /[^-\w\s,()]/.test(list)) return undefined;
  const names = new Map<string, string>();
  for (const [, theirs, ours] of list.matchAll(/([-\w]+)(?:\s+as\s+([-\w]+))?/g))
    names.set(ours ?? theirs!, theirs!);
  return { from: match[1]!, names };
}

/** The names that the `@value` rule with these parameters gives. */
export function valueNamesOf(params: string): string[] {
  const imported = valueImportOf(params);
  return imported ? [...imported.names.keys()] : (VALUE_LABEL.exec(params)?.slice(1) ?? []);
}

/** What each `@value` of a stylesheet says after its name. */
export function valuesIn(nodes: readonly ChildNode[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const node of nodes) {
    if (node.type !== 'atrule' || node.name !== 'value') continue;
    const params = node.params.trim();
    for (const name of valueNamesOf(params)) values.set(name, params.replace(VALUE_LABEL, ''));
  }
  return values;
}
