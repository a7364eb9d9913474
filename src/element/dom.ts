import type { ColorInput } from './color-input.js';

/** The first match in the element's shadow root, if it has rendered one. */
export const find = <T extends HTMLElement>(host: ColorInput, selector: string): T | undefined =>
  host.shadowRoot?.querySelector<T>(selector) ?? undefined;

/** The element with this id, in the tree that the element is in. */
export const byId = (host: ColorInput, id: string | null): HTMLElement | null =>
  (host.getRootNode() as Document).getElementById?.(id ?? '');

/** Listens on the window, ahead of the page's own elements, until the result is called. */
export function listen<T extends keyof WindowEventMap>(
  types: T[],
  listener: (event: WindowEventMap[T]) => void,
  capture = true,
): () => void {
  types.forEach((type) => addEventListener(type, listener, capture));
  return () => types.forEach((type) => removeEventListener(type, listener, capture));
}

/** Writes an input's text only if it differs, since a write can move the caret or end an IME. */
export function showText(input: HTMLInputElement, text: string): void {
  if (input.value !== text) input.value = text;
}
