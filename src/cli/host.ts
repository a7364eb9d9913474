import { fstatSync, writeSync } from 'node:fs';

/** What the command needs of its process. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The width of the terminal that standard output goes to, if it goes to one. */
  columns(): number | undefined;
  /** Standard input; nothing if it is a terminal and `typed` is not set. */
  input(typed: boolean): Promise<Uint8Array | undefined>;
  print(output: string | Uint8Array): void;
  warn(text: string): void;
}

/** Writes without setting up a stream, which takes longer than checking a small project. */
function write(descriptor: 1 | 2, output: string | Uint8Array): void {
  if (fstatSync(descriptor).isCharacterDevice()) {
    process[descriptor === 1 ? 'stdout' : 'stderr'].write(output);
    return;
  }
  const bytes = typeof output === 'string' ? Buffer.from(output) : output;
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function processHost(): Host {
  return {
    cwd: process.cwd(),
    env: process.env,
    columns: () =>
      fstatSync(1).isCharacterDevice() && process.stdout.isTTY
        ? process.stdout.columns || 80
        : undefined,
    async input(typed) {
      if (process.stdin.isTTY && !typed) return undefined;
      return Buffer.concat(await process.stdin.toArray());
    },
    print: (output) => write(1, output),
    warn: (text) => write(2, text),
  };
}
