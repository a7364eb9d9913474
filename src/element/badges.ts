import { html, nothing, type TemplateResult } from 'lit';
import type { ColorInput } from './color-input.js';
import { shownRatio } from './constraints.js';
import { icon } from './paint.js';
import type { ValueController } from './value-controller.js';

/** The contrast ratio, with a mark for a pass or a fail if there is a minimum. */
export function ratioBadge({ minContrast }: ColorInput, { ratio, say }: ValueController): unknown {
  if (!ratio) return nothing;
  const verdict = minContrast && (ratio < minContrast ? 'fails' : 'passes');
  return html`<span class=${verdict || nothing} title=${say('contrast')}>
    ${verdict ? icon(verdict, say(verdict)) : nothing} ${say('ratio', { ratio: shownRatio(ratio) })}
  </span>`;
}

/** What the field shows after its text: the token's name, and the contrast. */
export function badges(host: ColorInput, state: ValueController): TemplateResult {
  const name = state.token?.name;
  // `#ratio` holds `contrast-with` in a color that it never paints, with a transition, so the
  // browser reports when the page gives that `var()` another value.
  return html`${
    name && !state.text.includes(name)
      ? html`<bdi id="token" part="token" title=${name}>${name}</bdi>`
      : nothing
  }
  ${
    host.contrastWith &&
    html`<span id="ratio" part="ratio" @transitionend=${() => state.refresh()}
      >${ratioBadge(host, state)}</span
    >`
  }`;
}
