/** The working tree. It remembers what it has seen, until it is told to look again. */
import { readdirSync } from 'node:fs';
import { remember } from '../read/collections.js';
import { loadContents, type Contents } from './files.js';
import { IGNORE_FILES } from './ignores.js';
import { realPath, statOf } from './paths.js';
import type { Listing, Tree } from './tree.js';
import { walk, type Folders } from './walk.js';

export const FOLDERS: Folders = {
  ...IGNORE_FILES,
  entriesOf: (folder) => readdirSync(folder, { withFileTypes: true }),
};

function stampOf(absolute: string): string {
  const stats = statOf(absolute);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

export class Disk implements Tree {
  readonly #listings = new Map<string, Promise<Listing>>();
  readonly #types = new Map<string, 'file' | 'folder' | undefined>();
  readonly #reals = new Map<string, string>();
  readonly #read = new Map<string, readonly [stamp: string, contents: Contents]>();

  refresh(changed: readonly string[] = []): void {
    for (const cache of [this.#listings, this.#types, this.#reals]) cache.clear();
    for (const absolute of changed) this.#read.delete(absolute);
    for (const [absolute, [stamp]] of this.#read)
      if (stampOf(absolute) !== stamp) this.#read.delete(absolute);
  }

  list(folder: string, top: string): Promise<Listing> {
    return remember(this.#listings, folder, () => walk(folder, top, FOLDERS));
  }

  typeOf(absolute: string): 'file' | 'folder' | undefined {
    return remember(this.#types, absolute, () => {
      const stats = statOf(absolute);
      return stats && (stats.isDirectory() ? 'folder' : 'file');
    });
  }

  real(absolute: string): string {
    return remember(this.#reals, absolute, () => realPath(absolute));
  }

  contents(absolute: string): Contents {
    return remember(
      this.#read,
      absolute,
      () => [stampOf(absolute), loadContents(absolute)] as const,
    )[1];
  }
}
