/** One theme's colors, each in a field that writes it back to its file. */
import { html, noChange, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ColorEvent } from '../../src/index.js';
import type { Swatch } from '../../src/lint/workbench.js';
import type { Project } from './project.js';

const MOST_FIELDS = 48;

function field(project: Project, swatch: Swatch): TemplateResult {
  const { name, css, literal } = swatch;
  // What is being typed must not be replaced by its own normal form.
  const editing = document.activeElement?.getAttribute('label') === name;
  return html`<color-input
    label=${name}
    format=${css.startsWith('#') ? 'hex' : 'auto'}
    ?readonly=${!literal}
    .value=${editing ? noChange : css}
    @rgba-input=${({ detail }: ColorEvent) => detail.color && project.recolor(swatch, detail.color)}
  ></color-input>`;
}

export function palette(project: Project): TemplateResult {
  const { report, theme, filter } = project;
  const matching = (report?.palettes.get(theme) ?? []).filter(({ name }) =>
    name.toLowerCase().includes(filter.toLowerCase()),
  );
  const rest = matching.length - MOST_FIELDS;
  return html`
    <div class="toolbar">
      <h3>Palette</h3>
      <div class="tabs" role="group" aria-label="Theme">
        ${[...(report?.palettes.keys() ?? [])].map(
          (name) =>
            html`<button
              aria-pressed=${name === theme}
              @click=${() => project.view({ theme: name })}
            >
              ${name}
            </button>`,
        )}
      </div>
      <input
        type="search"
        aria-label="Filter tokens"
        placeholder="Filter"
        @input=${(event: Event) => project.view({ filter: (event.target as HTMLInputElement).value })}
      />
    </div>
    <div class="palette">
      ${repeat(
        matching.slice(0, MOST_FIELDS),
        ({ name }) => `${theme} ${name}`,
        (swatch) => field(project, swatch),
      )}
    </div>
    <p class="quiet">
      ${rest > 0 ? `${rest} more. Filter to find them.` : matching.length ? '' : 'No colors.'}
    </p>
  `;
}
