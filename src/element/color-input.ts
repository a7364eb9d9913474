import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toRgba, type Color, type Rgba } from '../color/index.js';
import { shownRatio } from './constraints.js';
import { entryOf, fromRgba } from './entry.js';
import { FeedbackController } from './feedback-controller.js';
import { FormController } from './form-controller.js';
import { LabelController } from './label-controller.js';
import type { Messages } from './messages.js';
import { formatNamed } from './notation.js';
import { icon, paint } from './paint.js';
import { referenceTo } from './palette.js';
import { PickerController } from './picker/picker-controller.js';
import { pickerStyles } from './picker/styles.js';
import { reflect, upgradeProperties, writeAttribute } from './reflect.js';
import { fieldStyles } from './styles.js';
import { SuggestionController } from './suggestion-controller.js';
import { TextController } from './text-controller.js';
import type { ColorFormat, Tokens } from './types.js';
import { ValueController } from './value-controller.js';

const noTokens: Tokens = Object.freeze({});

/**
 * A form field for a color. It reads whatever people type or paste, opens a picker from its swatch,
 * and can know a design system's tokens.
 */
export class ColorInput extends LitElement {
  static readonly formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [fieldStyles, pickerStyles];

  static override get observedAttributes(): string[] {
    const own =
      'value format strict required readonly placeholder label opaque no-picker tokens-only ' +
      'contrast-with min-contrast id aria-label aria-labelledby aria-describedby';
    return [...super.observedAttributes, ...own.split(' ')];
  }

  /** The name under which the form submits `value`. */
  @reflect('name') name!: string;
  /** The color at first and after the form is reset. */
  @reflect('value') defaultValue!: string;
  /** A visible label. An outside `<label>` or `aria-label` names the field just as well. */
  @reflect('label') label!: string;
  /** A hint shown in the empty field. */
  @reflect('placeholder') placeholder!: string;
  /** Makes an empty field invalid. */
  @reflect('required', Boolean) required!: boolean;
  /** Turns the field off, and leaves it out of the form's data. */
  @reflect('disabled', Boolean) disabled!: boolean;
  /** Lets a person read and copy the color, but not change it. */
  @reflect('readonly', Boolean) readOnly!: boolean;
  /** Makes a translucent color invalid, and leaves alpha out of the picker. */
  @reflect('opaque', Boolean) opaque!: boolean;
  /** Takes only valid CSS and tokens, and repairs nothing. */
  @reflect('strict', Boolean) strict!: boolean;
  /** Shows the field and its swatch, with no picker. */
  @reflect('no-picker', Boolean) noPicker!: boolean;
  /** Makes any color that is not in `tokens` invalid. */
  @reflect('tokens-only', Boolean) tokensOnly!: boolean;
  /** A background, as a color or a token. The field shows its WCAG 2 contrast with the color. */
  @reflect('contrast-with') contrastWith!: string;
  /** The least valid contrast with `contrast-with`, such as 4.5. */
  @reflect('min-contrast', Number) minContrast!: number;

  readonly #state: ValueController = new ValueController(this, () => this.#sync());
  readonly #form = new FormController(this, this.#state);
  readonly #labels = new LabelController(this);
  readonly #suggestions = new SuggestionController(this, this.#state);
  readonly #text = new TextController(this, this.#state, this.#form, this.#suggestions);
  readonly #feedback = new FeedbackController(this, this.#state);
  readonly #picker = new PickerController(this, this.#state);
  #tokens = noTokens;
  #messages: Messages = {};
  /** By its own attribute or by a fieldset's. */
  #inactive = false;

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
    const same =
      current &&
      entry.color &&
      `${Object.values(toRgba(entry.color))}` === `${Object.values(current)}`;
    if (!same) this.#state.write(entry);
  }

  /** The color as the data that `truehue/color` works on, or `null`. */
  get valueAsColor(): Color | null {
    return this.#state.color;
  }
  set valueAsColor(color: Color | null | undefined) {
    this.#state.write(entryOf(color, 'valueAsColor'));
  }

  /** How `value` is written: `hex` by default, any other notation, `auto` or `token`. */
  get format(): ColorFormat {
    return formatNamed(this.getAttribute('format'));
  }
  set format(format: ColorFormat | null | undefined) {
    writeAttribute(this, 'format', format);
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
    this.#sync();
  }

  /** The `<datalist>` whose colors are offered. Setting an id sets the attribute. */
  get list(): HTMLDataListElement | null {
    const list = (this.getRootNode() as Document).getElementById?.(this.getAttribute('list') ?? '');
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
    this.#form.customError = `${message}`;
    this.#sync();
  }

  /** Selects the field's text. */
  select(): void {
    if (this.hasUpdated) this.performUpdate();
    this.#text.input?.select();
  }

  /** Opens the picker. Like a native input's, it throws while disabled or read-only. */
  showPicker(): void {
    if (this.#locked) {
      throw new DOMException('showPicker() needs a field that can be edited.', 'InvalidStateError');
    }
    if (!this.isConnected || this.noPicker) return;
    this.#picker.show();
    this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const settle = (): void => {
      this.#labels.refresh();
      this.#state.reread();
    };
    settle();
    // A native input can be focused and validated as soon as it is in the page.
    this.performUpdate();
    this.#sync();
    // A label, a slot or a stylesheet that comes after the element is there by the next frame.
    requestAnimationFrame(() => this.isConnected && settle());
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const state = this.#state;
    if (name === 'format' && text && text.toLowerCase() !== this.format) {
      console.warn(`<${this.localName}>: format="${text}" is unknown, so hex is used.`);
    }
    if (name === 'value' && !state.dirty) this.formResetCallback();
    else if (name === 'strict') state.reread();
    else if (/^(id|aria-)/.test(name)) this.#labels.refresh();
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
    this.#inactive = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved === 'string') this.#form.restore(saved);
  }

  get #locked(): boolean {
    return this.#inactive || this.readOnly;
  }

  #sync(): void {
    this.#form.sync(this.#text.input);
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    if (this.#locked && this.#suggestions.options.length) this.#suggestions.close();
    if (this.#locked || this.noPicker) this.#picker.hide();
    const { text, token } = this.#state;
    const { shownFault, internals } = this.#form;
    const states = { empty: !text, invalid: shownFault, open: this.#picker.open, token };
    for (const [name, on] of Object.entries(states)) internals.states[on ? 'add' : 'delete'](name);
  }

  protected override render(): TemplateResult {
    const { text, say } = this.#state;
    const { name, description } = this.#labels;
    const { options, active } = this.#suggestions;
    const fault = this.#form.shownFault;
    const events = this.#text;
    return html`${this.label ? html`<label part="label" for="input">${this.label}</label>` : nothing}
      <div class="field" part="field">
        <input
          id="input"
          part="input"
          role="combobox"
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck="false"
          placeholder=${this.placeholder || nothing}
          aria-label=${name || (this.label ? nothing : this.title || say('field'))}
          aria-describedby="token ratio error notes description"
          aria-required=${this.required}
          aria-invalid=${!!fault}
          aria-autocomplete="list"
          aria-expanded=${options.length > 0}
          aria-controls=${options.length ? 'list' : nothing}
          aria-activedescendant=${active < 0 ? nothing : `option${active}`}
          ?disabled=${this.#inactive}
          ?readonly=${this.readOnly}
          .value=${live(text)}
          @focus=${events.onFocus}
          @focusin=${this.#labels.refresh}
          @blur=${events.onBlur}
          @input=${events.onInput}
          @keydown=${events.onKeyDown}
        />
        ${this.#renderBadges()}${this.#renderSwatch()}
      </div>
      ${this.#picker.render()}${this.#suggestions.render()}${this.#feedback.render(fault)}
      <span id="description" hidden>${description}</span>`;
  }

  /** After the input in the DOM, so that focus goes to the text first; before it on screen. */
  #renderSwatch(): TemplateResult {
    const { color, say } = this.#state;
    const picker = this.#picker;
    return this.noPicker
      ? html`<span class="swatch paint" part="swatch" .style=${paint(color)}></span>`
      : html`<button
          class="swatch paint"
          part="swatch"
          tabindex="0"
          aria-label=${say('open')}
          aria-haspopup="dialog"
          aria-expanded=${picker.open}
          ?disabled=${this.#locked}
          .style=${paint(color)}
          @click=${() => (picker.open ? picker.hide() : picker.show())}
        ></button>`;
  }

  #renderBadges(): TemplateResult {
    const { token, text, ratio, say } = this.#state;
    const { minContrast } = this;
    const passes = ratio! >= minContrast;
    return html`${
      token && !text.includes(token.name)
        ? html`<bdi id="token" part="token" title=${token.name}>${token.name}</bdi>`
        : nothing
    }${
      ratio
        ? html`<span
            id="ratio"
            part="ratio"
            title=${say('contrast')}
            class=${passes ? '' : 'fails'}
          >
            ${minContrast ? icon(passes ? 'check' : 'cross') : nothing}
            ${say('ratio', { ratio: shownRatio(ratio) })}
          </span>`
        : nothing
    }`;
  }
}
