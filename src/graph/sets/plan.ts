/** Sorts token files into systems: each that lists its own themes, and all the rest. */
import { groupBy, once } from '../../read/collections.js';
import { isObject, textOf, type DataNode } from '../../read/data/node.js';
import type { Facts } from '../../read/facts.js';
import { definitionsOf, type Log, type Sheet, type SystemPlan } from '../../read/model.js';
import { folderOf, normalize, stemOf } from '../../read/paths.js';
import type { Input } from '../../read/source.js';
import { isTokenPath } from '../../read/tokens/evidence.js';
import { collectionsOf, type Collection } from '../../read/tokens/figma/collections.js';
import { Pointers } from '../../read/tokens/pointer.js';
import { readTokenTree } from '../../read/tokens/token-tree.js';
import { bindAliases } from './bind.js';
import { familiesOf, type HomeOf } from './families.js';
import { readFigma } from './figma.js';
import { inherit } from './inherit.js';
import { isEvident, paletteOf, relatedTo, unreadTokens } from './loose.js';
import { isMaterial, readMaterial } from './material.js';
import { isResolver, readResolver } from './resolver.js';
import { hasStudioKeys, omitsSetNames, readStudio } from './studio.js';

export interface TokenFiles {
  /** Those that list their own files and themes. */
  readonly systems: SystemPlan[];
  /** The others, in groups that share their names. */
  readonly families: Sheet[][];
  /** The files that turned out to be about tokens. */
  readonly files: Set<Input>;
}

/** What groups hand down is in the sheets that this gives, and their aliases are settled. */
export function planTokenFiles(
  readings: readonly Pick<Facts, 'file' | 'root' | 'failed'>[],
  log: Log,
  homeOf: HomeOf,
): TokenFiles {
  const roots = new Map<string, DataNode>();
  for (const { file, root } of readings) if (root) roots.set(normalize(file.path), root);
  const failed = new Set(readings.filter((r) => r.failed).map(({ file }) => normalize(file.path)));
  const pointers = new Pointers(roots, log);
  const { systems, loose, files } = new Planner(roots, failed, pointers, log).plan();
  for (const { sheets, themes, extent } of systems) {
    inherit(sheets, log, extent === 'open' ? undefined : themes);
    bindAliases(sheets, pointers);
  }
  const families = familiesOf(loose, homeOf);
  for (const sheets of families) {
    inherit(sheets, log);
    bindAliases(sheets, pointers);
  }
  return { systems, families, files };
}

class Planner {
  readonly #systems: SystemPlan[] = [];
  readonly #files = new Set<Input>();

  constructor(
    private readonly roots: ReadonlyMap<string, DataNode>,
    private readonly failed: ReadonlySet<string>,
    private readonly pointers: Pointers,
    private readonly log: Log,
  ) {}

  plan(): Omit<TokenFiles, 'families'> & { loose: Sheet[] } {
    const { log } = this;
    const host = {
      pointers: this.pointers,
      log,
      exists: (path: string) => this.failed.has(path),
      claim: (file: Input) => void this.#files.add(file),
    };
    for (const root of this.#rest().filter(isResolver)) this.#add(readResolver(root, host), root);
    const folders = [...this.roots.keys()]
      .filter((path) => /(^|\/)\$(themes|metadata)\.json$/.test(path))
      .map(folderOf);
    for (const folder of [...new Set(folders)].sort((a, b) => b.length - a.length))
      this.#studioFolder(folder);
    for (const root of this.#rest().filter(isMaterial)) this.#add(readMaterial(root, log), root);
    this.#figma();
    const loose = this.#loose();
    for (const root of this.#rest()) {
      const notice = unreadTokens(root);
      if (!notice) continue;
      log.notices.push(notice);
      this.#files.add(root.file);
    }
    return { systems: this.#systems, loose, files: this.#files };
  }

  /** The files that nothing has claimed yet. */
  #rest(): DataNode[] {
    return [...this.roots.values()].filter(
      (root) => !this.#files.has(root.file) && !isSchema(root),
    );
  }

  #add(system: SystemPlan, ...owners: (DataNode | undefined)[]): void {
    this.#systems.push(system);
    for (const owner of [...owners, ...system.sheets]) if (owner) this.#files.add(owner.file);
  }

  #set(node: DataNode, path: string): Sheet {
    return readTokenTree(node, { path, pointers: this.pointers, log: this.log, studio: true });
  }

  #studioFolder(folder: string): void {
    const [themes, metadata] = ['$themes', '$metadata'].map((name) =>
      this.roots.get(`${folder}${name}.json`),
    );
    const listed = textOf(themes?.value) + textOf(metadata?.value);
    const isSet = (root: DataNode): boolean =>
      !this.#files.has(root.file) && root !== themes && root !== metadata && !hasStudioKeys(root);
    const sets = [...this.roots]
      .filter(([path, root]) => path.startsWith(folder) && isSet(root))
      .map(([path, root]) => this.#set(root, path.slice(folder.length).replace(/\.\w+$/, '')))
      .filter((set) => definitionsOf(set).length > 0 || listed.includes(`"${set.path}"`));
    if (sets.length === 0) return;
    const partial = [...this.failed].some((path) => path.startsWith(folder));
    const project = { name: stemOf(folder.slice(0, -1)), sets, themes, metadata, partial };
    this.#add(readStudio(project, this.log), themes, metadata);
  }

  #studioFile(root: DataNode): void {
    const sets = root
      .children()
      .filter(({ key }) => !key.startsWith('$'))
      .map((set) => this.#set(set, set.key));
    const [themes, metadata] = [root.get('$themes'), root.get('$metadata')];
    this.#add(readStudio({ name: stemOf(root.file.path), sets, themes, metadata }, this.log), root);
  }

  /** Plugins that write a file for each collection leave them in one folder. */
  #figma(): void {
    const exports = this.#rest()
      .filter((root) => !hasStudioKeys(root))
      .map(collectionsOf)
      .filter((list) => list.length > 0);
    const projects = groupBy(exports, ([first, second]) =>
      second ? first : folderOf(first!.node.file.path),
    );
    for (const files of projects.values()) {
      const all = files.flat();
      const areParts = new Set(all.map(({ name }) => name)).size === all.length;
      for (const collections of areParts ? [all] : (files as Collection[][])) {
        this.#add(readFigma(collections, this.pointers, this.log));
      }
    }
  }

  #loose(): Sheet[] {
    const roots = this.#rest().filter(({ value }) => isObject(value));
    const pointers = this.pointers.among(roots);
    const trials = new Map<Sheet, Log>();
    const evident = new Set<Sheet>();
    for (const root of roots) {
      // Read on trial, since the top-level keys may be sets, or the file not about tokens at all.
      const log: Log = { notices: [], silences: [] };
      const modeName = root.get('$extensions')?.data['com.figma.modeName'];
      const path =
        typeof modeName === 'string' ? folderOf(root.file.path) + modeName : root.file.path;
      const sheet = hasStudioKeys(root) ? undefined : readTokenTree(root, { path, pointers, log });
      if (!sheet || omitsSetNames(sheet, root)) {
        this.#studioFile(root);
        continue;
      }
      trials.set(sheet, log);
      if (isEvident(sheet) || (log.notices.length > 0 && (isTokenPath(path) || root.file.named)))
        evident.add(sheet);
    }
    const doubtful = [...trials.keys()].filter((sheet) => !evident.has(sheet));
    for (const sheet of relatedTo([...evident], doubtful)) evident.add(sheet);

    const sheets = [...trials.keys()].filter((sheet) => evident.has(sheet));
    for (const sheet of sheets) {
      this.#files.add(sheet.file);
      for (const notice of trials.get(sheet)!.notices) this.log.notices.push(notice);
      for (const silence of trials.get(sheet)!.silences) this.log.silences.push(silence);
    }
    const names = once(
      () =>
        new Set(
          [...sheets, ...this.#systems.flatMap((system) => system.sheets)]
            .flatMap(definitionsOf)
            .map(({ name }) => name),
        ),
    );
    const palettes = this.#rest().flatMap(
      (root) => paletteOf(root, (name) => names().has(name)) ?? [],
    );
    for (const { file } of palettes) this.#files.add(file);
    return [...palettes, ...sheets];
  }
}

/** A schema may describe tokens, or be full of `$ref`s, and holds none. */
function isSchema({ data }: DataNode): boolean {
  return /json-schema\.org/.test(textOf(data.$schema)) || 'openapi' in data || 'swagger' in data;
}
