/** Decides by evidence which files are not the project's own. */
import { basename, dirname, join } from 'node:path';
import { once, remember } from '../../read/collections.js';
import type { Origin } from '../../read/source.js';
import type { Contents } from '../files.js';
import { kindOf, LICENSE_NAMES } from '../names.js';
import { manifestOf } from '../packages.js';
import { ancestorsOf, isInside, shownPath } from '../paths.js';
import type { Listing, Tree } from '../tree.js';
import { readAttributes } from './attributes.js';
import { mainBuildsOf, outputsOf, tracesOf } from './builds.js';
import { originOfFolder, originOfName } from './names.js';
import { haveOneBanner, originOfText } from './text.js';

/** Only the names of the folders below `top` count. */
export type Judge = (absolute: string, contents: Contents, top: string) => Origin | undefined;

export async function judgeOf(listing: Listing, tree: Tree): Promise<Judge> {
  const { files, links, nested, reincluded } = listing;
  const present = new Set(files.filter((path) => !links.has(path)));
  const declared = await readAttributes([...present], (path) => tree.contents(path).text);
  const isPackage = (folder: string): boolean => present.has(join(folder, 'package.json'));
  const outputs = once(() => {
    const folders = [...present].filter((path) => basename(path) === 'package.json').map(dirname);
    return new Set(
      folders.flatMap((folder) => {
        const scripts = Object.values(manifestOf(folder, tree).scripts ?? {});
        return outputsOf(scripts.map(String), folder);
      }),
    );
  });

  const folders = new Map<string, Origin | undefined>();
  const ofFolder = (folder: string, top: string): Origin | undefined =>
    remember(folders, `${top}\0${folder}`, () => {
      if (folder === top || !isInside(folder, top)) return undefined;
      const parent = dirname(folder);
      const above = shownPath(folder, top).split('/');
      return (
        ofFolder(parent, top) ??
        (nested.has(folder) && nested.has(top) ? 'vendored' : undefined) ??
        originOfFolder({
          name: above.pop()!,
          above,
          isPackage: isPackage(folder),
          hasLicense: LICENSE_NAMES.some((name) => present.has(join(folder, name))),
          isAtTopOfPackage: parent === top || isPackage(parent),
          isReincluded: reincluded.has(folder),
        })
      );
    });

  const ownNames = (absolute: string): string[] =>
    ancestorsOf(dirname(absolute))
      .filter(isPackage)
      .flatMap((folder) => `${manifestOf(folder, tree).name ?? ''}`.match(/[^@/]{3,}/g) ?? []);

  const isOutput = (absolute: string): boolean =>
    tracesOf(absolute).some((path) => present.has(path)) ||
    (absolute.endsWith('.css') && outputs().has(absolute));

  const texts = new WeakMap<Contents, Origin | undefined>();
  const ofFile = (absolute: string, contents: Contents): Origin | undefined =>
    remember(texts, contents, () => {
      const isEdition = (): boolean =>
        mainBuildsOf(absolute).some(
          (main) =>
            present.has(main) &&
            isOutput(main) &&
            haveOneBanner(contents.text, tree.contents(main).text),
        );
      return (
        originOfName(basename(absolute)) ??
        originOfText(contents.text, kindOf(absolute), () => ownNames(absolute)) ??
        (isOutput(absolute) || isEdition() ? 'generated' : undefined)
      );
    });

  const verdicts = new Map<string, Origin | 'own' | undefined>();
  return (absolute, contents, top) => {
    const verdict = remember(verdicts, absolute, () => declared(absolute));
    if (verdict) return verdict === 'own' ? undefined : verdict;
    return ofFolder(dirname(absolute), top) ?? ofFile(absolute, contents);
  };
}
