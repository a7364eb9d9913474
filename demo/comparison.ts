/** One typed color, as truehue and as this browser read it. */
import { html, render, type TemplateResult } from 'lit';
import { explain, parse, parseRgba, serialize, type Rgba } from '../src/color/index.js';
import { askBrowser, disagreement, rgbaOf } from '../test/color/differential/compare.js';
import { excuse } from '../test/color/differential/this-browser.js';
import { swatch } from './swatch.js';

function reading(who: string, css: string | null | undefined, rgba: Rgba | null): TemplateResult {
  return html`<div class="reading">
    ${swatch(css)}
    <div>
      <h3>${who}</h3>
      <code>${css ?? 'No color'}</code>
      <small>${rgba && `${rgba.r}, ${rgba.g}, ${rgba.b}, alpha ${+rgba.a.toFixed(3)}`}</small>
    </div>
  </div>`;
}

function compare(text: string): TemplateResult {
  const color = parse(text);
  const problem = explain(text);
  const [answer = null] = askBrowser([text]);
  const kind = disagreement(text, answer);
  const fromPage = problem?.code === 'needs-context' || problem?.code === 'not-a-color';
  let verdict = color ? 'They agree.' : 'Both refuse it.';
  if (kind && fromPage) verdict = 'The browser takes this from the page.';
  else if (kind) verdict = `They differ. ${excuse(text, answer, kind) ?? ''}`;
  return html`
    <div class="readings">
      ${reading('truehue', color && serialize(color), parseRgba(text))}
      ${reading('This browser', answer?.[0], rgbaOf(answer))}
    </div>
    <p role="status">
      <b class=${kind ? 'warning' : 'good'}>${verdict}</b> ${problem?.message}
      ${problem?.suggestion && html`Did you mean <code>${problem.suggestion}</code>?`}
    </p>
  `;
}

export function startComparison(input: HTMLInputElement, view: HTMLElement): void {
  const show = (): unknown => render(compare(input.value), view);
  input.addEventListener('input', show);
  show();
}
