import type { ColorInput } from './color-input.js';
import { findFault, type Fault } from './constraints.js';
import type { ValueController } from './value-controller.js';

/** HTML § Implicit submission: the input types that block it. */
const blocking =
  /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** Keeps the form's data and the element's validity current. */
export class FormController {
  readonly internals: ElementInternals;
  fault?: Fault;
  customError = '';

  readonly #host: ColorInput;
  readonly #state: ValueController;

  constructor(host: ColorInput, state: ValueController) {
    this.#host = host;
    this.#state = state;
    this.internals = host.attachInternals();
    host.addEventListener('invalid', () => {
      // A script's `reportValidity()` has moved focus by the first, a click on Submit by the second.
      queueMicrotask(this.#revealIfReported);
      setTimeout(this.#revealIfReported);
    });
  }

  /** The fault to show. Neither half-typed text nor a field that nobody has touched is scolded. */
  get shownFault(): Fault | undefined {
    const { gesture, touched } = this.#state;
    const { fault } = this;
    const waits = gesture || (fault?.flag === 'valueMissing' && !touched);
    return waits || !this.internals.willValidate ? undefined : fault;
  }

  /** `anchor` is where the browser points its message, once there is a field to point at. */
  sync(anchor?: HTMLElement): void {
    const { value, text, entry, dirty } = this.#state;
    const { customError, internals } = this;
    const fault = findFault(this.#host, this.#state);
    this.fault = customError ? { flag: 'customError', message: customError } : fault;
    // An untouched field saves nothing, so that it comes back with the page's new default.
    internals.setFormValue(value, dirty ? `${entry.token ?? ''}\n${text}` : null);
    internals.setValidity(
      { ...(fault && { [fault.flag]: true }), customError: !!customError },
      this.fault?.message,
      anchor,
    );
  }

  /** Takes back what `sync` saved, or the plain value that autofill gives. */
  restore(saved: string): void {
    const state = this.#state;
    const split = saved.indexOf('\n');
    const entry = state.read(saved.slice(split + 1));
    state.dirty = true;
    state.assign(split > 0 ? { ...entry, token: saved.slice(0, split) } : entry);
    state.reread();
  }

  /** Does what Enter does in a native text field. */
  submit(): void {
    const { form } = this.internals;
    if (!form) return;
    // `form.elements` lacks image buttons, and a control named "elements" hides it.
    const controls = [
      ...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
        `button,input,${this.#host.localName}`,
      ),
    ].filter((control) => control.form === form);
    const button = controls.find(({ type }) => type === 'submit' || type === 'image');
    if (button) button.click();
    else if (controls.filter(({ type = 'text' }) => blocking.test(type)).length < 2) {
      HTMLFormElement.prototype.requestSubmit.call(form);
    }
  }

  /** `invalid` also fires for a silent `checkValidity()`; only a report focuses an invalid control. */
  readonly #revealIfReported = (): void => {
    if (!(this.#host.getRootNode() as Document).activeElement?.matches(':invalid')) return;
    this.#state.touched = true;
    this.#host.requestUpdate();
  };
}
