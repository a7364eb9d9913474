import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { ColorInput } from './color-input.js';
import type { Fault } from './constraints.js';
import { dot } from './paint.js';
import { nameIn } from './palette.js';
import type { ValueController } from './value-controller.js';

/** The most characters shown on each side of the wrong ones. */
const context = 24;

/** The lines below the field: an error with its suggestion, and quiet notes. */
export class FeedbackController implements ReactiveController {
  readonly #host: ColorInput;
  readonly #state: ValueController;

  constructor(host: ColorInput, state: ValueController) {
    (this.#host = host).addController(this);
    this.#state = state;
  }

  get #box(): HTMLElement {
    return this.#host.renderRoot.querySelector('#feedback')!;
  }

  hostUpdate(): void {
    if (!this.#host.hasUpdated) return;
    const box = this.#box;
    // Notes come and go with each keystroke, and the page below should not bounce with them.
    box.style.minHeight = this.#state.gesture ? `${box.offsetHeight}px` : '';
    if (this.#state.gesture) addEventListener('pointerdown', this.#holdHeight, true);
    else this.hostDisconnected();
  }

  hostDisconnected(): void {
    removeEventListener('pointerdown', this.#holdHeight, true);
  }

  /** A press elsewhere commits. If that moved the page, the release would miss the button. */
  readonly #holdHeight = (): void => {
    const { style, offsetHeight } = this.#box;
    const held = new AbortController();
    const release = (): void => {
      style.height = '';
      held.abort();
    };
    style.height = `${offsetHeight}px`;
    for (const type of ['pointerup', 'pointercancel']) {
      addEventListener(type, release, { capture: true, signal: held.signal });
    }
  };

  render(fault?: Fault): TemplateResult {
    return html`<div id="feedback">
      <div id="error" role="alert">
        ${fault ? html`<p part="error">${fault.message}</p>` : nothing}
      </div>
      ${fault ? [this.#excerpt(), this.#suggestion(fault)] : nothing}
      <div id="notes" aria-live="polite">
        ${this.#notes().map((note) => html`<p part="note">${note}</p>`)}
      </div>
    </div>`;
  }

  #notes(): string[] {
    const { entry, say, clipped, value, background } = this.#state;
    const { contrastWith } = this.#host;
    const notes = (entry.notes ?? []).map(({ code, message }) => say(code, { message, value }));
    if (clipped) notes.push(say('clipped', { value }));
    if (contrastWith && !background) notes.push(say('bad-background', { text: contrastWith }));
    return notes;
  }

  /** Points at the wrong characters, where they are only a part of the text. */
  #excerpt(): TemplateResult | typeof nothing {
    const { text, entry } = this.#state;
    const { start = 0, end = 0 } = entry.problem ?? {};
    const wrong = text.slice(start, end);
    if (!wrong || wrong.length > context || wrong === nameIn(text)) return nothing;
    const before = text.slice(Math.max(0, start - context), start);
    const after = text.slice(end, end + context);
    return html`<code part="excerpt" dir="ltr">${before}<mark>${wrong}</mark>${after}</code>`;
  }

  #suggestion(fault: Fault): TemplateResult | typeof nothing {
    const state = this.#state;
    const text = fault.suggest?.();
    if (!text) return nothing;
    const entry = state.read(text);
    const accept = (): void => {
      this.#host.focus();
      state.choose(entry);
    };
    return html`<button part="fix" @click=${accept}>
      ${dot(entry.color)}<bdi>${state.say('use', { suggestion: entry.token ?? text })}</bdi>
    </button>`;
  }
}
