import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { format } from '../../color/index.js';
import { clamp, roundTo } from '../../color/numbers.js';
import type { Notation } from '../../color/types.js';
import type { Host } from '../host.js';
import { icon } from '../paint.js';
import type { ValueController } from '../value-controller.js';
import { alpha, channelsOf, offered, stepsFor, type Axis } from './axes.js';
import { readHexBox } from './hex-box.js';
import type { Saved, Selection } from './selection.js';

/** The notation switch, with `tools` beside it, and the notation's boxes. */
export function channels(
  host: Host<'opaque'>,
  state: ValueController,
  selection: Selection,
): { follow(): void; render(tools: unknown): TemplateResult } {
  const { say } = state;
  /** The box whose text stays until it is committed, the values that it gave, and the way back. */
  let typing: ({ index: number; values: Set<string> } & Saved) | undefined;
  /** Why a box's text was refused. It stands until the color or the text changes. */
  let refusal: { index: number; message: string; value: string } | undefined;

  function box(index: number, value: number | string, axis?: Axis): TemplateResult {
    const name = say(axis?.label ?? 'hex');
    const set = (to: number): void => selection.setChannel(index, clamp(to, axis!.min, axis!.max));

    /** Makes the text the color, or else puts the color back and says why. */
    function take(text: string, isFinal: boolean): string | undefined {
      if (axis && text) return void set(+text);
      const reading = axis ? say('number-box') : readHexBox(text, isFinal, host.opaque, state);
      if (typeof reading === 'object')
        return void selection.setColor(reading.color, reading.alpha ?? typing!.alpha);
      typing!.revert();
      return reading;
    }

    function onInput(event: Event): void {
      typing ??= { index, values: new Set(), ...selection.save() };
      refusal = undefined;
      take((event.target as HTMLInputElement).value, false);
      // A listener may have answered with a color of its own, and then the typing goes on.
      typing.values.add(state.value);
      host.requestUpdate();
    }

    function commit(event: Event): void {
      if (typing?.index !== index) return;
      const message = take((event.target as HTMLInputElement).value, true);
      typing = undefined;
      state.commit();
      if (message) refusal = { index, message: say('unchanged', { message }), value: state.value };
      host.requestUpdate();
    }

    function onKey(event: KeyboardEvent): void {
      const steps = axis && /Up|Down/.test(event.key) && stepsFor(event);
      if (event.isComposing || !(steps || event.key === 'Enter')) return;
      event.preventDefault();
      if (!steps) return commit(event);
      typing = undefined;
      set(roundTo(+value + steps * axis.step, axis.digits));
      state.commit();
    }

    // Refused hex stays for mending.
    const isRefused = !axis && refusal?.index === index;
    const isTyped = typing?.index === index || isRefused;
    const text = `${axis ? roundTo(+value, axis.digits) : value}`;
    return html`<div class="channel ${axis === alpha ? 'alpha' : axis ? '' : 'hex'}" title=${name}>
      <small aria-hidden="true">${axis === alpha ? '%' : axis && [...name][0]}</small>
      <input
        class=${isTyped ? 'typing' : nothing}
        part="channel"
        type=${axis ? 'number' : 'text'}
        tabindex="0"
        step=${axis ? 'any' : nothing}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-label=${name}
        aria-invalid=${isRefused}
        aria-describedby="refusal"
        .value=${isTyped ? noChange : live(text)}
        @input=${onInput}
        @keydown=${onKey}
        @change=${commit}
        @blur=${commit}
      />
    </div>`;
  }

  function onSwitch(event: Event): void {
    selection.notation = (event.target as HTMLSelectElement).value as Notation;
    refusal = undefined;
    host.requestUpdate();
  }

  /** A reset or a script's color ends the typing. A value that is written back late does not. */
  function follow(): void {
    if (typing && state.gesture && !(state.dirty && typing.values.has(state.value)))
      typing = state.gesture = undefined;
  }

  function render(tools: unknown): TemplateResult {
    const { notation, color, point } = selection;
    if (refusal?.value !== state.value) refusal = undefined;
    return html`<div class="tools">
        <select part="notation" tabindex="0" aria-label=${say('notation')} @change=${onSwitch}>
          ${[...new Set([...offered, state.notation, notation])].map(
            (option) =>
              html`<option value=${option} .selected=${option === notation}>
                ${say(option)}
              </option>`,
          )}
        </select>
        ${icon('open')}${tools}
      </div>
      <div>
        <div class="channels" dir="ltr">
          ${
            notation === 'hex'
              ? box(0, format({ ...color, alpha: 1 }, 'hex'))
              : selection
                  .channels()
                  .map((value, index) => box(index, value, channelsOf(notation)[index]))
          }
          ${host.opaque ? '' : box(3, point[3], alpha)}
        </div>
        <div id="refusal" role="alert">
          ${refusal && html`<p part="picker-error">${refusal.message}</p>`}
        </div>
      </div>`;
  }

  return { follow, render };
}
