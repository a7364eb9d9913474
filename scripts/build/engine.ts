import type { Plugin } from 'rollup';
import { minify } from 'terser';

/**
 * Properties that never leave `src/color`. No bundler can know that, so none would shorten them.
 * None may also be a key that is looked up by a string; `test/build` would show it.
 */
const INTERNAL =
  /^(base|channels|context|depth|derived|fault|fromBase|full|highest|hue|id|keyword|kind|lowest|need|observer|onClamp|onMix|onProduct|previousEnd|spaced|text|toBase|token|type|value|word)$/;

/** Minifies the engine's chunk, which is what brings `parseRgba` within its budget. */
export function minifyEngine(): Plugin {
  return {
    name: 'minify-engine',
    async renderChunk(source, { name }) {
      if (name !== 'engine') return null;
      const { code, map } = await minify(source, {
        module: true,
        ecma: 2020,
        // Functions stay functions: inlined, they would be closures made on every call.
        compress: {
          passes: 3,
          inline: 0,
          reduce_funcs: false,
          hoist_funs: true,
          lhs_constants: false,
          pure_getters: true,
        },
        mangle: { properties: { regex: INTERNAL, builtins: true } },
        format: { preserve_annotations: true },
        sourceMap: true,
      });
      return { code: code!, map: map as string };
    },
  };
}
