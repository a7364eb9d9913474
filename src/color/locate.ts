export interface Range {
  start: number;
  end: number;
}

/**
 * Takes a range of `source`, which is `text` with its variables substituted, back to `text`. What
 * lies between the first reference and the last is taken to span them all.
 */
export function locate(text: string, source: string, { start, end }: Range): Range {
  if (text === source) return { start, end };
  let head = 0;
  let tail = 0;
  while (head < text.length && text[head] === source[head]) head++;
  while (head + tail < text.length && text.at(-1 - tail) === source.at(-1 - tail)) tail++;
  const shift = text.length - source.length;
  const last = text.length - tail;
  return {
    start: start <= head ? start : start + shift < last ? head : start + shift,
    end: end <= head ? end : Math.max(end + shift, last),
  };
}
