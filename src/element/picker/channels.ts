import { html, noChange, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { format } from '../../color/index.js';
import type { Component, Notation } from '../../color/types.js';
import { clamp, roundTo } from '../../color/numbers.js';
import type { ColorInput } from '../color-input.js';
import type { ValueController } from '../value-controller.js';
import { alpha, channelsOf, offered, stepsFor, type Axis } from './axes.js';
import type { Selection } from './selection.js';

/** The notation switch and its fields. */
export class Channels {
  readonly #host: ColorInput;
  readonly #state: ValueController;
  readonly #selection: Selection;
  /** The field that is being typed in, whose text is left alone until it is committed. */
  #typing?: number;
  /** Alpha before the hex field was typed in: on the way to six digits, four would change it. */
  #alpha: Component = 1;

  constructor(host: ColorInput, state: ValueController, selection: Selection) {
    this.#host = host;
    this.#state = state;
    this.#selection = selection;
  }

  readonly commit = (): void => {
    this.#typing = undefined;
    this.#state.commit();
    this.#host.requestUpdate();
  };

  renderSwitch(): TemplateResult {
    const selection = this.#selection;
    const choose = (event: Event): void => {
      selection.notation = (event.target as HTMLSelectElement).value as Notation;
      this.#host.requestUpdate();
    };
    return html`<select part="notation" aria-label=${this.#state.say('notation')} @change=${choose}>
      ${[...new Set([...offered, selection.notation, this.#state.notation])].map(
        (notation) =>
          html`<option value=${notation} .selected=${live(notation === selection.notation)}>
            ${this.#nameOf(notation)}
          </option>`,
      )}
    </select>`;
  }

  renderFields(): TemplateResult {
    const selection = this.#selection;
    const { notation, point } = selection;
    const fields =
      notation === 'hex'
        ? [this.#hexField()]
        : selection.channels.map((value, index) =>
            this.#numberField(index, channelsOf(notation)[index]!, value),
          );
    if (!this.#host.opaque) fields.push(this.#numberField(3, alpha, point[3]));
    return html`<div class="channels" dir="ltr" @change=${this.commit} @focusout=${this.commit}>
      ${fields}
    </div>`;
  }

  #nameOf(notation: Notation): string {
    return this.#state.say(notation, { message: notation.toUpperCase() });
  }

  #text(index: number, text: string): unknown {
    return this.#typing === index ? noChange : live(text);
  }

  #hexField(): TemplateResult {
    const selection = this.#selection;
    const { color } = selection;
    const onInput = (event: Event): void => {
      const typed = this.#state.read((event.target as HTMLInputElement).value, false).color;
      this.#typing = 0;
      // Six digits say nothing of alpha, which has its own field.
      if (typed) selection.setColor(typed.alpha === 1 ? { ...typed, alpha: this.#alpha } : typed);
    };
    return html`<input
      class="hex"
      part="channel"
      aria-label=${this.#nameOf('hex')}
      autocomplete="off"
      spellcheck="false"
      .value=${this.#text(0, format({ ...color, alpha: 1 }, 'hex'))}
      @focus=${() => (this.#alpha = color.alpha)}
      @input=${onInput}
    />`;
  }

  #numberField(index: number, axis: Axis, value: number): TemplateResult {
    const { label, min, max, step, digits } = axis;
    const name = this.#state.say(label);
    const set = (to: number): void => this.#selection.setChannel(index, clamp(to, min, max));
    const onInput = (event: Event): void => {
      const typed = (event.target as HTMLInputElement).valueAsNumber;
      this.#typing = index;
      if (!isNaN(typed)) set(typed);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (!/Up$|Down$/.test(event.key)) return;
      event.preventDefault();
      set(roundTo(value + stepsFor(event) * step, digits));
      this.commit();
    };
    return html`<label class="channel" title=${name}>
      <span aria-hidden="true">${axis === alpha ? '%' : [...name][0]}</span>
      <input
        part="channel"
        type="number"
        step="any"
        aria-label=${name}
        .value=${this.#text(index, `${roundTo(value, digits)}`)}
        @input=${onInput}
        @keydown=${onKey}
      />
    </label>`;
  }
}
