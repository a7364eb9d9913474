/** Sorts token files into systems: each resolver, each Tokens Studio project, and all the rest. */
import { remember } from '../../read/collections.js';
import { isObject, textOf, type DataNode } from '../../read/data/node.js';
import {
  definitionsOf,
  referencesOf,
  type Definition,
  type Log,
  type Sheet,
  type SystemPlan,
} from '../../read/model.js';
import { folderOf, normalize, stemOf } from '../../read/paths.js';
import { isTokenPath, type Reading } from '../../read/read.js';
import type { Input } from '../../read/source.js';
import { Pointers } from '../../read/tokens/pointer.js';
import { isResolver, readResolver, type ResolverHost } from './resolver.js';
import { hasStudioKeys, omitsSetNames, readStudio } from './studio.js';
import { readTokenTree } from '../../read/tokens/token-tree.js';

export interface TokenFiles {
  /** Those that list their own files and themes. */
  readonly systems: SystemPlan[];
  readonly loose: Sheet[];
  /** The files that turned out to be about tokens. */
  readonly files: Set<Input>;
}

export function planTokenFiles(readings: readonly Reading[], log: Log): TokenFiles {
  const roots = new Map<string, DataNode>();
  for (const { file, root } of readings) if (root) roots.set(normalize(file.path), root);
  const failed = new Set(readings.filter((r) => r.failed).map(({ file }) => normalize(file.path)));
  const pointers = new Pointers(roots, log);
  const sheets = new Map<unknown, Sheet>();
  const host: ResolverHost = {
    pointers,
    log,
    exists: (path) => failed.has(path),
    sheetAt: (node) =>
      remember(sheets, node.value, () =>
        readTokenTree(node, { path: node.file.path, pointers, log }),
      ),
  };
  const setOf = (node: DataNode, path: string): Sheet =>
    readTokenTree(node, { path, pointers, log, studio: true });

  const systems: SystemPlan[] = [];
  const files = new Set<Input>();
  const add = (system: SystemPlan, ...owners: (DataNode | undefined)[]): void => {
    systems.push(system);
    for (const owner of [...owners, ...system.sheets]) if (owner) files.add(owner.file);
  };

  for (const root of roots.values()) if (isResolver(root)) add(readResolver(root, host), root);

  const studioFolders = [...roots.keys()]
    .filter((path) => /(^|\/)\$(themes|metadata)\.json$/.test(path))
    .map(folderOf);
  for (const folder of [...new Set(studioFolders)].sort((a, b) => b.length - a.length)) {
    const [themes, metadata] = ['$themes', '$metadata'].map((name) =>
      roots.get(`${folder}${name}.json`),
    );
    const listed = textOf(themes?.value) + textOf(metadata?.value);
    const sets = [...roots]
      .filter(
        ([path, root]) =>
          path.startsWith(folder) &&
          !files.has(root.file) &&
          root !== themes &&
          root !== metadata &&
          !hasStudioKeys(root),
      )
      .map(([path, root]) => setOf(root, path.slice(folder.length).replace(/\.\w+$/, '')))
      .filter((set) => definitionsOf(set).length > 0 || listed.includes(`"${set.path}"`));
    const partial = [...failed].some((path) => path.startsWith(folder));
    if (sets.length > 0)
      add(
        readStudio({ name: stemOf(folder.slice(0, -1)), sets, themes, metadata, partial }, log),
        themes,
        metadata,
      );
  }

  const loose: Sheet[] = [];
  for (const root of roots.values()) {
    if (files.has(root.file) || !isObject(root.value) || isSchema(root)) continue;
    // Read on trial, since the top-level keys may be sets, or the file not about tokens at all.
    const trial: Log = { notices: [], silences: [] };
    const modeName = root.get('$extensions')?.data['com.figma.modeName'];
    const path =
      typeof modeName === 'string' ? folderOf(root.file.path) + modeName : root.file.path;
    const sheet = hasStudioKeys(root)
      ? undefined
      : readTokenTree(root, { path, pointers, log: trial });
    if (sheet && !omitsSetNames(sheet, root)) {
      loose.push(sheet);
      for (const notice of trial.notices) log.notices.push(notice);
      for (const silence of trial.silences) log.silences.push(silence);
      if (isEvident(sheet) || (trial.notices.length > 0 && isTokenPath(path))) files.add(root.file);
      continue;
    }
    const sets = root
      .children()
      .filter(({ key }) => !key.startsWith('$'))
      .map((set) => setOf(set, set.key));
    const project = {
      name: stemOf(root.file.path),
      sets,
      themes: root.get('$themes'),
      metadata: root.get('$metadata'),
    };
    add(readStudio(project, log), root);
  }
  return { systems, loose: withRelated(loose, files), files };
}

/** A schema may describe tokens, or be full of `$ref`s, and holds none. */
function isSchema({ data }: DataNode): boolean {
  return /json-schema\.org/.test(textOf(data.$schema)) || 'openapi' in data || 'swagger' in data;
}

/** Any JSON may have a key called `value`, so a file has to show more than that. */
function isEvident(sheet: Sheet): boolean {
  const isDtcg = sheet.file.text.includes('$value');
  const isToken = ({ needsType, type, name, value }: Definition): boolean =>
    (needsType === true && isDtcg) ||
    type === 'color' ||
    /^colou?rs?\./.test(name) ||
    value.object?.color !== undefined ||
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$|(rgb|hsl)a?\(|oklch\()/i.test(value.text ?? '');
  const [first] = sheet.layers.find((layer) => layer.definitions.length > 0)?.definitions ?? [];
  if (!first) return false;
  return (
    isTokenPath(sheet.file.path) || sheet.layers.some((layer) => layer.definitions.some(isToken))
  );
}

/** The evident token files, and those that use their tokens or are used by them. */
function withRelated(sheets: Sheet[], files: Set<Input>): Sheet[] {
  const doubtful = sheets.filter(
    (sheet) => !files.has(sheet.file) && definitionsOf(sheet).length > 0,
  );
  if (doubtful.length > 0) {
    const known = sheets.filter(({ file }) => files.has(file)).flatMap(definitionsOf);
    const defined = new Set(known.map(({ name }) => name));
    const targetsOf = (definition: Definition): string[] =>
      referencesOf(definition).map(({ name }) => name.replace(/\.value$/, ''));
    const used = new Set([...known, ...doubtful.flatMap(definitionsOf)].flatMap(targetsOf));
    const isRelated = (definition: Definition): boolean =>
      used.has(definition.name) || targetsOf(definition).some((name) => defined.has(name));
    for (const sheet of doubtful)
      if (defined.size > 0 && definitionsOf(sheet).some(isRelated)) files.add(sheet.file);
  }
  return sheets.filter(({ file }) => files.has(file));
}
