import type { Range } from '../model.js';

/** Where a value and its members are written. */
export interface Outline {
  readonly start: number;
  end: number;
  key?: Range;
  readonly members?: Map<string, Outline>;
}

export interface Duplicate {
  readonly name: string;
  readonly first: Range;
  readonly again: Range;
}

/** A parsed JSON, JSONC, JSON5 or YAML file. */
export interface Document {
  readonly value: unknown;
  readonly duplicates: readonly Duplicate[];
  readonly comments: readonly Range[];
  outline(): Outline;
}

/** Adds a member to an outline. As in the data, the last of two with one name wins. */
export function addMember(
  parent: Outline,
  name: string,
  member: Outline,
  duplicates: Duplicate[],
): void {
  const first = parent.members!.get(name)?.key;
  if (first && member.key) duplicates.push({ name, first, again: member.key });
  parent.members!.set(name, member);
}
