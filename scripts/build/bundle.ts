import { resolve } from 'node:path';
import { minifySync } from 'oxc-minify';
import type { Plugin } from 'rollup';
import { minify } from 'terser';

/** Gives the element `lean-lit.ts` in place of `lit`. */
export function leanLit(): Plugin {
  return {
    name: 'lean-lit',
    resolveId: (source) => (source === 'lit' ? resolve('src/element/lean-lit.ts') : null),
  };
}

/** Properties that neither users nor the DOM see. The element's tests also run on the result. */
const INTERNAL = `
  addController base byHex byName channels choose clamps commit context css currentColor depth
  derived digits dirty edit element entry fault flag follow found fromBase full gesture handleKey
  highest hostDisconnected hostUpdate hostUpdated internals keyword kind lengths locate locked
  lowest move need notes observer ok palette plane point previousEnd problem onProduct quoted read
  reader refresh replacement reread say scheme setChannel setColor shownFault spaced strings
  suggest sync systemColors toBase touched variables word write`;

function terser(): Plugin {
  const regex = new RegExp(`^(${INTERNAL.trim().split(/\s+/).join('|')})$`);
  return {
    name: 'terser',
    async renderChunk(source) {
      const { code, map } = await minify(source, {
        module: true,
        ecma: 2022,
        compress: {
          passes: 3,
          pure_getters: true,
          unsafe: true,
          unsafe_arrows: true,
          unsafe_methods: true,
          sequences: false,
        },
        mangle: { properties: { regex, builtins: true } },
        format: {
          comments: false,
          preamble: '/*! truehue: MIT. lit-html: BSD-3-Clause, Google LLC. */',
        },
        sourceMap: true,
      });
      return { code: code!, map: map as string };
    },
  };
}

function oxc(): Plugin {
  return {
    name: 'oxc',
    renderChunk(source) {
      const codegen = { removeWhitespace: true, legalComments: 'inline' } as const;
      const { code, map } = minifySync('bundle.mjs', source, {
        compress: { target: 'es2022' },
        codegen,
        sourcemap: true,
      });
      return { code, map: JSON.stringify(map) };
    },
  };
}

/** Terser can shorten properties, and oxc then takes off another 1%. */
export function minifyBundle(): Plugin[] {
  return [terser(), oxc()];
}
