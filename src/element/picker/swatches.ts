import { html, nothing, type TemplateResult } from 'lit';
import { equivalent } from '../../color/index.js';
import { clamp } from '../../color/numbers.js';
import type { ColorInput } from '../color-input.js';
import { paint } from '../paint.js';
import type { Swatch } from '../palette.js';
import { listed } from '../suggestions.js';
import type { ValueController } from '../value-controller.js';

const columns = 9;
/** Thousands of tokens are rendered this many at a time, as the person scrolls. */
const batch = columns * 12;

/** The grid of the `list`'s colors and the tokens: one tab stop, with arrow keys inside. */
export class Swatches {
  readonly #host: ColorInput;
  readonly #state: ValueController;
  #listed: Swatch[] = [];
  #count = batch;

  constructor(host: ColorInput, state: ValueController) {
    this.#host = host;
    this.#state = state;
  }

  /** Starts an opening of the picker. */
  start(): void {
    this.#listed = this.#host.tokensOnly ? [] : listed(this.#host, this.#state);
    this.#count = batch;
  }

  render(): TemplateResult | typeof nothing {
    const state = this.#state;
    const { color, token, palette, say } = state;
    const swatches = this.#listed.concat(palette.all.slice(0, this.#count)).slice(0, this.#count);
    if (!swatches.length) return nothing;
    const current = token
      ? swatches.indexOf(token)
      : this.#listed.findIndex((swatch) => color && equivalent(swatch.color, color));
    const tabStop = swatches[current] ?? swatches[0];
    return html`<div
      class="swatches"
      part="swatches"
      role="toolbar"
      aria-label=${say('swatches')}
      @keydown=${this.#onKey}
      @scroll=${this.#onScroll}
    >
      ${swatches.map(
        (swatch, index) =>
          html`<button
            class="paint"
            part="preset"
            title=${swatch.name}
            aria-label=${swatch.name}
            aria-pressed=${index === current}
            tabindex=${swatch === tabStop ? 0 : -1}
            .style=${paint(swatch.color)}
            @click=${() => state.choose(state.read(swatch.text))}
          ></button>`,
      )}
    </div>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const grid = event.currentTarget as Element;
    const buttons = [...grid.children] as HTMLElement[];
    const from = buttons.indexOf(event.target as HTMLElement);
    const next = grid.matches(':dir(rtl)') ? -1 : 1;
    const distance = {
      ArrowRight: next,
      ArrowLeft: -next,
      ArrowDown: columns,
      ArrowUp: -columns,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!distance) return;
    event.preventDefault();
    buttons[clamp(from + distance, 0, buttons.length - 1)]!.focus();
  };

  readonly #onScroll = (event: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = event.target as Element;
    if (scrollHeight - scrollTop > 2 * clientHeight) return;
    this.#count += batch;
    this.#host.requestUpdate();
  };
}
