import type { ReactiveController } from 'lit';
import type { ColorInput } from './color-input.js';
import type { FormController } from './form-controller.js';
import type { SuggestionController } from './suggestion-controller.js';
import type { ValueController } from './value-controller.js';

/** Runs `action` as a browser runs a default action: after every listener, unless one cancels it. */
function asDefaultAction(event: Event, action: () => void): void {
  const once = new AbortController();
  const run = (): void => {
    if (once.signal.aborted) return;
    once.abort();
    if (event.defaultPrevented) return;
    event.preventDefault();
    action();
  };
  addEventListener(event.type, run, { signal: once.signal });
  // For an event that is stopped before it reaches the window.
  setTimeout(run);
}

/** Turns what happens in the text field into edits and commits. */
export class TextController implements ReactiveController {
  readonly #host: ColorInput;
  readonly #state: ValueController;
  readonly #form: FormController;
  readonly #suggestions: SuggestionController;
  #lastInput?: Event;

  constructor(
    host: ColorInput,
    state: ValueController,
    form: FormController,
    suggestions: SuggestionController,
  ) {
    (this.#host = host).addController(this);
    this.#state = state;
    this.#form = form;
    this.#suggestions = suggestions;
  }

  /** The field, once the element has rendered. */
  get input(): HTMLInputElement | undefined {
    return this.#host.renderRoot?.querySelector('input') ?? undefined;
  }

  hostDisconnected(): void {
    this.#unlisten();
  }

  readonly onFocus = (): void => {
    // The field's own `input` event leaves the element, and even a capturing listener that sees it
    // before the field does must read the new value.
    addEventListener('input', this.onInput, true);
  };

  readonly onBlur = (): void => {
    this.#unlisten();
    this.#suggestions.close();
    this.#state.commit();
  };

  readonly onInput = (event: Event): void => {
    const state = this.#state;
    const input = this.input!;
    const text = input.value;
    if (event === this.#lastInput || event.composedPath()[0] !== input) return;
    this.#lastInput = event;
    this.#suggestions.search(text);
    state.edit(state.read(text), 'typing');
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    // Safari ends a composition before it sends the key that ended it, which keeps the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (this.#suggestions.handleKey(event) || event.key !== 'Enter') return;
    asDefaultAction(event, () => {
      this.#suggestions.close();
      this.#state.commit();
      this.#form.submit();
    });
  };

  #unlisten(): void {
    removeEventListener('input', this.onInput, true);
  }
}
