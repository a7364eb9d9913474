/** Bundles the extension, and the server that it uses where a project has none. */
import { cpSync, readFileSync, rmSync, writeFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
} as const satisfies BuildOptions;

rmSync('dist', { recursive: true, force: true });
const results = [
  await build({
    ...shared,
    entryPoints: ['src/extension.ts'],
    outfile: 'dist/extension.cjs',
    format: 'cjs',
    external: ['vscode'],
  }),
  await build({
    ...shared,
    entryPoints: { truehue: '../../src/main.ts' },
    outdir: 'dist/server',
    format: 'esm',
    // Readers load when they are needed, and Sass runs in a process that starts from its own chunk.
    splitting: true,
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  }),
];
cpSync('../../config.schema.json', 'dist/config.schema.json');

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = inputs.flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = ['../..', ...new Set(packages)].map((folder) => {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[sc]e/i.test(one));
  return `${name}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`;
});
writeFileSync('dist/LICENSES.txt', [...new Set(notices)].join('\n\n'));
