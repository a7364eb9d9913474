/** The files that a file points at, as far as they are on the disk. */
import { dirname, resolve } from 'node:path';
import { remember } from '../read/collections.js';
import type { Facts, Load } from '../read/facts.js';
import { syntaxOf } from '../read/paths.js';
import { isRemote, parsePointer } from '../read/tokens/pointer.js';
import { packageStyle, stylesheetAt, type Target } from './packages.js';
import { presetFinder } from './tailwind.js';
import type { Tree } from './tree.js';

function loadsOf({ loads, styles }: Facts): Load[] {
  const imports = styles.flatMap(({ parts }) =>
    parts.flatMap((part) => (part.kind === 'statement' ? part.imports : [])),
  );
  return [...loads, ...imports];
}

/** Finds stylesheets. It remembers its answers, so it is for as long as the tree stays the same. */
export function styleFinder(tree: Tree): (facts: Facts, from: string) => Target[] {
  const known = new Map<string, Target | undefined>();
  const find = (load: Load, from: string): Target | undefined => {
    const { specifier, via } = load;
    if (/^(?!pkg:)([a-z][a-z\d+.-]*:|\/)/i.test(specifier)) return undefined;
    const isRelative = via !== 'script' || specifier.startsWith('.');
    const path = resolve(dirname(from), specifier.replace(/[?#].*/s, ''));
    const near = isRelative ? stylesheetAt(path, via, tree) : undefined;
    if (near && near !== from) return { specifier, absolute: near, isInstalled: false };
    const installed = via === 'url' ? undefined : packageStyle(load, from, tree);
    return installed ? { specifier, absolute: installed, isInstalled: true } : undefined;
  };
  const files = new WeakMap<Facts, Target[]>();
  const presetsOf = presetFinder(tree);
  const stylesOf = (facts: Facts, from: string): Target[] =>
    remember(files, facts, () =>
      loadsOf(facts).flatMap((load) => {
        // Scripts import the same few things over and over.
        if (load.via !== 'script') return find(load, from) ?? [];
        const key = `${dirname(from)}\0${load.specifier}`;
        return remember(known, key, () => find(load, from)) ?? [];
      }),
    );
  return (facts, from) => [...stylesOf(facts, from), ...presetsOf(facts, from)];
}

export const isResolver = (text: string): boolean => text.includes('resolutionOrder');

/** The files that a token file's `$ref`s lead to. Those of an API's schema are not followed. */
export function refsOf({ root, file: { text } }: Facts, from: string, tree: Tree): string[] {
  if (!root || !text.includes('$ref') || !(isResolver(text) || text.includes('$value'))) return [];
  const found = new Set<string>();
  const seen = new Set<unknown>([root.value]);
  for (const value of seen) {
    for (const [key, inner] of Object.entries(Object(value))) {
      if (typeof inner === 'object' && inner) seen.add(inner);
      const pointer = key === '$ref' && typeof inner === 'string' && parsePointer(inner);
      if (pointer && pointer.file && !isRemote(pointer))
        found.add(resolve(dirname(from), pointer.file));
    }
  }
  return [...found].filter((path) => syntaxOf(path) && tree.typeOf(path) === 'file');
}
