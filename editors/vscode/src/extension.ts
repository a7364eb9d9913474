import {
  commands,
  RelativePattern,
  window,
  workspace,
  type ExtensionContext,
  type OutputChannel,
  type WorkspaceFolder,
} from 'vscode';
import {
  LanguageClient,
  TransportKind,
  type DocumentSelector,
} from 'vscode-languageclient/node.js';
import { EXTENSIONS } from '../../../src/read/paths.js';
import { installedFor } from './servers.js';

const FILES = `**/*.{${EXTENSIONS.join(',')}}`;

/** VS Code gives a written color its swatch in these, and a second would stand beside it. */
const OWN_SWATCHES = ['css', 'scss', 'less', 'html'];

let clients: LanguageClient[] = [];
let turn = Promise.resolve();

/** With no `folder`, it serves the whole window. */
function clientOf(module: string, log: OutputChannel, folder?: WorkspaceFolder): LanguageClient {
  const args = workspace.isTrusted ? ['lsp'] : ['lsp', '--untrusted'];
  const pattern = folder ? new RelativePattern(folder, FILES) : FILES;
  log.appendLine(`Starting ${module} ${args.join(' ')}`);
  return new LanguageClient(
    'truehue',
    { module, args, transport: TransportKind.stdio, options: { execArgv: [] } },
    {
      // The client hands the pattern on to VS Code, which takes a relative one too.
      documentSelector: [{ scheme: 'file', pattern }] as DocumentSelector,
      workspaceFolder: folder,
      outputChannel: log,
      initializationOptions: { images: true, ownSwatches: OWN_SWATCHES, pickerInHover: true },
    },
  );
}

/** Folders share one server, unless they have different truehues installed. */
function clientsOf(bundled: string, log: OutputChannel): LanguageClient[] {
  if (!workspace.getConfiguration('truehue').get('enable')) return [];
  const folders = (workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
  const programs = folders.map(
    ({ uri }) => (workspace.isTrusted && installedFor(uri.fsPath)) || bundled,
  );
  return new Set(programs).size > 1
    ? folders.map((folder, i) => clientOf(programs[i]!, log, folder))
    : [clientOf(programs[0] ?? bundled, log)];
}

async function stop(): Promise<void> {
  await Promise.allSettled(clients.splice(0).map((client) => client.dispose()));
}

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel('truehue');
  const bundled = context.asAbsolutePath('dist/server/truehue.js');
  // A client that fails to start says so itself.
  const restart = (): Promise<void> =>
    (turn = turn.then(async () => {
      await stop();
      clients = clientsOf(bundled, log);
      await Promise.allSettled(clients.map((client) => client.start()));
    }));
  const installs = workspace.createFileSystemWatcher('**/node_modules/truehue/package.json');
  context.subscriptions.push(
    log,
    installs,
    installs.onDidCreate(restart),
    installs.onDidChange(restart),
    installs.onDidDelete(restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('truehue') && restart(),
    ),
    commands.registerCommand('truehue.restart', restart),
    commands.registerCommand('truehue.fixAll', () =>
      commands.executeCommand('editor.action.codeAction', {
        kind: 'source.fixAll.truehue',
        apply: 'first',
      }),
    ),
  );
  void restart();
}

export function deactivate(): Promise<void> {
  return turn.then(stop);
}
