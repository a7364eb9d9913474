import type { Color } from '../../src/color/index.js';
import type { Finding } from '../../src/lint/index.js';
import { applyFixes, survey, type Survey, type Swatch } from '../../src/lint/workbench.js';
import { applyEdit, type Sheet } from './files.js';
import { samples } from './samples.js';

export const presets = ['recommended', 'strict'] as const;
type Preset = (typeof presets)[number];

/** The workbench's files and what the linter says of them. */
export class Project {
  sheets: readonly Sheet[] = samples;
  current = 0;
  theme = '';
  filter = '';
  preset: Preset = 'recommended';
  report: Survey | undefined;
  error = '';
  /** The files that `report` is about, and so the texts that its offsets refer to. */
  #surveyed: readonly Sheet[] = [];

  constructor(readonly onChange: () => void) {}

  get sheet(): Sheet {
    return this.sheets[this.current]!;
  }

  /** The current file's findings, unless it has changed since. */
  get marks(): readonly Finding[] {
    const { sheet } = this;
    const findings = this.#surveyed.includes(sheet) ? this.report!.findings : [];
    return findings.filter(({ file }) => file === sheet.path);
  }

  view(changes: Partial<Pick<this, 'current' | 'theme' | 'filter'>>): void {
    Object.assign(this, changes);
    this.onChange();
  }

  async update(sheets = this.sheets): Promise<void> {
    this.sheets = sheets;
    this.onChange();
    try {
      const { preset } = this;
      // `recommended` leaves lengths and times alone, and the demo is there to show them.
      const report = await survey(sheets, { preset, rules: { 'raw-value': 'warning' } });
      if (sheets !== this.sheets || preset !== this.preset) return;
      Object.assign(this, { report, error: '' });
      this.#surveyed = sheets;
      if (!report.palettes.has(this.theme)) this.theme = [...report.palettes.keys()][0] ?? '';
    } catch (error) {
      this.error = (error as Error).message;
    }
    this.onChange();
  }

  /** Samples that nobody has changed make way. A file of the same name is kept beside the new one. */
  add(added: readonly Sheet[]): void {
    if (!added.length) return;
    const sheets = this.sheets.filter((sheet) => !samples.includes(sheet));
    this.current = sheets.length;
    for (const sheet of added) {
      let { path } = sheet;
      for (let n = 2; sheets.some((other) => other.path === path); n++) path = `${n}-${sheet.path}`;
      sheets.push({ ...sheet, path });
    }
    void this.update(sheets);
  }

  usePreset(preset: Preset): void {
    this.preset = preset;
    void this.update();
  }

  type(edited: string): void {
    const { sheet } = this;
    void this.update(
      this.sheets.with(this.current, { ...sheet, text: applyEdit(sheet.text, edited) }),
    );
  }

  recolor({ literal }: Swatch, color: Color): void {
    this.#edit(({ path, text }) =>
      path === literal!.file ? applyFixes(text, [literal!.write(color)]) : text,
    );
  }

  fix(): void {
    const fixesOf = (path: string): Finding['fix'][] =>
      this.report!.findings.filter(({ file }) => file === path).map(({ fix }) => fix);
    this.#edit(({ path, text }) => applyFixes(text, fixesOf(path)));
  }

  #edit(change: (sheet: Sheet) => string): void {
    void this.update(
      this.#surveyed.map((sheet) => {
        const text = change(sheet);
        return text === sheet.text ? sheet : { ...sheet, text };
      }),
    );
  }
}
