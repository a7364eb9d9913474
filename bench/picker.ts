/**
 * Measures a drag frame of the picker in OKLCH, with gamut and contrast edges, against a 60 Hz
 * frame. The figure is all the processor time of Chromium's main thread: the events, the script,
 * style, layout and paint. Also measures opening the list of 2,000 tokens, and a key in its search.
 */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright';
import { launchChromium } from '../test/browsers/index.js';

const frameMs = 1000 / 60;
const frames = 200;

const script = buildSync({
  entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
  bundle: true,
  minify: true,
  write: false,
}).outputFiles[0]!.text;

async function openPicker(page: Page, tokenCount: number): Promise<void> {
  await page.setContent(
    '<color-input format="oklch" value="oklch(0.6 0.15 30)" contrast-with="#777" min-contrast="3">',
  );
  await page.addScriptTag({ content: script });
  await page.evaluate((length) => {
    const element = document.querySelector('color-input')!;
    const tokens = Array.from({ length }, (_, index) => [
      `tone${index >> 4}.${index}`,
      `hsl(${index / 14} 80% 50%)`,
    ]);
    element.tokens = Object.fromEntries(tokens);
    element.showPicker();
  }, tokenCount);
}

/** In the page: moves the pressed pointer across `slider`, once a frame. Counts the new colors. */
async function sweep(slider: Element, frames: number): Promise<number> {
  const { x, y, width, height } = slider.getBoundingClientRect();
  let changes = 0;
  addEventListener('rgba-input', () => changes++);
  for (let frame = 1; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    const [clientX, clientY] = [x + (width * frame) / frames, y + (height * frame) / frames];
    slider.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
  }
  return changes;
}

/** Milliseconds for each frame of a drag, once the code is warm. */
async function drag(page: Page, part: string): Promise<number> {
  const slider = page.locator(`[part~=${part}]`);
  await slider.dispatchEvent('pointerdown', { pointerId: 1 });
  await slider.evaluate(sweep, 30);
  const client = await page.context().newCDPSession(page);
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const changes = await slider.evaluate(sweep, frames);
  const { metrics } = await client.send('Performance.getMetrics');
  if (changes < frames) throw new Error(`Only ${changes} moves of the ${part} changed the color.`);
  return (metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000) / frames;
}

/** Milliseconds of processor time from `act` to the end of the next frame. */
async function timeOf(page: Page, act: () => Promise<unknown>): Promise<number> {
  const client = await page.context().newCDPSession(page);
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  await act();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
  const { metrics } = await client.send('Performance.getMetrics');
  await client.detach();
  return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
}

async function searchTokens(page: Page): Promise<string> {
  await openPicker(page, 2000);
  await page.keyboard.press('Escape');
  const opening = await timeOf(page, () =>
    page.evaluate(() => document.querySelector('color-input')!.showPicker()),
  );
  await page.locator('[part=search]').focus();
  const keys = [];
  for (const key of 'tone1') keys.push(await timeOf(page, () => page.keyboard.press(key)));
  return `2000 tokens: ${opening.toFixed(0)} ms to open, at most ${Math.max(...keys).toFixed(0)} ms for a key in the search`;
}

const browser = await launchChromium();
try {
  for (const tokenCount of [0, 5000]) {
    for (const part of ['hue', 'area']) {
      const page = await browser.newPage();
      await openPicker(page, tokenCount);
      const ms = await drag(page, part);
      await page.close();
      console.log(
        `Drag frame, ${part}, ${tokenCount} tokens: ${ms.toFixed(2)} ms, ` +
          `${(ms / frameMs).toFixed(2)} of a 60 Hz frame`,
      );
    }
  }
  console.log(await searchTokens(await browser.newPage()));
} finally {
  await browser.close();
}
