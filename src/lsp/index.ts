/** `truehue lsp`: the language server, on standard input and output. */
import { Console } from 'node:console';
import { createConnection } from 'vscode-languageserver/node';
import { UsageError } from '../workspace/errors.js';
import { serve } from './server.js';

/** The protocol's library reads `--clientProcessId` itself. */
const FLAG = /^(--stdio|--untrusted|--clientProcessId(=\d+)?|\d+)$/;

/** The process ends when the editor says so, or goes away. */
export async function lspCommand(args: readonly string[]): Promise<number> {
  const stray = args.find((arg) => !FLAG.test(arg));
  if (stray) throw new UsageError(`lsp takes only --stdio and --untrusted, not "${stray}".`);
  // What a script config prints would break the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin, process.stdout);
  serve(connection, { untrusted: args.includes('--untrusted') });
  return 0;
}
