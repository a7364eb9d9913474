import { listen } from './dom.js';
import type { Host } from './host.js';

/**
 * Keeps presses in the element from working the elements around it, as a native control does: a
 * `<summary>`, a `<label>` or a link does not act, and a `draggable` row stays where it is.
 */
export function pressController(host: Host): void {
  let stopListening: (() => void) | undefined;
  const stop = (): void => stopListening?.();
  /** What the event happened on, if that is in the shadow root. */
  function innerTarget(event: Event): Element | undefined {
    const path = event.composedPath();
    return path.includes(host.renderRoot) ? (path[0] as Element) : undefined;
  }

  host.addEventListener('click', (event) => {
    // A radio button has a default action of its own, which takes the place of theirs.
    if (innerTarget(event)?.matches(':not([type=radio])')) event.preventDefault();
  });
  host.addEventListener('keyup', (event) => {
    if (event.key === ' ' && innerTarget(event)?.matches(':not(button,select,[type=radio])'))
      event.preventDefault();
  });
  host.addEventListener('pointerdown', (event) => {
    stop();
    if (!innerTarget(event)?.closest('#picker,#list')) return;
    stopListening = listen(host, ['dragstart', 'pointerup', 'pointercancel'], (next) =>
      next.type === 'dragstart' ? next.preventDefault() : stop(),
    );
  });
  host.addController({ hostDisconnected: stop });
}
