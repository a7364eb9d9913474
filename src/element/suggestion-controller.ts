import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { format } from '../color/index.js';
import type { ColorInput } from './color-input.js';
import { float } from './float.js';
import { dot } from './paint.js';
import { nameIn, type Swatch } from './palette.js';
import { suggest } from './suggestions.js';
import type { ValueController } from './value-controller.js';

/** The combobox's list. No option is active until the person moves to one. */
export class SuggestionController implements ReactiveController {
  options: Swatch[] = [];
  active = -1;

  readonly #host: ColorInput;
  readonly #state: ValueController;

  constructor(host: ColorInput, state: ValueController) {
    (this.#host = host).addController(this);
    this.#state = state;
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    if (!this.options.length) return;
    float(root.querySelector('#list'), root.querySelector('.field')!);
    root.querySelector(`#option${this.active}`)?.scrollIntoView({ block: 'nearest' });
  }

  hostDisconnected(): void {
    this.close();
  }

  close(): void {
    this.#show([]);
  }

  /** Offers what matches the text, unless that is only the text itself. */
  search(text: string): void {
    const found = text.trim() ? suggest(this.#host, this.#state, text) : [];
    this.#show(found.length === 1 && found[0]!.name === nameIn(text) ? [] : found);
  }

  /** Returns whether the key was for the list alone. */
  handleKey(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    const picked = this.options[this.active];
    if (step && !this.#host.readOnly) {
      if (!this.options.length) {
        const { text, color } = this.#state;
        this.#show(suggest(this.#host, this.#state, color ? '' : text));
      }
      const { length } = this.options;
      if (!altKey && length)
        this.active = (Math.max(this.active, step < 0 ? 0 : -1) + step + length) % length;
      else if (step < 0) this.close();
      this.#host.requestUpdate();
    } else if (key === 'Escape' && this.options.length) {
      // A dialog around the element stays open.
      event.stopPropagation();
      this.close();
    } else if (picked && key === 'Enter') {
      this.#choose(picked);
    } else {
      if (picked && key === 'Tab') this.#choose(picked);
      // Moving the caret goes back to the text.
      else if (/^(Arrow|Home|End)/.test(key)) this.#show(this.options);
      return false;
    }
    event.preventDefault();
    return true;
  }

  render(): TemplateResult | typeof nothing {
    if (!this.options.length) return nothing;
    return html`<div
      id="list"
      part="suggestions"
      popover="manual"
      role="listbox"
      tabindex="-1"
      aria-label=${this.#state.say('suggestions')}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      ${this.options.map(
        (option, index) =>
          html`<div
            id="option${index}"
            part="option"
            role="option"
            aria-selected=${index === this.active}
            @click=${() => this.#choose(option)}
          >
            ${dot(option.color)}<bdi>${option.name}</bdi>
            <small aria-hidden="true" dir="ltr">${format(option.color, 'hex')}</small>
          </div>`,
      )}
    </div>`;
  }

  #show(options: Swatch[]): void {
    this.options = options;
    this.active = -1;
    this.#host.requestUpdate();
  }

  #choose({ text }: Swatch): void {
    this.close();
    this.#state.choose(this.#state.read(text));
  }
}
