import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { toRgba, type Color, type Rgba } from '../color/index.js';
import { badges } from './badges.js';
import { byId, find } from './dom.js';
import { entryOf, fromRgba } from './entry.js';
import { feedbackController } from './feedback-controller.js';
import { formController, restore } from './form-controller.js';
import type { Messages } from './messages.js';
import { asFormat } from './notation.js';
import { referenceTo } from './palette.js';
import { pickerController } from './picker/picker-controller.js';
import { pickerStyles } from './picker/styles.js';
import {
  asFlag,
  asNumber,
  reflect,
  reflected,
  upgradeProperties,
  writeAttribute,
} from './reflect.js';
import { fieldStyles } from './styles.js';
import { textController } from './text-controller.js';
import type { ColorFormat, Tokens } from './types.js';
import { ValueController } from './value-controller.js';

const noTokens: Tokens = Object.freeze({});

/**
 * A form field for a color. It reads whatever people type or paste, opens a picker from its swatch,
 * and can know a design system's tokens.
 *
 * @tag color-input
 *
 * @attr {string} list - The id of a `<datalist>` of colors to offer.
 * @attr {string} form - The id of the form, for an element outside it.
 * @attr {boolean} autofocus - Focuses the field when the page loads or its dialog opens.
 *
 * @fires {Event} input - The person changed the text or the color.
 * @fires {Event} change - The person committed another value.
 * @fires {ColorEvent} rgba-input - The color changed while the person was typing or dragging.
 * @fires {ColorEvent} rgba-change - The person committed another color.
 * @fires {Event} invalid - A check found the value invalid.
 *
 * @csspart label - The text of the `label` attribute.
 * @csspart field - The box around the swatch and the text.
 * @csspart input - The text input.
 * @csspart swatch - The live color, which opens the picker.
 * @csspart token - The token's name in the field.
 * @csspart ratio - The contrast ratio in the field.
 * @csspart error - The error message.
 * @csspart excerpt - The typed text with its wrong characters marked.
 * @csspart fix - A button that mends an error.
 * @csspart note - A note on what was repaired, clamped or clipped.
 * @csspart suggestions - The list of suggestions.
 * @csspart option - One suggestion.
 * @csspart picker - The picker's popover.
 * @csspart area - The color area.
 * @csspart edge - Any line on the area, an SVG path.
 * @csspart srgb-edge - The edge of sRGB.
 * @csspart p3-edge - The edge of Display P3, filled on the side beyond it.
 * @csspart contrast-edge - The edge of the colors that have too little contrast.
 * @csspart track - The hue or the alpha slider.
 * @csspart hue - The hue slider.
 * @csspart alpha - The alpha slider.
 * @csspart thumb - The ring on the area or on a slider.
 * @csspart compare - The previous and the new color.
 * @csspart notation - The notation switch.
 * @csspart gamut - The name of the smallest gamut that holds the color.
 * @csspart tool - The eyedropper or the copy button.
 * @csspart eyedropper - The eyedropper button.
 * @csspart copy - The copy button.
 * @csspart channel - A number or hex input in the picker.
 * @csspart contrast - The picker's row about contrast.
 * @csspart swatches - The grid of tokens and `list` colors.
 * @csspart preset - One color in that grid.
 *
 * @cssstate empty - The field has no text.
 * @cssstate invalid - An error is showing.
 * @cssstate open - The picker is open.
 * @cssstate token - The color is a token.
 *
 * @cssprop --color-input-background - The background of the field and its popovers.
 * @cssprop --color-input-color - The text on that background.
 * @cssprop --color-input-border-color - The field's border.
 * @cssprop --color-input-accent-color - Focus rings.
 * @cssprop --color-input-error-color - Error text, and an invalid field's border.
 * @cssprop [--color-input-radius=0.5em] - The field's corners. The popovers' follow.
 * @cssprop [--color-input-height=2.375em] - The field's height.
 * @cssprop [--color-input-picker-width=288px] - The picker's width.
 * @cssprop [--color-input-area-height=172px] - The color area's height.
 */
export class ColorInput extends LitElement {
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [fieldStyles, pickerStyles];

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...reflected,
      'id',
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
    ];
  }

  /** The name under which the form submits `value`. */
  @reflect('name') name!: string;
  /** The color at first and after the form is reset. */
  @reflect('value') defaultValue!: string;
  /** A visible label. An outside `<label>` or `aria-label` names the field just as well. */
  @reflect('label') label!: string;
  /** A hint shown in the empty field. */
  @reflect('placeholder') placeholder!: string;
  /** How `value` is written: `hex` by default, any other notation, `auto` or `token`. */
  @reflect('format', asFormat) format!: ColorFormat;
  /** Makes an empty field invalid. */
  @reflect('required', asFlag) required!: boolean;
  /** Turns the field off, and leaves it out of the form's data. */
  @reflect('disabled', asFlag) disabled!: boolean;
  /** Lets a person read and copy the color, but not change it. */
  @reflect('readonly', asFlag) readOnly!: boolean;
  /** Makes a translucent color invalid, and leaves alpha out of the picker. */
  @reflect('opaque', asFlag) opaque!: boolean;
  /** Takes only valid CSS and tokens, and repairs nothing. */
  @reflect('strict', asFlag) strict!: boolean;
  /** Shows the field and its swatch, with no picker. */
  @reflect('no-picker', asFlag) noPicker!: boolean;
  /** Makes any color that is not in `tokens` invalid. */
  @reflect('tokens-only', asFlag) tokensOnly!: boolean;
  /** A background, as a color or a token. The field shows its WCAG 2 contrast with the color. */
  @reflect('contrast-with') contrastWith!: string;
  /** The least valid contrast with `contrast-with`, such as 4.5. */
  @reflect('min-contrast', asNumber) minContrast!: number;

  readonly #state: ValueController = new ValueController(this, () => this.#form.sync());
  readonly #form = formController(this, this.#state);
  readonly #text = textController(this, this.#state);
  readonly #feedback = feedbackController(this, this.#state);
  readonly #picker = pickerController(this, this.#state);
  #tokens = noTokens;
  #messages: Messages = {};

  constructor() {
    super();
    upgradeProperties(this);
    this.#state.refresh();
  }

  /**
   * The color as the form submits it, written in `format`; `''` when the field is empty or
   * unreadable. It can be set to anything that a person could type.
   */
  get value(): string {
    return this.#state.value;
  }
  set value(text: string | null | undefined) {
    this.#state.write(this.#state.read(`${text ?? ''}`));
  }

  /** The color as sRGB channels 0-255 and alpha 0-1, or `null`. */
  get valueAsRgba(): Rgba | null {
    const { color } = this.#state;
    return color && toRgba(color);
  }
  set valueAsRgba(rgba: (Omit<Rgba, 'a'> & { a?: number }) | null | undefined) {
    const entry = entryOf(rgba && fromRgba(rgba), 'valueAsRgba');
    const current = this.valueAsRgba;
    // Writing back what was read must not clip a wide-gamut color.
    if (!rgba || JSON.stringify(toRgba(entry.color!)) !== JSON.stringify(current))
      this.#state.write(entry);
  }

  /** The color as the data that `truehue/color` works on, or `null`. */
  get valueAsColor(): Color | null {
    return this.#state.color;
  }
  set valueAsColor(color: Color | null | undefined) {
    this.#state.write(entryOf(color, 'valueAsColor'));
  }

  /** The design system's colors by name. Set a new object to change them, as for a new theme. */
  get tokens(): Tokens {
    return this.#tokens;
  }
  set tokens(tokens: Tokens | null | undefined) {
    if (tokens === this.#tokens) return;
    this.#tokens = tokens ?? noTokens;
    this.#state.reread();
  }

  /** The name of the token that was chosen or that the color equals, or `null`. */
  get token(): string | null {
    return this.#state.token?.name ?? null;
  }
  set token(name: string | null | undefined) {
    if (name || this.token) this.value = name && referenceTo(name);
  }

  /** Replacements for any text that the element shows or speaks, by code. */
  get messages(): Messages {
    return this.#messages;
  }
  set messages(messages: Messages | null | undefined) {
    this.#messages = messages ?? {};
    this.#form.sync();
  }

  /** The `<datalist>` whose colors are offered. Setting an id sets the attribute. */
  get list(): HTMLDataListElement | null {
    const list = byId(this, this.getAttribute('list'));
    return list instanceof HTMLDataListElement ? list : null;
  }
  // React sets a prop as a property wherever the element has one of that name.
  set list(id: string | null | undefined) {
    writeAttribute(this, 'list', id);
  }

  /** The form that the element belongs to. Setting an id sets the attribute. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }
  set form(id: string | null | undefined) {
    writeAttribute(this, 'form', id);
  }

  /** The outside `<label>`s that name the element. */
  get labels(): NodeList {
    return this.#form.internals.labels;
  }

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  /** Why the value is invalid, or `''`. */
  get validationMessage(): string {
    return this.willValidate ? this.#form.internals.validationMessage : '';
  }

  /** Whether the form checks the element: not while it is disabled or read-only. */
  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  /** Returns whether the value is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#form.internals.checkValidity();
  }

  /** As `checkValidity`, and shows the person what is wrong. */
  reportValidity(): boolean {
    return this.#form.internals.reportValidity();
  }

  /** Makes the element invalid with this message, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.#form.sync(`${message}`);
  }

  /** Focuses the text, also from the swatch or the picker. */
  override focus(options?: FocusOptions): void {
    find(this, 'input')?.focus(options);
  }

  /** Selects the field's text. */
  select(): void {
    if (this.hasUpdated) this.performUpdate();
    find<HTMLInputElement>(this, 'input')?.select();
  }

  /** Opens the picker. Like a native input's, it throws while disabled or read-only. */
  showPicker(): void {
    if (this.#state.locked) {
      throw new DOMException('showPicker() needs a field that can be edited.', 'InvalidStateError');
    }
    if (!this.isConnected) return;
    this.#picker.show();
    this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#state.reread();
    // A native input can be focused and validated as soon as it is in the page.
    this.performUpdate();
    this.#form.sync();
    // A label, a slot or a stylesheet that comes after the element is there by the next frame.
    requestAnimationFrame(() => this.isConnected && this.#state.reread());
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const state = this.#state;
    if (name === 'format' && text && text.toLowerCase() !== this.format) {
      console.warn(`<${this.localName}>: format="${text}" is unknown, so hex is used.`);
    }
    if (name === 'value' && !state.dirty) this.formResetCallback();
    else if (name === 'strict') state.reread();
    else state.refresh();
  }

  /** @internal */
  formResetCallback(): void {
    const state = this.#state;
    state.dirty = false;
    state.assign(state.read(this.defaultValue));
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#state.disabled = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(saved: string): void {
    restore(this.#state, saved);
  }

  protected override render(): TemplateResult {
    const fault = this.#form.shownFault();
    // The swatch comes after the text, so that focus goes to the text first; CSS draws it before.
    return html`${this.label ? html`<label part="label" for="input">${this.label}</label>` : nothing}
      <div id="field" part="field">
        ${this.#text(!!fault)}${badges(this, this.#state)}${this.#picker.render()}
      </div>
      ${this.#feedback(fault)}`;
  }

  protected override updated(): void {
    const { text, token } = this.#state;
    const { internals, shownFault } = this.#form;
    const states = { empty: !text, invalid: shownFault(), open: find(this, '#picker'), token };
    for (const [name, on] of Object.entries(states)) internals.states[on ? 'add' : 'delete'](name);
    find(this, '#ratio')?.style.setProperty('flood-color', this.contrastWith);
  }
}
