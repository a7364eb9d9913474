/** The form, with what it would submit and the events that it fires. */
import { html, render, type TemplateResult } from 'lit';
import { serialize } from '../src/color/index.js';
import type { ColorEvent, ColorInput } from '../src/index.js';
import { swatch } from './swatch.js';

const tokens = {
  '--success': '#15803d',
  '--warning': '#f59e0b',
  '--danger': '#dc2626',
  '--info': '#0284c7',
  '--neutral': '#64748b',
};

function eventRow({ type, target, detail: { rgba, color } }: ColorEvent): TemplateResult {
  const data = rgba && `{ r: ${rgba.r}, g: ${rgba.g}, b: ${rgba.b}, a: ${+rgba.a.toFixed(3)} }`;
  return html`<li>
    ${swatch(color && serialize(color))}
    <span><b>${type}</b> ${(target as ColorInput).name}</span>
    <code>${data ?? 'null'}</code>
  </li>`;
}

export function startForm(
  form: HTMLFormElement,
  dataView: HTMLElement,
  eventView: HTMLElement,
): void {
  const field = (name: string): ColorInput =>
    form.elements.namedItem(name) as unknown as ColorInput;
  let events: ColorEvent[] = [];

  function show(submitted = false): void {
    const rows = [...new FormData(form)].map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value || '""'}</dd>`,
    );
    render(
      html`<dl>${rows}</dl>
        <p role="status" class="good">${submitted ? 'Submitted.' : ''}</p>`,
      dataView,
    );
    const log = html`<ol>
      ${events.map(eventRow)}
    </ol>`;
    render(
      events.length ? log : html`<p class="quiet">Type a color, or open a picker.</p>`,
      eventView,
    );
  }

  function record(event: ColorEvent): void {
    // A drag is one row that keeps changing.
    const [last, ...older] = events;
    const continues =
      event.type === 'rgba-input' && last?.type === event.type && last.target === event.target;
    events = [event, ...(continues ? older : events)].slice(0, 5);
    show();
  }

  field('status').tokens = tokens;
  form.addEventListener('rgba-input', record);
  form.addEventListener('rgba-change', record);
  form.addEventListener('input', () => show());
  // The fields reset after the event.
  form.addEventListener('reset', () => setTimeout(show));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    show(true);
  });
  for (const example of form.querySelectorAll('.examples button')) {
    example.addEventListener('click', () => {
      // As if pasted: setting `value` would fire no event.
      field('brand').focus();
      field('brand').select();
      document.execCommand('insertText', false, example.textContent!.trim());
      (example as HTMLElement).focus();
    });
  }
  show();
}
