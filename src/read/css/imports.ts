/** What `@import` and its kin bring in. */
import type { Condition, Import } from '../facts.js';
import { NONE } from '../model.js';
import { commaList, spaceList } from './lists.js';
import { layerOf } from './setting.js';

const TARGET = /^(?:\(([^)]*)\)\s*)?(?:url\(\s*["']?([^"')]*)["']?\s*\)|"([^"]*)"|'([^']*)')/i;
/** Sass's indented syntax needs no quotes. */
const BARE_PATH = /^[-\w./@~]+$/;
const LOAD_CSS = /^[-\w]+\.load-css\(\s*(?:\$url:\s*)?("[^"#]*"|'[^'#]*')/;
/** What Tailwind takes after the path. */
const OPTION = /^((prefix|source|theme)\(|important$)/;
/** It lends its names, and puts nothing in the page. */
const REFERENCE: Condition = { kind: 'unknown', text: '@reference' };

function importOf(params: string, unique: string, isReference: boolean): Import[] {
  const match = TARGET.exec(params);
  const specifier = match ? (match[2] ?? match[3] ?? match[4]!) : BARE_PATH.exec(params)?.[0];
  if (!specifier) return [];
  const conditions = isReference || match?.[1]?.includes('reference') ? [REFERENCE] : [];
  let layer: readonly string[] = NONE;
  const query: string[] = [];
  for (const word of match ? spaceList(params.slice(match[0].length)) : []) {
    const [, name, inner = ''] = /^(layer|supports)(?:\((.*)\))?$/is.exec(word) ?? [];
    if (name?.toLowerCase() === 'layer') layer = layerOf(inner, unique);
    else if (name) conditions.push({ kind: 'supports', text: `(${inner})` });
    else if (!OPTION.test(word)) query.push(word);
  }
  if (query.length > 0) conditions.push({ kind: 'media', text: query.join(' ') });
  return [{ specifier, via: 'style', conditions, layer }];
}

/** `unique` names a layer that has no name. */
export function importsOf(name: string, params: string, unique: string): readonly Import[] {
  if (name === 'use' || name === 'forward')
    return importOf(TARGET.exec(params)?.[0] ?? '', unique, false);
  if (name === 'include') return importOf(LOAD_CSS.exec(params)?.[1] ?? '', unique, false);
  if (name !== 'import' && name !== 'reference') return NONE;
  // Sass takes several paths, where CSS takes several queries.
  const items = commaList(params);
  const isList = [TARGET, BARE_PATH].some((form) => items.every((item) => form.test(item)));
  const paths = isList ? items : [params];
  return paths.flatMap((path) => importOf(path, unique, name === 'reference'));
}
