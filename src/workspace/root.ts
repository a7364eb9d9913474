/** Where a project begins. */
import { existsSync, readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CONFIG_NAMES } from './names.js';
import { Ignores } from './ignores.js';
import { ancestorsOf, isFile } from './paths.js';

/** A folder where unrelated things pile up is no project, whatever lies in it. */
export function isCommonGround(folder: string): boolean {
  return folder === homedir() || folder === tmpdir() || folder === dirname(folder);
}

/** The top of the git repository that a folder is in. */
export function repositoryOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((path) => existsSync(join(path, '.git')));
}

function holdsWorkspaces(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  return (
    isFile(join(folder, 'pnpm-workspace.yaml')) ||
    (isFile(manifest) && readFileSync(manifest, 'utf8').includes('"workspaces"'))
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
    (path: string) => CONFIG_NAMES.some((name) => isFile(join(path, name))),
    (path: string) => isFile(join(path, 'package.json')),
    holdsWorkspaces,
  ];
  return candidates[Math.max(...signs.map((sign) => candidates.findIndex(sign)))];
}
