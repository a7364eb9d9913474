/**
 * What the element takes from `lit`, for `truehue/bundle` alone. The element has no reactive
 * properties, but no bundler can drop their machinery from `LitElement`, and it is 7% of the file.
 */
import type { ReactiveController } from 'lit';
import { render } from 'lit/html.js';

export { html, noChange, nothing } from 'lit/html.js';

export const isServer = !globalThis.document;

export const css = String.raw;

/** One sheet for all elements of a class. */
const sheets = new Map<unknown, CSSStyleSheet>();

export abstract class LitElement extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes: string[] = [];
  static shadowRootOptions: ShadowRootInit = { mode: 'open' };
  declare static styles: string[];

  renderRoot?: ShadowRoot;
  hasUpdated = false;
  updateComplete?: Promise<unknown>;
  readonly #controllers: ReactiveController[] = [];
  #pending = false;

  addController(controller: ReactiveController): void {
    this.#controllers.push(controller);
  }

  requestUpdate(): void {
    if (this.#pending) return;
    this.#pending = true;
    this.updateComplete = Promise.resolve().then(() => (this.performUpdate(), true));
  }

  connectedCallback(): void {
    if (this.renderRoot) return;
    const { styles, shadowRootOptions } = this.constructor as typeof LitElement;
    const sheet = sheets.get(styles) ?? new CSSStyleSheet();
    if (!sheets.has(styles)) sheet.replaceSync([styles].flat(9).join(''));
    sheets.set(styles, sheet);
    this.renderRoot = this.attachShadow(shadowRootOptions);
    this.renderRoot.adoptedStyleSheets = [sheet];
  }

  disconnectedCallback(): void {
    for (const controller of this.#controllers) controller.hostDisconnected?.();
  }

  attributeChangedCallback(): void {}

  protected performUpdate(): void {
    if (!this.#pending || !this.renderRoot) return;
    for (const controller of this.#controllers) controller.hostUpdate?.();
    const template = this.render();
    this.#pending = false;
    render(template, this.renderRoot, { host: this });
    for (const controller of this.#controllers) controller.hostUpdated?.();
    this.hasUpdated = true;
    this.updated();
  }

  protected abstract render(): unknown;
  protected abstract updated(): void;
}
