/** Adds the files that others point at: a resolver's sources, and what stylesheets import. */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isRemote, parsePointer } from '../read/tokens/pointer.js';
import { syntaxOf } from '../read/paths.js';
import { isFile, loadContext, loadFile, type File } from './files.js';
import { ancestorsOf } from './find.js';

/** The stylesheet that a package gives for one of its paths, or for itself. */
function styleOf(folder: string, subpath: string): string | undefined {
  try {
    const { exports, style, main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const entry = exports?.[subpath ? `./${subpath}` : '.'] ?? (subpath ? undefined : exports);
    const choices = [
      entry?.style,
      entry?.default,
      entry?.import,
      entry,
      ...(subpath ? [] : [style, main]),
    ];
    return choices.find((choice) => typeof choice === 'string' && choice.endsWith('.css'));
  } catch {
    return undefined;
  }
}

function resolveImport(specifier: string, from: string): string | undefined {
  const withEndings = (path: string): string[] => {
    const partial = join(dirname(path), `_${basename(path)}`);
    return [
      path,
      `${path}.css`,
      `${path}.scss`,
      `${partial}.scss`,
      join(path, '_index.scss'),
      join(path, 'index.scss'),
      join(path, 'index.css'),
    ];
  };
  const isStylesheet = (path: string): boolean => path.endsWith('css') && isFile(path);
  const near = withEndings(resolve(dirname(from), specifier)).find(isStylesheet);
  const [, name, subpath = ''] =
    /^(?:~|pkg:)?((?:@[^/]+\/)?[^./][^/]*)\/?(.*)/.exec(specifier) ?? [];
  if (near || !name) return near;
  for (const folder of ancestorsOf(dirname(from))) {
    const root = join(folder, 'node_modules', name);
    const found = withEndings(join(root, styleOf(root, subpath) ?? subpath)).find(isStylesheet);
    if (found) return found;
  }
  return undefined;
}

function importsOf({ text, absolute }: File): string[] {
  const rules = text.matchAll(
    /@(?:import|use|forward|reference)\s*(?:url\(\s*)?["']?([^"'()\s;]{1,300})/g,
  );
  const local = [...rules]
    .map((match) => match[1]!)
    .filter((path) => !/^(sass:|https?:|data:|\/)/.test(path));
  return local.flatMap((specifier) => resolveImport(specifier, absolute) ?? []);
}

function refsOf({ text, absolute }: File): string[] {
  return [...text.matchAll(/\$ref["']?\s*:\s*(?:"([^"#\n]+)|'([^'#\n]+)|([^\s"'#,}]+))/g)].flatMap(
    (match) => {
      const pointer = parsePointer((match[1] ?? match[2] ?? match[3]!).replaceAll('\\/', '/'))!;
      const path = resolve(dirname(absolute), pointer.file);
      return !isRemote(pointer) && syntaxOf(path) && isFile(path) ? path : [];
    },
  );
}

/** What a resolver lists is checked along with it. All else is read only for what it defines. */
export function withImports(files: readonly File[], cwd: string): File[] {
  const all = new Map(files.map((file) => [file.absolute, file]));
  const imported: File[] = [];
  for (const file of all.values()) {
    const isStylesheet = syntaxOf(file.path)?.endsWith('css');
    const isResolver = !isStylesheet && file.text.includes('resolutionOrder');
    const mayPoint = isResolver || (file.text.includes('$ref') && file.text.includes('$value'));
    for (const path of isStylesheet ? importsOf(file) : mayPoint ? refsOf(file) : []) {
      if (all.has(path)) continue;
      const added =
        isResolver && !file.context ? loadFile(path, cwd, { named: true }) : loadContext(path, cwd);
      all.set(path, added);
      imported.push(added);
    }
  }
  // What is imported comes first in the cascade.
  return [...imported.reverse(), ...files];
}
