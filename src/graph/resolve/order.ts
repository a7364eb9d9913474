export interface Walk<T> {
  readonly isDone: (item: T) => boolean;
  needsOf(item: T): readonly T[];
  /** Called once all that it needs is done, or is in a loop with it. */
  finish(item: T): void;
  /** Each item needs the next, and the last the first. No item is in two loops. */
  loop(items: T[]): void;
}

interface Frame<T> {
  readonly item: T;
  readonly needs: readonly T[];
  next: number;
  /** The depth of the deepest item, up to this one, that is in a loop. */
  looped: number;
}

/** Finishes items after all that they need, on a stack of its own, so chains can be of any length. */
export function finishInOrder<T>(items: Iterable<T>, walk: Walk<T>): void {
  const stack: Frame<T>[] = [];
  const depths = new Map<T, number>();

  function enter(item: T): void {
    const needs = walk.needsOf(item);
    if (needs.length === 0 || needs.every(walk.isDone)) return walk.finish(item);
    depths.set(item, stack.length);
    stack.push({ item, needs, next: 0, looped: stack.at(-1)?.looped ?? -1 });
  }

  for (const item of items) {
    if (!walk.isDone(item)) enter(item);
    while (stack.length > 0) {
      const frame = stack.at(-1)!;
      if (frame.next === frame.needs.length) {
        stack.pop();
        depths.delete(frame.item);
        walk.finish(frame.item);
        continue;
      }
      const need = frame.needs[frame.next++]!;
      if (walk.isDone(need)) continue;
      const depth = depths.get(need);
      if (depth === undefined) enter(need);
      else if (depth > frame.looped) {
        const members = stack.slice(depth);
        members.forEach((member, i) => (member.looped = depth + i));
        walk.loop(members.map((member) => member.item));
      }
    }
  }
}
