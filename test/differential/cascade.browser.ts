import { expect } from 'chai';
import fc from 'fast-check';
import { applyFixes } from '../../src/lint/fix.js';
import { lint, loadTokens } from '../../src/lint/index.js';
import { Frame } from './frame.js';
import { COLORS, NAMES, projects, type Project } from './projects.js';

const sourcesOf = ({ files }: Project) =>
  Object.entries(files).map(([path, text]) => ({ path, text }));

describe('generated projects', () => {
  const frame = new Frame();
  before(() => frame.open());
  after(() => frame.close());

  it('have the themes that the browser gives them', async () => {
    const different = [];
    let compared = 0;
    for (const project of fc.sample(projects(), { seed: 7, numRuns: 400 })) {
      const themes = await loadTokens(sourcesOf(project));
      for (const isDark of [false, true]) {
        const usual = themes.light ?? themes.default ?? {};
        const ours = isDark ? (themes.dark ?? themes.default ?? {}) : usual;
        const values = (await frame.compute(project, isDark, '<div></div>', NAMES)).at(-1)!;
        compared += values.filter(Boolean).length;
        const found = NAMES.map((name) => ours[name] ?? '');
        if (found.join() !== values.join())
          different.push(
            `${isDark} ${Object.keys(themes)} ${found} / ${values}\n${Object.values(project.files).join('\n--\n')}`,
          );
      }
    }
    expect(
      different.length,
      different
        .sort((a, b) => a.length - b.length)
        .slice(0, 4)
        .join('\n\n'),
    ).to.equal(0);
    expect(compared).to.be.above(1500);
  }).timeout(300_000);

  it('paint the same after --fix, on every element and in every theme', async () => {
    const declarations = [
      'color: _',
      'background: _',
      'border: 1px solid _',
      'border: 1px soild _',
      'box-shadow: 0 0 2px _',
    ];
    const usage = fc
      .tuple(
        fc.constantFrom('html', 'body', '*', 'p', '.card', '.card p'),
        fc.constantFrom(...declarations),
        fc.constantFrom(...COLORS),
      )
      .map(([selector, text, color]) => `${selector} { ${text.replace('_', color)} }`);
    const cases = fc.tuple(projects(8, 3), fc.array(usage, { minLength: 4, maxLength: 8 }));
    const markup = '<p></p><div class="card"><p></p></div>';
    const painted = [
      'color',
      'background-color',
      'border-top-color',
      'border-top-style',
      'box-shadow',
    ];
    let fixes = 0;
    for (const [bare, usages] of fc.sample(cases, { seed: 11, numRuns: 400 })) {
      const text = `${bare.files['main.css']}\n* { border: 2px dotted }\n${usages.join('\n')}`;
      const project = { ...bare, files: { ...bare.files, 'main.css': text } };
      const edits = (await lint(sourcesOf(project))).findings.flatMap(({ fix }) => fix ?? []);
      if (edits.length === 0) continue;
      fixes += edits.length;
      const fixed = { ...bare, files: { ...bare.files, 'main.css': applyFixes(text, edits) } };
      for (const isDark of [false, true]) {
        const before = await frame.compute(project, isDark, markup, painted);
        const after = await frame.compute(fixed, isDark, markup, painted);
        expect(after, Object.values(fixed.files).join('\n--\n')).to.eql(before);
      }
    }
    expect(fixes).to.be.above(50);
  }).timeout(300_000);
});
