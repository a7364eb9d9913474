import { html, type TemplateResult } from 'lit';
import type { ColorInput } from '../color-input.js';
import { find, listen } from '../dom.js';
import { float } from '../float.js';
import { paint } from '../paint.js';
import type { ValueController } from '../value-controller.js';

import { focusPicker, panel } from './panel.js';
import { createSelection, type Selection } from './selection.js';

export interface PickerController {
  show(): void;
  /** The swatch, and the picker while it is open. */
  render(): TemplateResult;
}

/** Opens and closes the picker. It has DOM and listeners only while it is open. */
export function pickerController(host: ColorInput, state: ValueController): PickerController {
  /** It outlives an opening, so that a gray keeps its hue. */
  let selection: Selection | undefined;
  let renderPanel: (() => TemplateResult) | undefined;
  let stopListening: () => void;

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    // A dialog around the element stays open, be it the browser's or a script's.
    event.preventDefault();
    event.stopPropagation();
    hide();
  }

  function show(): void {
    if (renderPanel) return;
    state.commit();
    selection ??= createSelection(host, state);
    selection.notation = state.notation;
    renderPanel = panel(host, state, selection, hide);
    stopListening = listen(['keydown'], onKey);
    host.requestUpdate();
  }

  function hide(): void {
    if (!renderPanel) return;
    renderPanel = undefined;
    stopListening();
    if (host.shadowRoot!.activeElement?.closest('#picker'))
      find(host, '#swatch')!.focus({ preventScroll: true });
    if (state.gesture === 'picking') state.commit();
    host.requestUpdate();
  }

  host.addController({
    hostUpdate() {
      if (state.locked || host.noPicker) hide();
    },
    hostUpdated() {
      if (float(host, '#picker', true)) focusPicker(host);
    },
    hostDisconnected: hide,
  });

  return {
    show,
    render: () =>
      host.noPicker
        ? html`<span id="swatch" class="paint" part="swatch" .style=${paint(state.color)}></span>`
        : html`<button
              id="swatch"
              class="paint"
              part="swatch"
              .style=${paint(state.color)}
              tabindex="0"
              aria-label=${state.say('open')}
              popovertarget="picker"
              popovertargetaction="show"
              aria-haspopup="dialog"
              aria-expanded=${!!renderPanel}
              ?disabled=${state.locked}
              @click=${renderPanel ? hide : show}
            ></button
            >${renderPanel?.()}`,
  };
}
