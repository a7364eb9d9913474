/** The working tree. It remembers what it has seen, until it is told to look again. */
import { readdirSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { remember } from '../read/collections.js';
import { causeOf } from './errors.js';
import { loadContents, type Contents } from './files.js';
import { Ignores } from './ignores.js';
import { isClosed, isOfInterest } from './names.js';
import { realPath, statOf } from './paths.js';
import type { Listing, Tree } from './tree.js';

/** Links to folders are not followed. */
async function walk(start: string, top: string): Promise<Listing> {
  const files: string[] = [];
  const unreadable = new Map<string, string>();
  const [links, nested, reincluded] = [new Set<string>(), new Set<string>(), new Set<string>()];

  async function visit(folder: string, inherited: Ignores): Promise<void> {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      unreadable.set(folder, causeOf(error));
      return;
    }
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    if (has('.git')) nested.add(folder);
    const ignores = has('.gitignore') ? await inherited.withFileOf(folder) : inherited;
    for (const entry of entries) {
      const absolute = (folder.endsWith(sep) ? folder : folder + sep) + entry.name;
      if (entry.isDirectory()) {
        const inner = isClosed(entry.name) ? undefined : await ignores.enter(absolute);
        if (inner && inner !== ignores) reincluded.add(absolute);
        if (inner) await visit(absolute, inner);
      } else if (isOfInterest(entry.name) && !ignores.verdictOn(absolute)) {
        if (entry.isSymbolicLink()) links.add(absolute);
        if (entry.isFile() || entry.isSymbolicLink()) files.push(absolute);
      }
    }
  }
  // What git says of an ignored folder does not count once the user asks for that folder.
  await visit(start, (await Ignores.above(start, top)) ?? Ignores.NONE);
  return { files, unreadable, links, nested, reincluded };
}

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
    return remember(this.#listings, folder, () => walk(folder, top));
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
