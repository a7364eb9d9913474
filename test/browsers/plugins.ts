import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TestRunnerPlugin } from '@web/test-runner';
import type { PlaywrightLauncher } from '@web/test-runner-playwright';
import { build, type Plugin } from 'esbuild';
import type { CDPSession, Page } from 'playwright';
import { recipes } from './recipes.js';

/** With `TRUEHUE_BUNDLE=1`, tests get the built `truehue/bundle` in place of the element's source. */
const builtElement: Plugin = {
  name: 'built-element',
  setup(builder) {
    const path = join(process.cwd(), 'dist/bundle.js');
    builder.onResolve({ filter: /index\.js$/ }, ({ path: source, resolveDir }) =>
      /[\\/]src[\\/](element[\\/])?index\.js$/.test(join(resolveDir, source)) ? { path } : null,
    );
  },
};

/** Serves each TypeScript file as one bundle, so that it can import CommonJS packages too. */
export function bundlePlugin(root: string): TestRunnerPlugin {
  return {
    name: 'bundle',
    async serve({ path }) {
      const file = join(root, decodeURIComponent(path));
      if (!file.endsWith('.ts') || !file.startsWith(root) || !existsSync(file)) return;
      const { outputFiles } = await build({
        entryPoints: [file],
        outdir: dirname(file),
        bundle: true,
        plugins: [recipes, ...(process.env.TRUEHUE_BUNDLE ? [builtElement] : [])],
        alias: file.includes('react-18') ? { react: 'react18', 'react-dom': 'react-dom18' } : {},
        write: false,
        format: 'esm',
        jsx: 'automatic',
        target: 'es2022',
        sourcemap: 'inline',
        sourcesContent: false,
        // A test that imports a module only to run it means that, whatever `sideEffects` says.
        ignoreAnnotations: true,
        external: ['/__web-dev-server__*'],
        define: {
          'process.env.NODE_ENV': '"development"',
          __VUE_OPTIONS_API__: 'true',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
        },
      });
      return { body: outputFiles[0]!.text, type: 'js' };
    },
  };
}

/** The `devtools` command: touch, pen, IME and the accessibility tree, which only Chromium offers. */
export function devToolsPlugin(): TestRunnerPlugin<{ method: never; params: never }> {
  const clients = new WeakMap<Page, CDPSession>();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools' || !payload) return;
      const page = (session.browser as PlaywrightLauncher).getPage(session.id);
      const client = clients.get(page) ?? (await page.context().newCDPSession(page));
      clients.set(page, client);
      return client.send(payload.method, payload.params);
    },
  };
}

/** The `render` command: markup as Lit's server renderer sends it. `$tokens` binds those tokens. */
export function serverRenderPlugin(): TestRunnerPlugin<{ markup: string; tokens?: object }> {
  return {
    name: 'server-render',
    async executeCommand({ command, payload }) {
      if (command !== 'render' || !payload) return;
      const { render } = await import('@lit-labs/ssr');
      const { collectResult } = await import('@lit-labs/ssr/lib/render-result.js');
      const { html } = await import('lit');
      await import('../../src/index.js');
      const strings = payload.markup.split('$tokens');
      const values = strings.slice(1).map(() => payload.tokens);
      return collectResult(render(html(Object.assign(strings, { raw: strings }), ...values)));
    },
  };
}
