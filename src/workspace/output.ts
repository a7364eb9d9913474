/** Writing a report to a file, and never over one of the user's own. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { syntaxOf } from '../read/paths.js';
import { isTokenPath } from '../read/tokens/evidence.js';
import { loadContents, type File } from './files.js';
import { BASELINE_NAME, CONFIG_NAMES, isManifest, kindOf } from './names.js';
import { isInside, realPath, statOf } from './paths.js';
import type { Project } from './project.js';

/** How truehue's own reports begin, in the formats whose extension a source may have too. */
const REPORT =
  /^\{\s*"(findings|changes)": \[|^\{\s*"\$schema": "[^"]*sarif|^<!doctype html>[^]{0,600}<meta name="generator" content="truehue/;

function looksLikeSource(path: string): boolean {
  if (isManifest(path) || [BASELINE_NAME, ...CONFIG_NAMES].includes(basename(path))) return true;
  if (!syntaxOf(path)) return false;
  return (
    kindOf(path) !== 'data' || isTokenPath(path) || /value"?\s*:/.test(loadContents(path).text)
  );
}

/** Why a report must not be written to this path. Links count as the file that they lead to. */
export function objectionTo(
  absolute: string,
  { root, configPath }: Project,
  sources: readonly File[],
): string | undefined {
  const real = realPath(absolute);
  if (isInside(absolute, root) && !isInside(real, root)) return 'which leads out of the project';
  const target = statOf(real);
  if (!target?.isFile() || REPORT.test(loadContents(real).text)) return undefined;
  const isTarget = (path = ''): boolean => {
    const stats = statOf(path);
    return stats?.ino === target.ino && stats.dev === target.dev;
  };
  if (sources.some((file) => isTarget(file.absolute))) return 'which is being checked';
  const isSource = target.size > 0 && (isTarget(configPath) || looksLikeSource(real));
  return isSource ? 'which is a source file' : undefined;
}

export function writeOutput(absolute: string, text: string): void {
  mkdirSync(dirname(absolute), { recursive: true });
  writeFileSync(absolute, text);
}
