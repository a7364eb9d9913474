import { html, nothing } from 'lit';
import { format } from '../../color/index.js';
import type { Host } from '../host.js';
import { paint } from '../paint.js';
import type { Swatch } from '../palette.js';
import { listed } from '../suggestions.js';
import type { ValueController } from '../value-controller.js';

/** Gives the template of the `list`'s colors: radio buttons, so one tab stop. */
export function swatches(host: Host<'list'>, state: ValueController): () => unknown {
  let all: Swatch[] = [];

  return () => {
    if (!state.gesture) all = listed(host, state);
    if (!all[0]) return nothing;
    const current = all.findIndex(({ color }) => format(color, state.notation) === state.value);
    return html`<div part="swatches" role="radiogroup" aria-label=${state.say('swatches')}>
      ${all.map(
        ({ name, text, color }, index) =>
          html`<input
            class="paint"
            part="preset"
            type="radio"
            name="preset"
            tabindex=${index === Math.max(current, 0) ? 0 : nothing}
            title=${name}
            aria-label=${name}
            .checked=${index === current}
            style=${paint(color)}
            @change=${() => state.choose(state.read(text))}
          />`,
      )}
    </div>`;
  };
}
