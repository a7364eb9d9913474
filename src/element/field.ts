/** The box with the text and the swatch. The controllers listen for its events on the shadow root. */
import { html, isServer, noChange, nothing, type TemplateResult } from 'lit';
import { contrastBadge, tokenBadge } from './badges.js';
import { refocus } from './dom.js';
import type { Host, Settings } from './host.js';
import { icon, paint, style } from './paint.js';
import type { ValueController } from './value-controller.js';

type FieldHost = Host<keyof Settings>;

/** What the controllers add to a field that is in use. */
export interface Extras {
  /** The suggestions while they are open, and the id of the active one. */
  readonly list?: TemplateResult;
  readonly active?: string;
  /** The picker, as a popover or in the page. */
  readonly popover?: TemplateResult;
  readonly inline?: TemplateResult;
  readonly feedback?: unknown;
}

/** The element's own verdict, or else the page's. */
const ariaInvalid = (host: Element, showsError: boolean): string =>
  (!showsError && host.getAttribute('aria-invalid')) || `${showsError}`;

/** In a page, the label controller names the control. */
const serverName = (host: FieldHost, { say }: ValueController): unknown =>
  isServer ? host.getAttribute('aria-label') || host.label || say('field') : noChange;

function text(
  host: FieldHost,
  state: ValueController,
  showsError: boolean,
  { list, active }: Extras,
): TemplateResult {
  const input = html`<input
    id="input"
    part="input"
    role="combobox"
    tabindex="0"
    autocomplete="off"
    autocapitalize="off"
    autocorrect="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-describedby="token ratio error notes description"
    style=${style(state.token ? `width:${state.text.length + 1.5}ch` : '')}
    value=${isServer ? state.text : noChange}
    placeholder=${host.placeholder || nothing}
    aria-label=${serverName(host, state)}
    aria-required=${host.required || (host.getAttribute('aria-required') ?? nothing)}
    aria-invalid=${ariaInvalid(host, showsError)}
    aria-expanded=${!!list}
    aria-controls=${list ? 'list' : nothing}
    aria-activedescendant=${active ?? nothing}
    ?disabled=${state.disabled}
    ?readonly=${host.readOnly}
    ?autofocus=${host.autofocus}
  />`;
  // Until the script loads, an `<input>` inside the element shows in its place.
  return isServer ? html`<slot>${input}</slot>` : input;
}

function swatch(host: FieldHost, state: ValueController, isOpen: boolean): TemplateResult {
  if (host.noPicker || host.appearance === 'inline')
    return html`<span id="swatch" class="paint" part="swatch" style=${paint(state.color)}></span>`;
  return html`<button
    id="swatch"
    class="paint"
    part="swatch"
    tabindex="0"
    aria-haspopup="dialog"
    popovertarget="picker"
    popovertargetaction="show"
    style=${paint(state.color)}
    aria-label=${state.say('open')}
    aria-expanded=${isOpen}
    ?disabled=${state.locked}
  ></button>`;
}

/** Alone, the swatch is the control, which can be reached and read even where it opens nothing. */
function loneSwatch(
  host: FieldHost,
  state: ValueController,
  showsError: boolean,
  isOpen: boolean,
): TemplateResult {
  return html`<button
    id="swatch"
    class="paint"
    part="swatch"
    tabindex="0"
    aria-haspopup="dialog"
    popovertarget="picker"
    popovertargetaction="show"
    aria-describedby="token ratio error notes description"
    style=${paint(state.color)}
    title=${(state.token?.name ?? state.text) || nothing}
    aria-label=${serverName(host, state)}
    aria-invalid=${ariaInvalid(host, showsError)}
    aria-disabled=${host.noPicker || state.locked || nothing}
    aria-expanded=${isOpen}
    ?disabled=${state.disabled}
    ?autofocus=${host.autofocus}
  ></button>`;
}

function clearButton(host: FieldHost, state: ValueController): unknown {
  if (!host.clearable || !state.text || state.locked) return nothing;
  function clear(): void {
    refocus(host);
    state.choose({});
  }
  return html`<button part="clear" tabindex="0" title=${state.say('clear')} @click=${clear}>
    ${icon('fails', state.say('clear'))}
  </button>`;
}

/** The element's whole shadow tree. */
export function field(
  host: FieldHost,
  state: ValueController,
  showsError: boolean,
  extras: Extras,
): TemplateResult {
  const { list, popover, inline, feedback } = extras;
  const isLone = host.appearance === 'swatch';
  const label = host.label
    ? html`<label part="label" for=${isLone ? 'swatch' : 'input'}>${host.label}</label>`
    : nothing;
  const control = isLone
    ? loneSwatch(host, state, showsError, !!popover)
    : text(host, state, showsError, extras);
  const token = isLone ? nothing : tokenBadge(state);
  // The swatch comes after the text, so that focus goes to the text first; CSS draws it before.
  const button = isLone ? nothing : swatch(host, state, !!popover);
  const below = inline ? html`<div>${inline}${feedback}</div>` : feedback;
  // White space between the parts would be nodes in each of a page's fields. The hidden slot
  // reports children that come late.
  // prettier-ignore
  return html`${label}<div id="field" part="field">${control}${token}${contrastBadge(host, state)}${button}${popover ?? list}${clearButton(host, state)}</div>${below}<slot hidden></slot>`;
}
