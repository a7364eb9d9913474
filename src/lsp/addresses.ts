/** The editor's URIs, and the real paths that a project knows its files by. */
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInside, realPath } from '../workspace/paths.js';

function spelledPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

/** Links are followed as far as the path exists. Nothing for a URI that is no file's. */
export function pathOf(uri: string): string | undefined {
  const path = spelledPath(uri);
  return path && realPath(path);
}

/** For a change on the disk, where a link that was made or removed is itself the news. */
export function entryPathOf(uri: string): string | undefined {
  const path = spelledPath(uri);
  return path && join(realPath(dirname(path)), basename(path));
}

/** `folders` are the URIs of the workspace's folders by real path, since they may be links. */
export function uriOf(absolute: string, folders: ReadonlyMap<string, string>): string {
  for (const [real, uri] of folders)
    if (isInside(absolute, real))
      return pathToFileURL(join(fileURLToPath(uri), relative(real, absolute))).href;
  return pathToFileURL(absolute).href;
}
