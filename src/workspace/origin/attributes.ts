/** What `.gitattributes` and `.gitmodules` say about whose a file is. */
import { basename, dirname, resolve } from 'node:path';
import type { Origin } from '../../read/source.js';
import { isInside, shownPath } from '../paths.js';

interface Attribute {
  readonly folder: string;
  readonly matches: (path: string) => boolean;
  readonly origin: Origin;
  readonly isSet: boolean;
}

/** GitHub's Linguist gives these their meaning. */
const LINGUIST = /\s(-?)linguist-(vendored|generated)(?:=(\w+))?(?=\s|$)/g;

async function attributesIn(path: string, text: string): Promise<Attribute[]> {
  if (!text.includes('linguist-')) return [];
  const { default: ignore } = await import('ignore');
  return text.split(/\r?\n/).flatMap((line) => {
    const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
    const pattern = quoted ?? bare;
    // A whole language is called vendored only to change the bar of languages on GitHub.
    if (!pattern || /^(\*\*\/)?\*+(\.\w+)?$/.test(pattern)) return [];
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(pattern);
    return [...line.matchAll(LINGUIST)].map(([, minus, origin, value]) => ({
      folder: dirname(path),
      matches: (from: string) => patterns.ignores(from),
      origin: origin as Origin,
      isSet: !minus && value !== 'false',
    }));
  });
}

function submodulesIn(path: string, text: string): Attribute[] {
  return [...text.matchAll(/^\s*path\s*=\s*(.*\S)/gm)].map(([, folder]) => ({
    folder: resolve(dirname(path), folder!),
    matches: () => true,
    origin: 'vendored',
    isSet: true,
  }));
}

/** Gives `own` where the project says that a file is not vendored, or not generated. */
export async function readAttributes(
  files: readonly string[],
  textOf: (absolute: string) => string,
): Promise<(absolute: string) => Origin | 'own' | undefined> {
  const named = (name: string): string[] =>
    files.filter((path) => path.endsWith(name) && basename(path) === name);
  const all = named('.gitmodules').flatMap((path) => submodulesIn(path, textOf(path)));
  for (const path of named('.gitattributes').sort((a, b) => a.length - b.length))
    all.push(...(await attributesIn(path, textOf(path))));
  return (absolute) => {
    const holding = all.filter(
      ({ folder, matches }) => isInside(absolute, folder) && matches(shownPath(absolute, folder)),
    );
    if (holding.length === 0) return undefined;
    const last = new Map(holding.map(({ origin, isSet }) => [origin, isSet]));
    return [...last].find(([, isSet]) => isSet)?.[0] ?? 'own';
  };
}
