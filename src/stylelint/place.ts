/** Where a stylesheet and its tokens are. stylelint tells a rule the file's path, but not its `cwd`. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Document, Root } from 'postcss';
import { syntaxOf } from '../read/paths.js';
import { kindOf } from '../workspace/names.js';
import { ancestorsOf, isInside } from '../workspace/paths.js';

/** The file's path, with an extension that says how to read it where its own does not. */
export function pathOf(top: Root | Document, file: string | undefined): string {
  const path = file ?? resolve('stylesheet');
  if (top.type === 'document')
    return file ?? path + (top.first?.raws.litPlaceholders ? '.tsx' : '.vue');
  if (/^(s[ac]ss|less)$/.test(syntaxOf(path) ?? '')) return path;
  const { lang } = (top.source ?? {}) as { lang?: string };
  const isSass =
    lang === 'scss' ||
    top.some(
      (node) =>
        (node.type === 'decl' && node.prop.startsWith('$')) ||
        (node.type === 'comment' && node.raws.inline === true),
    );
  if (isSass) return `${path}.scss`;
  return syntaxOf(path) === 'css' ? path : `${path}.css`;
}

/** Whether truehue reads the whole of such a file, and not only the styles that stylelint finds in it. */
export function isReadWhole(file: string | undefined): boolean {
  return file === undefined || ['markup', 'script'].includes(kindOf(file));
}

const SIGNS = [
  'package.json',
  ...['js', 'mjs', 'cjs', 'ts'].map((extension) => `stylelint.config.${extension}`),
  ...['', '.json', '.js', '.cjs', '.mjs', '.yml', '.yaml'].map((end) => `.stylelintrc${end}`),
];

/**
 * A pattern starts at the first folder that has it, of those that stylelint may be running in: the
 * process's if the file is in it, then those above the file that have a config or a package, then all.
 */
export function locate(pattern: string, absolute: string): string {
  const cwd = process.cwd();
  const above = ancestorsOf(dirname(absolute));
  const [fixed] = pattern.split(/(?<=^|\/)[^/]*[*?{]/) as [string];
  const has = (folder: string): boolean => existsSync(resolve(folder, fixed));
  const isLikely = (folder: string): boolean =>
    SIGNS.some((name) => existsSync(join(folder, name)));
  const home =
    (isInside(absolute, cwd) && has(cwd) ? cwd : undefined) ??
    above.find((folder) => has(folder) && isLikely(folder)) ??
    above.find(has);
  return resolve(home ?? cwd, pattern);
}
