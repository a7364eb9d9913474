import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type Diagnostic,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { serve } from '../../src/lsp/server.js';
import { inFolder, type Files } from '../cli/support.js';

export interface Options {
  folders?: string[];
  untrusted?: boolean;
  /** The editor tells of changes on the disk, and the server watches nothing in its folders. */
  watches?: boolean;
  initializationOptions?: object;
}

/** An editor, with a server in this process. */
export class Editor {
  readonly diagnostics = new Map<string, Diagnostic[]>();
  readonly messages: string[] = [];
  readonly texts = new Map<string, string>();
  readonly #versions = new Map<string, number>();
  #version = 0;
  readonly connection;

  constructor(
    readonly cwd: string,
    { untrusted = false }: Options,
  ) {
    const [up, down] = [new PassThrough(), new PassThrough()];
    serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), {
      untrusted,
    });
    this.connection = createMessageConnection(
      new StreamMessageReader(down),
      new StreamMessageWriter(up),
    );
    this.connection.onRequest('client/registerCapability', () => null);
    this.connection.onNotification(
      'window/showMessage',
      ({ message }) => void this.messages.push(message),
    );
    this.connection.onNotification('window/logMessage', ({ type, message }) => {
      if (type === 1) this.messages.push(message);
    });
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      const path = this.pathOf(params.uri);
      if (params.diagnostics.length > 0) this.diagnostics.set(path, params.diagnostics);
      else this.diagnostics.delete(path);
      this.#versions.set(path, params.version);
    });
    this.connection.listen();
  }

  uriOf = (path: string) => pathToFileURL(join(this.cwd, path)).href;
  pathOf = (uri: string) => relative(this.cwd, fileURLToPath(uri));
  textOf = (path: string) => this.texts.get(path) ?? readFileSync(join(this.cwd, path), 'utf8');
  documentOf = (path: string) => TextDocument.create('', '', 0, this.textOf(path));

  async start({ folders = ['.'], watches = true, initializationOptions }: Options) {
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders: folders.map((name) => ({ name, uri: this.uriOf(name) })),
      capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: watches } } },
      initializationOptions,
    });
    await this.connection.sendNotification('initialized', {});
  }

  /** Opens the file if need be, gives it this text, and waits for the answer. */
  async type(path: string, text = this.textOf(path)) {
    const [uri, version] = [this.uriOf(path), ++this.#version];
    const languageId = path.split('.').at(-1);
    const [method, params] = this.texts.has(path)
      ? ['didChange', { textDocument: { uri, version }, contentChanges: [{ text }] }]
      : ['didOpen', { textDocument: { uri, version, languageId, text } }];
    this.texts.set(path, text);
    await this.connection.sendNotification(`textDocument/${method}`, params);
    await this.until(() => assert.equal(this.#versions.get(path), version));
    // What was sent along with that answer has come once another has.
    await this.connection.sendRequest('textDocument/documentColor', {
      textDocument: { uri: 'untitled:1' },
    });
  }

  async close(path: string) {
    this.texts.delete(path);
    await this.connection.sendNotification('textDocument/didClose', {
      textDocument: { uri: this.uriOf(path) },
    });
  }

  async tell(path: string, what: 'created' | 'changed' | 'deleted') {
    const changes = [
      { uri: this.uriOf(path), type: ['created', 'changed', 'deleted'].indexOf(what) + 1 },
    ];
    await this.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  }

  async until(check: () => void) {
    for (const end = Date.now() + 30_000; Date.now() < end; await sleep(2)) {
      try {
        return check();
      } catch {
        continue;
      }
    }
    check();
  }

  /** Each diagnostic as `file rule`. */
  get faults() {
    return [...this.diagnostics]
      .flatMap(([path, list]) => list.map(({ code }) => `${path} ${code ?? 'unusable'}`))
      .sort();
  }

  shows(...faults: string[]) {
    return this.until(() => assert.deepEqual(this.faults, faults));
  }

  /** `mark` is a piece of the file's text, with `|` for the cursor. */
  positionOf(path: string, mark: string) {
    const at = this.textOf(path).indexOf(mark.replace('|', ''));
    assert.ok(at >= 0, `${path} has no ${mark}`);
    return this.documentOf(path).positionAt(at + Math.max(mark.indexOf('|'), 0));
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  ask(method: string, path: string, mark = '', more = {}): Promise<any> {
    const position = this.positionOf(path, mark);
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uriOf(path) },
      position,
      range: { start: position, end: position },
      ...more,
    });
  }

  textAt(path: string, range: Range) {
    return this.documentOf(path).getText(range);
  }

  /** The texts that a workspace edit would make, by path. */
  applied({ changes }: { changes: Record<string, TextEdit[]> }) {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [
        this.pathOf(uri),
        TextDocument.applyEdits(this.documentOf(this.pathOf(uri)), edits),
      ]),
    );
  }
}

export function inEditor<T>(
  files: Files,
  use: (editor: Editor) => Promise<T>,
  options: Options = {},
): Promise<T> {
  return inFolder(files, async (cwd) => {
    const editor = new Editor(cwd, options);
    await editor.start(options);
    try {
      return await use(editor);
    } finally {
      await editor.connection.sendRequest('shutdown');
      editor.connection.dispose();
    }
  });
}
