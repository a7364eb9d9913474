/** Where a project begins. */
import { existsSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { once, remember } from '../read/collections.js';
import type { Input } from '../read/source.js';
import { loadContents, type File } from './files.js';
import { Ignores } from './ignores.js';
import { BASELINE_NAME, CONFIG_NAMES } from './names.js';
import { ancestorsOf, isFile, isInside, realPath, shownPath, statOf } from './paths.js';

/** The account's own, since containers and CI often point `HOME` at the project. */
const home = once(() => {
  try {
    return userInfo().homedir;
  } catch {
    return undefined;
  }
});

/** A folder where unrelated things pile up is no project, whatever lies in it. */
export function isCommonGround(folder: string): boolean {
  return folder === home() || folder === tmpdir() || folder === dirname(folder);
}

/** The top of the git repository that a folder is in. */
export function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((path) => existsSync(join(path, '.git')));
}

function holdsWorkspaces(folder: string): boolean {
  return (
    isFile(join(folder, 'pnpm-workspace.yaml')) ||
    loadContents(join(folder, 'package.json')).text.includes('"workspaces"')
  );
}

/**
 * The repository, unless it ignores this folder. With none, the outermost of the nearest config,
 * the nearest package and the nearest package with workspaces. Nothing if there is no such sign.
 */
export async function findRoot(folder: string): Promise<string | undefined> {
  const repository = repositoryOf(folder);
  const isTracked =
    repository !== undefined &&
    !isCommonGround(repository) &&
    (await Ignores.above(folder, repository)) !== undefined;
  if (isTracked) return repository;
  const ancestors = ancestorsOf(folder);
  const candidates = ancestors
    .slice(0, repository ? ancestors.indexOf(repository) : undefined)
    .filter((path) => !isCommonGround(path));
  const signs = [
    (path: string) => [...CONFIG_NAMES, BASELINE_NAME].some((name) => isFile(join(path, name))),
    (path: string) => isFile(join(path, 'package.json')),
    holdsWorkspaces,
  ];
  return candidates[Math.max(...signs.map((sign) => candidates.findIndex(sign)))];
}

/** The root for a run from `cwd`: its own, unless all of `paths` lie in one other project. */
export async function rootFor(cwd: string, paths: readonly string[]): Promise<string> {
  const own = await findRoot(cwd);
  const places = paths.map((path) => resolve(cwd, path));
  if (own && places.some((place) => isInside(place, own))) return realPath(own);
  const folders = places.map((place) => (statOf(place)?.isDirectory() ? place : dirname(place)));
  const [only, ...others] = new Set(await Promise.all([...new Set(folders)].map(findRoot)));
  return realPath((others.length === 0 ? only : undefined) ?? own ?? cwd);
}

/** Gives a file's path as GitHub wants it. */
export function pathInRepository(root: string): (file: Input) => string {
  const tops = new Map<string, string>();
  return (file) => {
    const { absolute } = file as File;
    const folder = isInside(absolute, root) ? root : dirname(absolute);
    return shownPath(
      absolute,
      remember(tops, folder, () => repositoryOf(folder) ?? root),
    );
  };
}
