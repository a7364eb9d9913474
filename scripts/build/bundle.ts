import type { Plugin } from 'rollup';
import { minify } from 'terser';

/** Minifies `truehue/bundle`, the one file that goes to a page without a bundler on the way. */
export function minifyBundle(): Plugin {
  return {
    name: 'minify-bundle',
    async renderChunk(source) {
      const { code, map } = await minify(source, {
        module: true,
        ecma: 2022,
        compress: { passes: 2 },
        format: {
          comments: false,
          preamble: '/*! truehue: MIT. Lit: BSD-3-Clause, Google LLC. */',
        },
        sourceMap: true,
      });
      return { code: code!, map: map as string };
    },
  };
}
