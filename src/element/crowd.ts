/**
 * A thousand fields that arrive at once would hold up the page while their shadow trees are built.
 * So those on screen are built for the first frame, and the rest in short tasks after it. Their
 * values and their validity don't wait.
 */
import { viewOf } from './dom.js';

/** So many fields are built as they arrive. */
const few = 40;
/** Milliseconds for each task, which leaves room for a frame. */
const slice = 10;

let arrivals = 0;
let isScheduled = false;
const waiting = new Map<Element, () => void>();

function isNearScreen(host: Element): boolean {
  const { top, bottom, width } = host.getBoundingClientRect();
  const { innerHeight } = viewOf(host);
  return width > 0 && bottom > -innerHeight / 4 && top < innerHeight * 1.25;
}

function buildSome(): void {
  const end = performance.now() + slice;
  for (const host of waiting.keys()) {
    if (performance.now() > end) return void setTimeout(buildSome);
    stopWaiting(host)!();
  }
}

function buildVisible(): void {
  isScheduled = false;
  for (const host of [...waiting.keys()].filter(isNearScreen)) stopWaiting(host)?.();
  // One frame on, the first has been painted.
  requestAnimationFrame(() => setTimeout(buildSome));
}

/** Counts a field that joins the page. If it is one of a crowd, `build` is called in its turn. */
export function joinCrowd(host: Element, build: () => void): boolean {
  if (!arrivals) queueMicrotask(() => (arrivals = 0));
  if (++arrivals <= few) return false;
  waiting.set(host, build);
  if (!isScheduled) requestAnimationFrame(buildVisible);
  return (isScheduled = true);
}

export const isWaiting = (host: Element): boolean => waiting.has(host);

/** Takes a field out of the line, and gives its `build` if it was in it. */
export function stopWaiting(host: Element): (() => void) | undefined {
  const build = waiting.get(host);
  waiting.delete(host);
  return build;
}
