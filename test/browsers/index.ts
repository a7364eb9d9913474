/** Browsers for scripts, found in the same way as for the tests. */
import playwright, { type Browser } from 'playwright';
import { findBrowser, type Engine } from './find.js';
import { startSession } from './webdriver.js';

export { chosenEngines, engines, findBrowser, type Engine } from './find.js';
export { freePort } from './port.js';

/** Starts Chromium under Playwright. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  return playwright.chromium.launch((await findBrowser('chromium')).launchOptions);
}

/**
 * Calls a function, or a function's source, in a blank page of `engine`. The function may be async
 * and sees nothing of its own scope; its argument and result travel as JSON.
 */
export async function evaluateIn<Result, Arg = undefined>(
  engine: Engine,
  source: string | ((arg: Arg) => Result | Promise<Result>),
  arg?: Arg,
): Promise<Result> {
  // tsx wraps named functions in a call of `__name`, which the page lacks.
  const expression = `(async (__name) =>
    JSON.stringify(await (${source})(${JSON.stringify(arg)}) ?? null))((fn) => fn)`;
  const { driver, path, launchOptions } = await findBrowser(engine);
  if (driver === 'webdriver') {
    const session = await startSession(path);
    const script = `return ${expression}`;
    return session
      .send<string>('/execute/sync', { script, args: [] })
      .then(JSON.parse)
      .finally(session.close);
  }
  const browser = await playwright[engine].launch(launchOptions);
  try {
    const page = await browser.newPage();
    return JSON.parse(await page.evaluate<string>(expression));
  } finally {
    await browser.close();
  }
}
