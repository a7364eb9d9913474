import { fileURLToPath } from 'node:url';
import { register } from 'tsx/esm/api';

register();
const { chosenEngines, findBrowser, freePort } = await import('./test/browsers/index.ts');
const { launcherFor } = await import('./test/browsers/launcher.ts');
const { bundlePlugin, devToolsPlugin, serverRenderPlugin } =
  await import('./test/browsers/plugins.ts');

const rootDir = fileURLToPath(new URL('.', import.meta.url));
const browsers = await Promise.all(chosenEngines().map(findBrowser));
for (const { engine, path } of browsers) console.log(`Testing in ${engine}: ${path}`);

export default {
  rootDir,
  files: 'test/**/*.browser.ts',
  browsers: browsers.map(launcherFor),
  plugins: [bundlePlugin(rootDir), devToolsPlugin(), serverRenderPlugin()],
  nodeResolve: true,
  // Given "localhost" or "127.0.0.1", the server listens on every interface.
  hostname: '127.1',
  port: await freePort(),
  // Only one page at a time can have focus.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>truehue</title><script type="module" src="${framework}"></script></html>`,
};
