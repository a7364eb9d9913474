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
  host.addEventListener('keypress', (event) => {
    if (event.key === 'Enter' && innerTarget(event)?.matches(':not(button,select,#input)'))
      event.preventDefault();
  });
  host.addEventListener('pointerdown', (event) => {
    stop();
    if (!innerTarget(event)?.closest('#picker,#list,#input')) return;
    const stopThis = listen(host, ['dragstart', 'pointerup', 'pointercancel', 'click'], (next) => {
      // After a release outside, the click goes to an element around both.
      if (next.type.startsWith('pointer')) setTimeout(stopThis);
      // Selected text may still be dragged.
      else if (innerTarget(next)?.localName !== 'input') next.preventDefault();
    });
    stopListening = stopThis;
  });
  host.addEventListener('pointerup', stop);
  host.addController({ hostDisconnected: stop });
}
