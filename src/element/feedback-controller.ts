import { html, nothing, type TemplateResult } from 'lit';
import type { ColorInput } from './color-input.js';
import type { Fault } from './constraints.js';
import { find, listen } from './dom.js';
import { dot } from './paint.js';
import { nameIn } from './palette.js';
import type { ValueController } from './value-controller.js';

/** Gives the template of the lines below the field: an error with its fix, and quiet notes. */
export function feedbackController(
  host: ColorInput,
  state: ValueController,
): (fault?: Fault) => TemplateResult {
  let stopListening: (() => void) | undefined;

  /** A press elsewhere commits. If that moved the page, the release would miss the button. */
  function holdHeight(): void {
    const { style, offsetHeight } = find(host, '#feedback')!;
    style.height = `${offsetHeight}px`;
    const stop = listen(['pointerup', 'pointercancel'], () => {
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
      if (editing) stopListening = listen(['pointerdown'], holdHeight);
    },
    hostDisconnected: () => stopListening?.(),
  });

  /** Points at the wrong characters, where they are only a part of a line of text. */
  function excerpt(): unknown {
    const { text } = state;
    const { start, end = 0 } = state.entry.problem ?? {};
    const wrong = text.slice(start, end);
    if (!wrong || wrong === nameIn(text) || text.length > 200) return nothing;
    const [before, after] = [text.slice(0, start), text.slice(end)];
    return html`<code part="excerpt" dir="ltr">${before}<u>${wrong}</u>${after}</code>`;
  }

  function fix(text?: string): unknown {
    if (!text) return nothing;
    const entry = state.read(text);
    const accept = (): void => {
      host.focus();
      state.choose(entry);
    };
    return html`<button part="fix" @click=${accept}>
      ${dot(entry.color)}<bdi>${state.say('use', { suggestion: entry.token ?? text })}</bdi>
    </button>`;
  }

  return (fault) => {
    const { say, value } = state;
    const text = host.contrastWith;
    const notes = (state.entry.notes ?? []).map(({ code, message }) =>
      say(code, { message, value }, 'note'),
    );
    if (state.clipped) notes.push(say('clipped', { value }));
    if (text && !state.background) notes.push(say('bad-background', { text }));
    return html`<div id="feedback">
      <div id="error" role="alert">${fault && html`<p part="error">${fault.message}</p>`}</div>
      ${fault && [excerpt(), fix(fault.suggest?.())]}
      <div id="notes" aria-live="polite">
        ${notes.map((note) => html`<p part="note">${note}</p>`)}
      </div>
    </div>`;
  };
}
