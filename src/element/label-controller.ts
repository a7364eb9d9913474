import { isServer } from 'lit';
import type { ColorInput } from './color-input.js';
import { byId } from './dom.js';

/**
 * Gives a function that reads the name and description that the page gives the element. The field
 * inside needs them as text, since ids don't reach across a shadow root.
 */
export function labelController(host: ColorInput): () => [name: string, description: string] {
  let observer: MutationObserver | undefined;
  host.addController({ hostDisconnected: () => observer?.disconnect() });

  const textOf = (nodes: Iterable<Node | null>): string =>
    [...nodes]
      .map((node) => {
        if (node && host.isConnected) {
          observer ??= new MutationObserver(() => host.requestUpdate());
          observer.observe(node, { subtree: true, childList: true, characterData: true });
        }
        return node?.textContent;
      })
      .join(' ')
      .trim();
  const referred = (attribute: string): string =>
    textOf((host.getAttribute(attribute) ?? '').split(/\s/).map((id) => byId(host, id)));

  // A server has no page to look in.
  if (isServer) return () => ['', ''];
  return () => [
    referred('aria-labelledby') || host.ariaLabel || textOf(host.labels),
    referred('aria-describedby'),
  ];
}
