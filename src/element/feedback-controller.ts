import { find, listen } from './dom.js';
import type { Host } from './host.js';
import type { ValueController } from './value-controller.js';

/** Keeps the lines below the field from moving the page while a person is at work in it. */
export function feedbackController(host: Host, state: ValueController): void {
  let stopListening: (() => void) | undefined;

  /** A press elsewhere commits. If that moved the page, the release would miss the button. */
  function holdHeight(): void {
    const { style, offsetHeight } = find(host, '#feedback')!;
    style.height = `${offsetHeight}px`;
    const stop = listen(host, ['pointerup', 'pointercancel'], () => {
      style.height = '';
      stop();
    });
  }

  host.addController({
    // Before the render, the height is known without a layout.
    hostUpdate() {
      const box = find(host, '#feedback');
      const editing = state.gesture && host.isConnected;
      // Notes come and go with each keystroke, and the page below should not bounce with them.
      if (box) box.style.minHeight = editing ? `${box.offsetHeight}px` : '';
      stopListening?.();
      if (editing) stopListening = listen(host, ['pointerdown'], holdHeight);
    },
    hostDisconnected: () => stopListening?.(),
  });
}
