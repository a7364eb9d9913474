import type { Plugin } from 'rollup';
import { minify } from 'terser';

/** Properties that never leave `src/color`. No bundler can know that, so none would shorten them. */
const INTERNAL =
  /^(base|channels|depth|derived|fault|fromBase|full|hue|kind|need|observer|previousEnd|spaced|toBase|token|type|word)$/;

/** Minifies the engine's chunk, which is what brings `parseRgba` within its budget. */
export function minifyEngine(): Plugin {
  return {
    name: 'minify-engine',
    async renderChunk(source, { name }) {
      if (name !== 'engine') return null;
      const { code, map } = await minify(source, {
        module: true,
        ecma: 2020,
        compress: { passes: 3, inline: 1, reduce_funcs: false },
        mangle: { properties: { regex: INTERNAL, builtins: true } },
        format: { preserve_annotations: true },
        sourceMap: true,
      });
      return { code: code!, map: map as string };
    },
  };
}
