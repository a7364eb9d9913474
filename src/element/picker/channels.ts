import { html, noChange, type TemplateResult } from 'lit';

import { format } from '../../color/index.js';
import { clamp, roundTo } from '../../color/numbers.js';
import type { Component, Notation } from '../../color/types.js';
import type { ColorInput } from '../color-input.js';
import { showText } from '../dom.js';
import type { ValueController } from '../value-controller.js';
import { alpha, channelsOf, offered, stepsFor, type Axis } from './axes.js';
import type { Selection } from './selection.js';

/** Gives the template of the notation switch, with `tools` beside it, and the notation's fields. */
export function channels(
  host: ColorInput,
  state: ValueController,
  selection: Selection,
): (tools: unknown) => TemplateResult {
  const { say } = state;
  const notations = [...new Set([...offered, selection.notation])];

  /** The field that is being typed in, whose text is left as it is until it is committed. */
  let typing = -1;
  /** Alpha before the typing began: on the way to six hex digits, four would change it. */
  let alphaBefore: Component;

  /** What each field shows when it is not being typed in. */
  const texts: string[] = [];

  function field(index: number, value: number | string, axis?: Axis): TemplateResult {
    const name = say(axis?.label ?? 'hex');
    const set = (to: number): void => selection.setChannel(index, clamp(to, axis!.min, axis!.max));

    async function commit({ target }: Event): Promise<void> {
      typing = -1;
      state.commit();
      await host.updateComplete;
      // Text that changed nothing, such as 300 for 255, is not replaced by a render.
      showText(target as HTMLInputElement, texts[index]!);
    }

    function onInput(event: Event): void {
      const text = (event.target as HTMLInputElement).value;
      if (typing < 0) alphaBefore = selection.color.alpha;
      typing = index;
      if (axis) return text ? set(+text) : undefined;
      const { color } = state.read(text, false);
      if (color) selection.setColor(color.alpha === 1 ? { ...color, alpha: alphaBefore } : color);
    }

    function onKey(event: KeyboardEvent): void {
      if (!axis || !/Up|Down/.test(event.key)) return;
      event.preventDefault();
      set(roundTo(+value + stepsFor(event) * axis.step, axis.digits));
      void commit(event);
    }

    texts[index] = `${axis ? roundTo(+value, axis.digits) : value}`;
    return html`<label class=${axis ? 'channel' : 'channel hex'} title=${name}>
      <small aria-hidden="true">${axis === alpha ? '%' : axis && [...name][0]}</small>
      <input
        part="channel"
        type=${axis ? 'number' : 'text'}
        step="any"
        spellcheck="false"
        aria-label=${name}
        .value=${typing === index ? noChange : texts[index]}
        @input=${onInput}
        @keydown=${onKey}
        @change=${commit}
        @blur=${commit}
      />
    </label>`;
  }

  function onSwitch(event: Event): void {
    selection.notation = (event.target as HTMLSelectElement).value as Notation;
    host.requestUpdate();
  }

  return (tools) => {
    const { notation, color, point } = selection;
    return html`<div class="tools">
        <select part="notation" aria-label=${say('notation')} @change=${onSwitch}>
          ${notations.map(
            (option) =>
              html`<option value=${option} ?selected=${option === notation}>
                ${say(option)}
              </option>`,
          )}
        </select>
        ${tools}
      </div>
      <div class="channels" dir="ltr">
        ${
          notation === 'hex'
            ? field(0, format({ ...color, alpha: 1 }, 'hex'))
            : selection
                .channels()
                .map((value, index) => field(index, value, channelsOf(notation)[index]))
        }
        ${host.opaque ? '' : field(3, point[3], alpha)}
      </div>`;
  };
}
