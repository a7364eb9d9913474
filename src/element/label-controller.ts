import type { ReactiveController } from 'lit';
import type { ColorInput } from './color-input.js';

/**
 * Carries the name and description that the page gives the element to the field inside it, since
 * ids don't reach across a shadow root.
 */
export class LabelController implements ReactiveController {
  name = '';
  description = '';

  readonly #host: ColorInput;
  #observer?: MutationObserver;

  constructor(host: ColorInput) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Finds the labels again, and follows their text from then on. */
  readonly refresh = (): void => {
    const host = this.#host;
    if (!host.isConnected) return;
    const observer = (this.#observer ??= new MutationObserver(this.refresh));
    const textOf = (nodes: Iterable<Node | null>): string =>
      [...nodes]
        .map((node) => {
          if (node) observer.observe(node, { subtree: true, childList: true, characterData: true });
          return node?.textContent;
        })
        .join(' ')
        .trim();
    const referred = (attribute: string): string =>
      textOf(
        (host.getAttribute(attribute)?.split(/\s+/) ?? []).map((id) =>
          (host.getRootNode() as Document).getElementById(id),
        ),
      );

    observer.disconnect();
    this.name = referred('aria-labelledby') || host.ariaLabel || textOf(host.labels);
    this.description = referred('aria-describedby');
    host.requestUpdate();
  };
}
