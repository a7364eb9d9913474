import { html, nothing, type TemplateResult } from 'lit';

import { format } from '../../color/index.js';
import type { ColorInput } from '../color-input.js';
import { paint } from '../paint.js';
import type { Swatch } from '../palette.js';
import { listed } from '../suggestions.js';
import type { ValueController } from '../value-controller.js';
import { memo } from './memo.js';

/** Thousands of tokens are rendered this many at a time, as the person scrolls. */
const batch = 144;

/** Gives the template of the `list`'s colors and the tokens: radio buttons, so one tab stop. */
export function swatches(host: ColorInput, state: ValueController): () => unknown {
  const fromList = host.tokensOnly ? [] : listed(host, state);
  const cached = memo();
  let count = batch;

  function onScroll(event: Event): void {
    const { scrollTop, scrollHeight, clientHeight } = event.target as Element;
    if (scrollHeight - scrollTop > 2 * clientHeight) return;
    count += batch;
    host.requestUpdate();
  }

  const preset = (swatch: Swatch, checked: boolean): TemplateResult =>
    html`<input
      class="paint"
      part="preset"
      type="radio"
      name="preset"
      title=${swatch.name}
      aria-label=${swatch.name}
      .checked=${checked}
      .style=${paint(swatch.color)}
      @change=${() => state.choose(state.read(swatch.text))}
    />`;

  return () => {
    const { all } = state.palette;
    if (!all[0] && !fromList[0]) return nothing;
    const current =
      state.token ?? fromList.find(({ color }) => format(color, state.notation) === state.value);
    return html`<div
      part="swatches"
      role="radiogroup"
      aria-label=${state.say('swatches')}
      @scroll=${onScroll}
    >
      ${cached([all, count, current], () =>
        [...fromList, ...all].slice(0, count).map((swatch) => preset(swatch, swatch === current)),
      )}
    </div>`;
  };
}
