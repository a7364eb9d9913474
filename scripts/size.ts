/** Checks the download sizes of the built package against their budgets. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of `source`. */
function bundled(source: string): Uint8Array {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.contents;
}

const rows: [name: string, code: Uint8Array, budget: number][] = [
  ['parseRgba alone', bundled(`export { parseRgba } from 'truehue/color';`), 9_000],
  ['truehue/bundle', readFileSync('dist/bundle.js'), 32_000],
  // This one misses the 32 kB, mostly by LitElement. Its budget only keeps it from growing.
  ['truehue and all of LitElement, through esbuild', bundled(`import 'truehue';`), 35_500],
];

for (const [name, code, budget] of rows) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} bytes minified and gzipped, of ${budget} allowed`);
  if (size > budget) process.exitCode = 1;
}
