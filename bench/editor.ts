/** Times the built language server on edits to one component, beside a full run of the command. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type Diagnostic } from 'vscode-languageserver/node';
import { withTokens, type Home } from './editor-fixtures.js';
import { folder, measure, row, scratch, TRUEHUE } from './timing.js';

const EDITED = 'src/Panel600.tsx';
const EDITS = Number(process.env.EDITS ?? 1000);

/** Lets this process ask the server's for the size of its heap. */
const PROBE = `data:text/javascript,process.on('message', () => { gc(); process.send(process.memoryUsage().heapUsed); })`;

interface Server {
  /** Gives the file this text, and waits for its diagnostics. */
  edit(text: string): Promise<Diagnostic[]>;
  /** In megabytes, after a collection. */
  heap(): Promise<number>;
  stop(): void;
}

async function start(cwd: string): Promise<Server> {
  const child = spawn(process.execPath, ['--expose-gc', '--import', PROBE, TRUEHUE, 'lsp'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createMessageConnection(child.stdout!, child.stdin!);
  const uri = pathToFileURL(join(cwd, EDITED)).href;
  let version = 0;
  let answer: (diagnostics: Diagnostic[]) => void;
  connection.onRequest('client/registerCapability', () => null);
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    if (params.uri === uri && params.version === version) answer(params.diagnostics);
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    rootUri: pathToFileURL(cwd).href,
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  });
  await connection.sendNotification('initialized', {});
  return {
    edit: (text) =>
      new Promise((resolve) => {
        answer = resolve;
        const textDocument = { uri, version: ++version };
        void (version === 1
          ? connection.sendNotification('textDocument/didOpen', {
              textDocument: { ...textDocument, languageId: '', text },
            })
          : connection.sendNotification('textDocument/didChange', {
              textDocument,
              contentChanges: [{ text }],
            }));
      }),
    async heap() {
      child.send('');
      return (await once(child, 'message'))[0] / 2 ** 20;
    },
    stop: () => void child.kill(),
  };
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1]!;

async function bench(home: Home, where: string, edits: number): Promise<void> {
  const files = withTokens(1500, 10_000, home);
  const cwd = folder(home, files);
  const server = await start(cwd);
  const [times, fulls, heaps]: [number[], number[], number[]] = [[], [], []];
  try {
    await server.edit(files[EDITED]!);
    for (let i = 1; i <= edits; i++) {
      // Every other edit makes a fault, so that an answer that skips the work does not count.
      const value = i % 2 ? `#${i}g` : 'var(--brand)';
      const begun = performance.now();
      const diagnostics = await server.edit(files[EDITED]!.replace('var(--ink)', value));
      times.push(performance.now() - begun);
      assert.equal(diagnostics.length, i % 2);
      if (i % (edits / 5) !== 0) continue;
      heaps.push(await server.heap());
      // They take turns, so that other load falls on both alike.
      fulls.push(
        ...measure({
          cwd,
          args: [TRUEHUE, 'lint'],
          runs: 1,
          expect: /\b3 warnings/,
        }),
      );
    }
  } finally {
    server.stop();
  }
  row(`Tokens in ${where}: edit, full run`, [median(times), median(fulls)], `${edits} edits`);
  console.log(
    `  Heap after each ${edits / 5} edits: ${heaps.map((size) => size.toFixed(1)).join(', ')} MB`,
  );
}

try {
  await bench('json', 'a token file', EDITS);
  await bench('css', 'a stylesheet', EDITS / 10);
  await bench('both', 'both', EDITS / 10);
  await bench('tailwind', '@theme', EDITS / 10);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
