/** Turns files, folders and globs into the files to check. */
import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { syntaxOf } from '../read/paths.js';
import { isFile, slashed } from './files.js';
import { causeOf, UsageError } from './errors.js';

const SKIPPED =
  /^(node_modules|\.git|\.hg|\.svn|package(-lock)?\.json|pnpm-lock\.yaml|truehue\.config\.json)$/;

/** The patterns of one ignore file, and the folder that they start from. */
type Ignores = readonly (readonly [folder: string, patterns: Ignore])[];

async function withIgnoreFile(
  ignores: Ignores,
  folder: string,
  name = '.gitignore',
): Promise<Ignores> {
  const path = join(folder, name);
  if (!isFile(path)) return ignores;
  const { default: ignore } = await import('ignore');
  return [
    ...ignores,
    [
      folder,
      ignore({ ignorecase: false, allowRelativePaths: true }).add(
        readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
      ),
    ],
  ];
}

function isIgnored(ignores: Ignores, absolute: string, isFolder: boolean): boolean {
  for (const [folder, patterns] of ignores.toReversed()) {
    const { ignored, unignored } = patterns.test(
      slashed(relative(folder, absolute)) + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The folder and those above it, innermost first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** What git's files above a folder say. They do not count if the user asks for an ignored folder. */
async function ignoresAbove(folder: string): Promise<Ignores> {
  const ancestors = ancestorsOf(folder);
  const top = ancestors.findIndex((path) => existsSync(join(path, '.git')));
  if (top < 0) return [];
  let ignores = await withIgnoreFile([], ancestors[top]!, '.git/info/exclude');
  for (const path of ancestors.slice(1, top + 1).reverse())
    ignores = await withIgnoreFile(ignores, path);
  return top > 0 && isIgnored(ignores, folder, true) ? [] : ignores;
}

export type Warn = (absolute: string, cause: string) => void;

/** The stylesheets and data files below a folder, in order. Links to folders are not followed. */
export async function walk(top: string, warn: Warn): Promise<string[]> {
  const found: string[] = [];
  async function visit(folder: string, inherited: Ignores): Promise<void> {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      );
    } catch (error) {
      return warn(folder, causeOf(error));
    }
    const names = new Set(entries.map(({ name }) => name));
    const ignores = names.has('.gitignore') ? await withIgnoreFile(inherited, folder) : inherited;
    for (const entry of entries) {
      const { name } = entry;
      const isFolder = entry.isDirectory();
      const isMinifiedCopy =
        name.endsWith('.min.css') && names.has(name.replace(/\.min\.css$/, '.css'));
      // macOS keeps a file's attributes in `._name`.
      if (
        SKIPPED.test(name) ||
        isMinifiedCopy ||
        name.startsWith('._') ||
        !(isFolder || syntaxOf(name))
      )
        continue;
      const absolute = join(folder, name);
      if (isIgnored(ignores, absolute, isFolder)) continue;
      if (isFolder) await visit(absolute, ignores);
      else if (entry.isFile()) found.push(absolute);
      else if (entry.isSymbolicLink()) links.push(absolute);
    }
  }
  const links: string[] = [];
  await visit(top, await ignoresAbove(top));
  if (links.length === 0) return found;
  // A link to a file that is there anyway would report its faults twice.
  const real = new Set(found.map((path) => realpathSync(path)));
  const isNew = (link: string): boolean =>
    !isFile(link) || real.size < real.add(realpathSync(link)).size;
  return [...found, ...links.filter(isNew)];
}

async function expand(pattern: string, cwd: string, warn: Warn): Promise<string[]> {
  const { default: picomatch } = await import('picomatch/posix.js');
  const parts = pattern.split('/');
  const magic = parts.findIndex((part) => /[*?[{(]/.test(part));
  const base = resolve(cwd, parts.slice(0, magic).join('/') || (magic > 0 ? '/' : '.'));
  const glob = parts.slice(magic).join('/').replace(/\/$/, '');
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  const files = existsSync(base) ? await walk(base, warn) : [];
  return files.filter((path) => matches(slashed(relative(base, path))));
}

/** Each file's absolute path, and whether it was named itself. A pattern must match something. */
export async function findFiles(
  patterns: readonly string[],
  cwd: string,
  warn: Warn,
): Promise<Map<string, boolean>> {
  const files = new Map<string, boolean>();
  for (const pattern of patterns) {
    const absolute = resolve(cwd, pattern);
    if (existsSync(absolute) && !statSync(absolute).isDirectory()) {
      files.set(absolute, true);
      continue;
    }
    const isGlob = !existsSync(absolute) && /[*?[{(]/.test(pattern);
    if (!isGlob && !existsSync(absolute))
      throw new UsageError(`There is no file or folder ${pattern}.`);
    const found = await (isGlob ? expand(slashed(pattern), cwd, warn) : walk(absolute, warn));
    if (isGlob && found.length === 0) throw new UsageError(`No file matches ${pattern}.`);
    for (const path of found) files.set(path, files.get(path) ?? false);
  }
  return files;
}
