import { useLayoutEffect, useReducer, useRef, type RefObject } from 'react';
import type { ColorInput } from '../element/index.js';

/**
 * Holds the element to `value`, unless that is `undefined`. Text passes through other colors on its
 * way to the one that is meant, so an edit that the app does not take is undone only at the commit.
 * Gives a function to call for each edit.
 */
export function useControlledValue(
  ref: RefObject<ColorInput | null>,
  value: string | null | undefined,
): () => void {
  const [, render] = useReducer((count: number) => count + 1, 0);
  /** What the person did that the next render answers. */
  const cause = useRef<'edit' | 'commit' | undefined>(undefined);
  const written = useRef<typeof value>(undefined);

  function note(what: 'edit' | 'commit'): void {
    if (written.current === undefined) return;
    cause.current = what;
    render();
  }

  useLayoutEffect(() => {
    const element = ref.current!;
    // What was typed before the page hydrated is an edit that the app has yet to hear of.
    const early = element.querySelector('input');
    if (early && early.value !== early.defaultValue && written.current === undefined) {
      written.current = value;
      queueMicrotask(() => element.dispatchEvent(new Event('input', { bubbles: true })));
    }
    const onCommit = (): void => note('commit');
    element.addEventListener('rgba-change', onCommit);
    return () => element.removeEventListener('rgba-change', onCommit);
  }, []);

  useLayoutEffect(() => {
    if (value !== undefined && (value !== written.current || cause.current === 'commit')) {
      // An app that keeps "no color" as `null` does not mean to take away what is being typed.
      ref.current!.value = cause.current ? (value ?? '') : value;
    }
    written.current = value;
    cause.current = undefined;
  });

  return () => note('edit');
}
