/** Thousands of generated colors, through truehue and through this browser. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { askBrowser, disagreement } from '../test/color/differential/compare.js';
import { excuse } from '../test/color/differential/this-browser.js';

const TOTAL = 5000;
const BATCH = 100;
const UNEXPLAINED = 'No known cause.';

interface Tally {
  done: number;
  /** The texts on which the two differ, by the reason. */
  differing: Map<string, string[]>;
}

const number = (value: number): string => value.toLocaleString('en');

function outcome({ done, differing }: Tally): TemplateResult {
  const groups = [...differing].sort((a, b) => b[1].length - a[1].length);
  const agreed = done - groups.flatMap(([, texts]) => texts).length;
  const shortest = (texts: string[]): string =>
    texts.reduce((a, b) => (b.length < a.length ? b : a));
  return html`
    <p class="score" role="status" aria-busy=${done < TOTAL}>
      <b>${(Math.floor((agreed / done) * 1000) / 10).toFixed(1)}%</b>
      agree: ${number(agreed)} of ${number(done)}
    </p>
    <p class="quiet">Where the engines differ among themselves, truehue follows two of three:</p>
    <ul class="reasons">
      ${groups.map(
        ([reason, texts]) =>
          html`<li>
            <b>${texts.length}</b
            ><span>${reason.replaceAll('`', '')} <code>${shortest(texts)}</code></span>
          </li>`,
      )}
    </ul>
  `;
}

export function startTrial(view: HTMLElement): void {
  let running = false;

  function show(tally?: Tally): void {
    render(
      html`<div class="actions">
          <button class="primary" aria-disabled=${running} @click=${run}>
            Try ${number(TOTAL)} generated colors
          </button>
        </div>
        ${tally ? outcome(tally) : nothing}`,
      view,
    );
  }

  async function run(): Promise<void> {
    if (running) return;
    running = true;
    show();
    const { sampleColors } = await import('../test/color/differential/generators.js');
    const tally: Tally = { done: 0, differing: new Map() };
    while (running) {
      const texts = sampleColors(BATCH);
      askBrowser(texts).forEach((answer, i) => {
        const kind = disagreement(texts[i]!, answer);
        const reason = kind && (excuse(texts[i]!, answer, kind) ?? UNEXPLAINED);
        if (reason)
          tally.differing.set(reason, [...(tally.differing.get(reason) ?? []), texts[i]!]);
      });
      tally.done += BATCH;
      running = tally.done < TOTAL;
      show(tally);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  show();
}
