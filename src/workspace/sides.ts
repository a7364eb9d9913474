/** The two sides of a diff: revisions, folders, or the working tree. */
import { resolve } from 'node:path';
import type { Run } from '../lint/run.js';
import { excerpt } from '../read/words.js';
import { UsageError } from './errors.js';
import type { Note } from './gather.js';
import { Git } from './git/git.js';
import { Revision } from './git/revision.js';
import { isInside, realPath, statOf } from './paths.js';
import { Project, type Options } from './project.js';
import { repositoryOf } from './root.js';

export interface Side {
  readonly label: string;
  readonly run: Run;
  readonly notes: readonly Note[];
}

/** With neither a commit nor a folder, it is the working tree. */
interface Plan {
  readonly label: string;
  readonly commit?: string;
  readonly folder?: string;
}

function plansOf(names: readonly string[], cwd: string, git: Git | undefined): Plan[] {
  const isFolder = (name: string): boolean => statOf(resolve(cwd, name))?.isDirectory() ?? false;
  const planOf = (label: string): Plan => {
    const isPath = isFolder(label) && (/^\.|\/$/.test(label) || !git?.knows(label));
    if (isPath) return { label, folder: realPath(resolve(cwd, label)) };
    if (statOf(resolve(cwd, label)) && !git?.knows(label))
      throw new UsageError(`${label} is a file. Give revisions or folders.`);
    if (git) return { label, commit: git.needCommit(label) };
    const missing = names.length > 0 ? `There is no folder "${excerpt(label)}", and this` : 'This';
    throw new UsageError(
      `${missing} folder is not in a git repository. Run it in one, or give two folders: truehue diff old new`,
    );
  };
  const [first = 'HEAD', second] = names;
  const range = git && second === undefined && !isFolder(first);
  const [, start, dots, end] = (range && /^(.*?)(\.\.\.?)(?!\/)(.*)$/s.exec(first)) || [];
  if (!dots)
    return [planOf(first), second === undefined ? { label: 'working tree' } : planOf(second)];
  const [from, to] = [start || 'HEAD', end || 'HEAD'];
  const commit = dots === '..' ? git!.needCommit(from) : git!.baseOf(from, to);
  const label = dots === '..' ? from : `${from} at ${commit.slice(0, 7)}`;
  return [
    { label, commit },
    { label: to, commit: git!.needCommit(to) },
  ];
}

/**
 * Revisions are read with the working tree's config, and a folder with its own unless that is a
 * script of its own. No compiler runs on either side.
 */
export async function sidesOf(
  names: readonly string[],
  options: Options,
): Promise<[home: Project, before: Side, after: Side]> {
  const { cwd } = options;
  const repository = repositoryOf(cwd);
  const git = repository === undefined ? undefined : new Git(repository);
  const plans = plansOf(names, cwd, git);
  const home = await Project.open({ ...options, comparing: true });

  const projectOf = async ({ commit, folder }: Plan): Promise<Project> => {
    if (commit) return home.over(await Revision.of(git!, commit, home.tree));
    if (!folder || folder === cwd) return home;
    const config = options.config && resolve(cwd, options.config);
    const trusted = options.untrusted ? undefined : home.configPath;
    const given = { ...options, cwd: folder, root: folder, config, comparing: true };
    const wary = await Project.open({ ...given, untrusted: true });
    const isHomes =
      trusted && wary.configPath === trusted && (config || !isInside(trusted, folder));
    return isHomes ? Project.open(given) : wary;
  };
  const sideOf = async (plan: Plan): Promise<Side> => {
    const project = await projectOf(plan);
    const { files, notes } = await project.gather(project.tree.typeOf(project.cwd) ? ['.'] : []);
    return { label: plan.label, run: await project.check(files), notes };
  };
  return [home, await sideOf(plans[0]!), await sideOf(plans[1]!)];
}
