/** The token workbench: files, findings and the palette. */
import { html, render, type TemplateResult } from 'lit';
import type { Finding } from '../../src/lint/index.js';
import { editor, rangeOf } from './editor.js';
import { download, extensionOf, readFile } from './files.js';
import { palette } from './palette.js';
import { presets, Project } from './project.js';

const MOST_FINDINGS = 200;

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

function facts({ severity, rule, file, line, themes, fix }: Finding): string {
  const all = [severity, rule, `${file}:${line}`, themes?.slice(0, 3).join(', '), fix && 'fixable'];
  return all.filter(Boolean).join(' · ');
}

export function startWorkbench(view: HTMLElement): void {
  const project = new Project(() => render(page(), view));

  async function open(files?: FileList | null): Promise<void> {
    project.add(await Promise.all([...(files ?? [])].map(readFile)));
  }

  function reveal(finding: Finding): void {
    project.view({
      current: Math.max(
        project.sheets.findIndex(({ path }) => path === finding.file),
        0,
      ),
    });
    const area = view.querySelector('textarea')!;
    area.focus({ preventScroll: true });
    area.setSelectionRange(...rangeOf(area.value, finding));
    const scroller = area.closest('.editor')!;
    scroller.scrollTop = parseFloat(getComputedStyle(area).lineHeight) * (finding.line - 4);
    scroller.scrollIntoView({ block: 'nearest' });
  }

  const row = (finding: Finding): TemplateResult =>
    html`<li>
      <button class=${finding.severity} @click=${() => reveal(finding)}>
        <span>${finding.message}</span>
        <small>${facts(finding)}</small>
      </button>
    </li>`;

  function page(): TemplateResult {
    const { findings = [], summary } = project.report ?? {};
    const fixes = findings.filter(({ fix }) => fix).length;
    const totals =
      summary && `${count(summary.errors, 'error')}, ${count(summary.warnings, 'warning')}`;
    return html`
      <div class="columns">
        <div class="card">
          <div class="toolbar">
            <div class="tabs" role="group" aria-label="File">
              ${project.sheets.map(
                ({ path }, current) =>
                  html`<button
                    aria-pressed=${current === project.current}
                    @click=${() => project.view({ current })}
                  >
                    ${path}
                  </button>`,
              )}
            </div>
          </div>
          ${editor(project, MOST_FINDINGS)}
          <div class="actions">
            <button @click=${() => view.querySelector<HTMLElement>('[type=file]')!.click()}>
              Open files
            </button>
            <input
              type="file"
              multiple
              hidden
              @change=${(event: Event) => open((event.target as HTMLInputElement).files)}
            />
            <button @click=${() => download(project.sheet)}>Download</button>
            <input
              class="paste"
              aria-label="Paste a new file here"
              placeholder="Paste a new file here"
              @paste=${paste}
            />
          </div>
        </div>
        <div class="card">
          <div class="toolbar">
            <h3 aria-live="polite">
              ${project.error || (findings.length ? totals : 'No findings')}
            </h3>
            <button class="primary" ?disabled=${!fixes} @click=${() => project.fix()}>
              Apply fixes${fixes ? ` (${fixes})` : ''}
            </button>
          </div>
          <ul class="findings">
            ${findings.slice(0, MOST_FINDINGS).map(row)}
          </ul>
          <div class="tabs presets" role="group" aria-label="Preset">
            ${presets.map((preset) => html`<button aria-pressed=${preset === project.preset} @click=${() => project.usePreset(preset)}>${preset}</button>`)}
          </div>
        </div>
      </div>
      <div class="card">${palette(project)}</div>
    `;
  }

  function paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData('text');
    if (text) project.add([{ path: `pasted.${extensionOf(text)}`, text }]);
    else void open(event.clipboardData?.files);
  }

  view.addEventListener('dragover', (event) => event.preventDefault());
  view.addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void open(event.dataTransfer.files);
  });
  void project.update();
}
