/** Serves the demo on loopback, or with `--build [FOLDER]` writes it as static files. */
import { build, context, type BuildOptions } from 'esbuild';

const [flag, folder = 'demo/dist'] = process.argv.slice(2);

const options: BuildOptions = {
  entryPoints: ['demo/index.html', 'demo/main.ts', 'demo/style.css'],
  loader: { '.html': 'copy' },
  outdir: folder,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  logLevel: 'warning',
};

if (flag === '--build') {
  await build({ ...options, minify: true });
  console.log(`Wrote the demo to ${folder}`);
} else {
  const builder = await context({ ...options, write: false });
  // Without PORT, esbuild takes the first free one from 8000.
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  const server = await builder.serve({ host: '127.0.0.1', port });
  console.log(`The demo is at http://127.0.0.1:${server.port}/`);
}
