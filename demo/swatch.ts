import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';

/** A patch of color on a chequerboard. The page's security policy allows no `style` attribute. */
export function swatch(css: string | null | undefined): TemplateResult {
  const paint = (element?: Element): void =>
    (element as HTMLElement | undefined)?.style.setProperty('--color', css || 'transparent');
  return html`<span class="swatch" ${ref(paint)}></span>`;
}
