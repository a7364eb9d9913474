import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LimitError, MAX_FILE_SIZE, tooLarge } from '../read/limits.js';
import type { Input } from '../read/source.js';
import { decode, type Decoded } from './encoding.js';
import { causeOf } from './errors.js';
import { realPath, statOf } from './paths.js';

export interface Contents extends Pick<Input, 'text' | 'failure'> {
  /** How to write it back. Text that is laid over the disk need not have it. */
  readonly decoded?: Decoded;
}

/** An input, with where it came from. */
export interface File extends Input, Contents {
  readonly absolute: string;
  /** It is among the paths that were asked for, though it may have been passed over. */
  readonly asked?: boolean;
}

/** Never throws: contents that cannot be had carry the reason. */
export function contentsOf(bytes: () => Uint8Array): Contents {
  try {
    const read = bytes();
    if (read.length > MAX_FILE_SIZE) throw tooLarge();
    const decoded = decode(read);
    return { text: decoded.text, decoded };
  } catch (error) {
    const failure =
      error instanceof LimitError
        ? error
        : new Error(`This file cannot be read: ${causeOf(error)}.`);
    return { text: '', failure };
  }
}

export function loadContents(absolute: string): Contents {
  return contentsOf(() => {
    const stats = statSync(absolute);
    if (!stats.isFile()) throw new Error('it is not an ordinary file');
    if (stats.size > MAX_FILE_SIZE) throw tooLarge();
    return readFileSync(absolute);
  });
}

/** Writes a file in one step, and keeps its mode and its owner. If it throws, the file is as it was. */
export function replaceFile(absolute: string, bytes: Uint8Array): void {
  const target = realPath(absolute);
  const stats = statOf(target);
  if (stats) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  const descriptor = openSync(temporary, 'wx', stats ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, bytes);
      if (stats) fchmodSync(descriptor, stats.mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (stats && process.getuid?.() === 0) chownSync(temporary, stats.uid, stats.gid);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Gives a file new text in its own encoding. If it throws, the file is as it was. */
export function rewrite({ absolute, decoded }: File, text: string): void {
  const [before, after] = [decoded!.encode(decoded!.text), decoded!.encode(text)];
  if (!before || !after)
    throw new Error('its encoding cannot be written back exactly; save it as UTF-8');
  if (!before.equals(readFileSync(absolute)))
    throw new Error('it is no longer the same as when it was read');
  replaceFile(absolute, after);
}
