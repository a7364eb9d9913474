#!/usr/bin/env node
/** The `truehue` program, which is where its front ends meet. */
import { setFlagsFromString } from 'node:v8';
import { command } from './cli/command.js';
import { processHost } from './cli/host.js';

// A run is over before V8's deepest inlining pays for the time that it takes to compile.
if (process.argv[2] !== 'lsp') setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');

const status = await command(process.argv.slice(2), processHost(), {
  lsp: async () => (await import('./lsp/index.js')).lspCommand,
});
process.exitCode ??= status;
