import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { LimitError, MAX_FILE_SIZE, tooLarge } from '../read/limits.js';
import type { Input } from '../read/source.js';
import { decode, type Decoded } from './encoding.js';
import { causeOf } from './errors.js';

/** An input, with where it came from. */
export interface File extends Input {
  readonly absolute: string;
  readonly decoded?: Decoded;
  /** It came from standard input. */
  readonly piped?: boolean;
}

export function slashed(path: string): string {
  return path.split(sep).join('/');
}

/** The path as reports show it: from the working folder, if it can be. */
export function shownPath(absolute: string, cwd: string): string {
  const prefix = cwd + sep;
  return slashed(
    absolute.startsWith(prefix) ? absolute.slice(prefix.length) : relative(cwd, absolute),
  );
}

export function isInside(absolute: string, folder: string): boolean {
  const path = relative(folder, absolute);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

export function isFile(absolute: string): boolean {
  try {
    return statSync(absolute).isFile();
  } catch {
    return false;
  }
}

type Marks = Pick<File, 'named' | 'context' | 'piped'>;

export function fileFrom(
  bytes: () => Uint8Array,
  absolute: string,
  cwd: string,
  marks: Marks,
): File {
  const place = { path: shownPath(absolute, cwd), absolute, ...marks };
  try {
    const read = bytes();
    if (read.length > MAX_FILE_SIZE) throw tooLarge();
    const decoded = decode(read);
    return { ...place, text: decoded.text, decoded };
  } catch (error) {
    const failure =
      error instanceof LimitError
        ? error
        : new Error(`This file cannot be read: ${causeOf(error)}.`);
    return { ...place, text: '', failure };
  }
}

/** Never throws: a file that cannot be read carries the reason. */
export function loadFile(absolute: string, cwd: string, marks: Marks = {}): File {
  const bytes = (): Buffer => {
    const stats = statSync(absolute);
    if (!stats.isFile()) throw new Error('it is not an ordinary file');
    if (stats.size > MAX_FILE_SIZE) throw tooLarge();
    return readFileSync(absolute);
  };
  return fileFrom(bytes, absolute, cwd, marks);
}

const contexts = new Map<string, [stamp: string, file: File]>();

/** A file that is read only for what it defines. While it is unchanged, it is parsed just once. */
export function loadContext(absolute: string, cwd: string): File {
  const { mtimeMs, size } = isFile(absolute) ? statSync(absolute) : { mtimeMs: 0, size: 0 };
  const stamp = `${mtimeMs} ${size} ${cwd}`;
  if (contexts.get(absolute)?.[0] !== stamp) {
    contexts.set(absolute, [stamp, loadFile(absolute, cwd, { context: true })]);
  }
  return contexts.get(absolute)![1];
}

/** Gives a file new text in its own encoding, in one step. If it throws, the file is as it was. */
export function rewrite({ absolute, decoded }: File, text: string): void {
  const target = realpathSync(absolute);
  const [before, after] = [decoded!.encode(decoded!.text), decoded!.encode(text)];
  if (!before || !after)
    throw new Error('its encoding cannot be written back exactly; save it as UTF-8');
  if (!before.equals(readFileSync(target)))
    throw new Error('it is no longer the same as when it was read');
  accessSync(target, constants.W_OK);

  const { mode, uid, gid } = statSync(target);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  const descriptor = openSync(temporary, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, after);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
