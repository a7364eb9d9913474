import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConfigError, validate } from '../lint/config.js';
import type { Config } from '../lint/types.js';
import { parseData } from '../read/data/parse.js';
import { Lines } from '../read/lines.js';
import { parsable, ReadError } from '../read/source.js';
import { isFile, loadFile, shownPath } from './files.js';
import { ancestorsOf } from './find.js';
import { UsageError } from './errors.js';

const NAMES = ['truehue.config.json', 'truehue.config.js', 'truehue.config.mjs'];

export interface Found {
  readonly config: Config;
  /** Where its globs start. */
  readonly folder: string;
}

/** The nearest config at or above a folder, within its repository. */
function findConfig(cwd: string): string | undefined {
  for (const folder of ancestorsOf(cwd)) {
    const [found, other] = NAMES.map((name) => join(folder, name)).filter(isFile);
    if (other)
      throw new UsageError(
        `Both ${shownPath(found!, cwd)} and ${shownPath(other, cwd)} are there. Keep one.`,
      );
    if (found || existsSync(join(folder, '.git'))) return found;
  }
  return undefined;
}

async function readConfig(absolute: string, cwd: string): Promise<unknown> {
  const { path, text, failure } = loadFile(absolute, cwd);
  try {
    if (failure) throw failure;
    if (!/\.[cm]?js$/.test(path)) return (await parseData(parsable(text), 'jsonc')).document.value;
    const module = await import(pathToFileURL(absolute).href);
    if (!('default' in module)) throw new Error('It needs a default export.');
    return await module.default;
  } catch (error) {
    const at = error instanceof ReadError ? new Lines(text).at(error.offset) : undefined;
    throw new UsageError(
      `${path}${at ? `:${at.line}:${at.column}` : ''}: ${(error as Error)?.message ?? error}`,
    );
  }
}

export async function loadConfig(cwd: string, given?: string): Promise<Found> {
  const absolute = given === undefined ? findConfig(cwd) : resolve(cwd, given);
  if (absolute === undefined) return { config: {}, folder: cwd };
  const config = await readConfig(absolute, cwd);
  try {
    validate(config);
  } catch (error) {
    throw new ConfigError(
      (error as Error).message.replace(/^/gm, () => `${shownPath(absolute, cwd)}: `),
    );
  }
  return { config, folder: dirname(absolute) };
}
