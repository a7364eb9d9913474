import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

export function slashed(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The path from a folder, with slashes, as reports show it. */
export function shownPath(absolute: string, folder: string): string {
  const prefix = folder + sep;
  return slashed(
    absolute.startsWith(prefix) ? absolute.slice(prefix.length) : relative(folder, absolute),
  );
}

/** Whether it is the folder or below it. Both paths are absolute and normal. */
export function isInside(absolute: string, folder: string): boolean {
  return absolute === folder || absolute.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The folder and those above it, innermost first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

export function statOf(absolute: string): Stats | undefined {
  try {
    return statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(absolute: string): boolean {
  return statOf(absolute)?.isFile() ?? false;
}

/** The path with its links followed, as far as it exists. */
export function realPath(absolute: string): string {
  try {
    return realpathSync(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}
