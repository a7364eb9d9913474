import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import type { Plugin } from 'rollup';

/** Strips types with esbuild; `tsc` checks them. Source imports `x.js` and means `x.ts`. */
export function typescript(): Plugin {
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  return {
    name: 'typescript',
    resolveId(source, importer) {
      if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
      const file = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      return existsSync(file) ? file : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id } as const;
      const { code, map } = await transform(source, { ...options, tsconfigRaw });
      return { code, map };
    },
  };
}
