const SLOTS = 2047;

function hash(word: string): number {
  const last = word.length - 1;
  const sum = word.charCodeAt(0) * 37 + word.charCodeAt(last >> 1);
  return ((sum * 37 + word.charCodeAt(last - (last >> 2))) * 37 + last) & SLOTS;
}

/**
 * A lookup by exact word. A `Map` hashes the whole of a string that it has not seen, and a
 * parser's words are always new.
 */
export function wordTable<T>(entries: Record<string, T>): (word: string) => T | undefined {
  const slots = Array<Slot<T> | undefined>(SLOTS + 1);
  for (const word in entries) slots[hash(word)] = [word, entries[word]!, slots[hash(word)]];
  return (word) => {
    let slot = slots[hash(word)];
    while (slot && slot[0] !== word) slot = slot[2];
    return slot?.[1];
  };
}

type Slot<T> = [word: string, value: T, next: Slot<T> | undefined];
