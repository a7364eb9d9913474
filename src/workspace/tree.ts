import type { Contents } from './files.js';

/** The files below a folder that are of interest, less what git ignores. */
export interface Listing {
  /** Absolute paths. */
  readonly files: readonly string[];
  /** The folders that cannot be read, each with the cause. */
  readonly unreadable: ReadonlyMap<string, string>;
  /** Those of `files` that are symbolic links. */
  readonly links: ReadonlySet<string>;
  /** Folders that are repositories of their own. */
  readonly nested: ReadonlySet<string>;
  /** Folders that a `.gitignore` takes back with `!`. */
  readonly reincluded: ReadonlySet<string>;
}

/** Where a project's files are: on the disk, or in a revision. */
export interface Tree {
  /** `top` is the project's root, from which `.gitignore` files count. */
  list(folder: string, top: string): Promise<Listing>;
  typeOf(absolute: string): 'file' | 'folder' | undefined;
  /** The path with its links followed. */
  real(absolute: string): string;
  /** The same object for as long as the file is the same. */
  contents(absolute: string): Contents;
  /** Forgets the folders, and each file that has changed or is among `changed`. */
  refresh(changed?: readonly string[]): void;
}
