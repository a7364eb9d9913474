import type { BrowserLauncher } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import type { Installation } from './find.js';
import { webDriverPage } from './webdriver-page.js';
import { startSession, type Session } from './webdriver.js';

type Page = ReturnType<typeof webDriverPage>;

function webKitLauncher(driverPath: string): BrowserLauncher & { getPage(): Page } {
  let session: Session | undefined;
  let page: Page;
  let activeId: string | undefined;
  return {
    name: 'WebKit',
    // The runner's key and mouse commands ask a launcher of this type for `getPage()`.
    type: 'playwright',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => id === activeId,
    getBrowserUrl: () => session?.send<string>('/url'),
    async startSession(id, url) {
      if (!session) {
        session = await startSession(driverPath);
        page = webDriverPage(session);
      }
      activeId = id;
      await page.setViewportSize({ width: 800, height: 600 });
      await page.goto(url);
    },
    async stopSession() {
      activeId = undefined;
      await page.goto('about:blank');
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKitGTK runs on a virtual display.')),
    stop: async () => session?.close(),
  };
}

/** Web Test Runner's launcher for a browser that `findBrowser` found. */
export function launcherFor({
  engine,
  path,
  driver,
  launchOptions,
}: Installation): BrowserLauncher {
  return driver === 'webdriver'
    ? webKitLauncher(path)
    : playwrightLauncher({ product: engine, launchOptions });
}
