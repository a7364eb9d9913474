import { readlinkSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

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

function targetOf(link: string): string | undefined {
  try {
    return resolve(dirname(link), readlinkSync(link));
  } catch {
    return undefined;
  }
}

/** The path with its links followed, even to what is not there. */
export function realPath(absolute: string, hops = 40): string {
  try {
    return realpathSync(absolute);
  } catch {
    const parent = dirname(absolute);
    if (parent === absolute) return absolute;
    const last = join(realPath(parent, hops), basename(absolute));
    const target = hops > 0 ? targetOf(last) : undefined;
    return target ? realPath(target, hops >> 1) : last;
  }
}
