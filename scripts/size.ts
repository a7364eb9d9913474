/** Gives the download sizes of the built package, and fails when one grows past its limit. */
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

const rows: [name: string, code: Uint8Array, limit: number][] = [
  ['parseRgba alone', bundled(`export { parseRgba } from 'truehue/color';`), 10_000],
  ['truehue/bundle', readFileSync('dist/bundle.js'), 48_000],
  ['truehue with Lit, through esbuild', bundled(`import 'truehue';`), 51_000],
];

for (const [name, code, limit] of rows) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} bytes minified and gzipped, of ${limit} allowed`);
  if (size > limit) process.exitCode = 1;
}
