import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../../color/index.js';
import { ratioBadge } from '../badges.js';
import type { ColorInput } from '../color-input.js';
import { nearestWithContrast } from '../constraints.js';
import { find } from '../dom.js';
import { dot, paint } from '../paint.js';
import type { ValueController } from '../value-controller.js';
import { area } from './area.js';
import { channels } from './channels.js';
import type { Selection } from './selection.js';
import { slider } from './slider.js';
import { swatches } from './swatches.js';
import { tools } from './tools.js';

const track = (stops: string[]): TemplateResult =>
  html`<span class="paint" .style=${`--paint:${stops}`}></span>`;

/** Focuses the area; without one, the chosen swatch; without that, the picker itself. */
export function focusPicker(host: ColorInput): void {
  (find(host, '[role=slider],:checked') ?? find(host, '#picker')!).focus({ preventScroll: true });
}

/** Gives the template of one opening of the picker. */
export function panel(
  host: ColorInput,
  state: ValueController,
  selection: Selection,
  hide: () => void,
): () => TemplateResult {
  const { say, entry, color: previous, value } = state;
  const areaSlider = slider(state, selection, 'area', [0, 1]);
  const hueSlider = slider(state, selection, 'track hue', [2]);
  const alphaSlider = slider(state, selection, 'track alpha', [3]);
  const renderArea = area(host, state, selection);
  const renderTools = tools(host, state, selection);
  const renderChannels = channels(host, state, selection);
  const renderSwatches = swatches(host, state);

  function controls(): TemplateResult {
    const { plane, point, color } = selection;
    const [x, y, hue] = point;
    const solid = format({ ...color, alpha: 1 }, color.space);
    const hues = Array.from({ length: 13 }, (_, index) => plane.track(x, y, index * 30));
    return html`${areaSlider(solid, renderArea())}
      <div class="tracks">
        <div part="compare">
          <button
            class="paint"
            title=${say('previous', { value })}
            aria-label=${say('previous', { value })}
            .style=${paint(previous)}
            @click=${() => state.choose(entry)}
          ></button>
          <span class="paint" .style=${paint(state.color)}></span>
        </div>
        ${hueSlider(plane.track(x, y, hue), track(hues))}
        ${host.opaque ? nothing : alphaSlider(solid, track(['#0000', solid]))}
      </div>
      ${renderChannels(renderTools())}`;
  }

  function onFocusOut(event: FocusEvent): void {
    const next = event.relatedTarget as Element | null;
    // A press on the swatch takes focus first, and then its click closes the picker.
    if (next && !(host.shadowRoot!.contains(next) && next.closest('#picker,#swatch'))) hide();
  }

  function fixContrast(): void {
    const text = nearestWithContrast(host, state);
    // The button goes once the color passes.
    focusPicker(host);
    if (text) state.choose(state.read(text));
  }

  const contrast = (): TemplateResult =>
    html`<div part="contrast">
      <span class="paint" .style=${paint(state.background)}>${dot(state.color)}</span>
      ${ratioBadge(host, state)}
      ${
        state.ratio! < host.minContrast
          ? html`<button part="fix" @click=${fixContrast}>${say('fix')}</button>`
          : nothing
      }
    </div>`;

  return () => {
    selection.follow();
    // The `input` events of the fields inside are not the element's.
    return html`<div
      id="picker"
      part="picker"
      popover
      role="dialog"
      tabindex="-1"
      aria-label=${say('picker')}
      @beforetoggle=${(event: ToggleEvent) => event.newState === 'closed' && hide()}
      @focusout=${onFocusOut}
      @input=${(event: Event) => event.stopPropagation()}
    >
      ${host.tokensOnly ? nothing : controls()}${state.background && contrast()}${renderSwatches()}
    </div>`;
  };
}
