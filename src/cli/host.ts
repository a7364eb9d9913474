import { fstatSync, writeSync } from 'node:fs';
import { causeOf, UsageError } from '../workspace/errors.js';

/** A line that says what a long run is doing. */
export interface Progress {
  show(text: string): void;
  /** Takes the line away, for good. */
  stop(): void;
}

/** What the command needs of its process. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The width of the terminal that standard output goes to, if it goes to one. */
  columns(): number | undefined;
  /** Standard input; nothing if it is a terminal and `typed` is not set. */
  input(typed: boolean): Promise<Uint8Array | undefined>;
  /** Throws a `UsageError` if it cannot be written. */
  print(output: string | Uint8Array): void;
  warn(text: string): void;
  /** Nothing unless standard error is a terminal. */
  progress?(): Promise<Progress | undefined>;
}

function terminalOf(descriptor: 1 | 2): NodeJS.WriteStream | undefined {
  // Setting up a stream takes longer than checking a small project, so only a terminal gets one.
  if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  const stream = process[descriptor === 1 ? 'stdout' : 'stderr'];
  return stream.isTTY ? stream : undefined;
}

function write(descriptor: 1 | 2, output: string | Uint8Array): void {
  const terminal = terminalOf(descriptor);
  if (terminal) {
    if (terminal.listenerCount('error') === 0) terminal.on('error', () => (process.exitCode = 2));
    terminal.write(output);
    return;
  }
  const bytes = typeof output === 'string' ? Buffer.from(output) : output;
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN')
        throw new UsageError(`The output cannot be written: ${causeOf(error)}.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function processHost(): Host {
  return {
    cwd: process.cwd(),
    env: process.env,
    columns() {
      const terminal = terminalOf(1);
      return terminal && (terminal.columns || 80);
    },
    async input(typed) {
      if (process.stdin.isTTY && !typed) return undefined;
      try {
        return Buffer.concat(await process.stdin.toArray());
      } catch (error) {
        throw new UsageError(`Standard input cannot be read: ${causeOf(error)}.`);
      }
    },
    print: (output) => write(1, output),
    warn(text) {
      try {
        write(2, text);
      } catch {
        // There is nowhere left to say it.
        process.exitCode = 2;
      }
    },
    async progress() {
      const terminal = terminalOf(2);
      if (!terminal || process.env.TERM === 'dumb') return undefined;
      return (await import('./progress.js')).startProgress(2, terminal.columns || 80);
    },
  };
}
