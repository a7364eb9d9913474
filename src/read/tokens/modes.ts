/** House styles that keep the values of several modes in one token. */
import { isObject, type DataNode } from '../data/node.js';
import { isColorObject } from './color-object.js';

/** A token's value in one mode. `owner` is the object whose `alpha` goes with it. */
export interface ModeValue {
  readonly mode: string;
  readonly value: DataNode;
  readonly owner?: DataNode;
}

/** Where Primer, and Cobalt and Terrazzo, keep the values that differ. */
const EXTENSIONS = ['org.primer.overrides', 'mode', 'modes'];

/** GitLab's `$value: { default, dark }`. */
function isModeMap(value: unknown): boolean {
  if (!isObject(value) || isColorObject(value)) return false;
  return 'default' in value || ('light' in value && 'dark' in value);
}

/** Spectrum's `sets: { light: { value }, dark: { value } }`. */
export function hasSets({ sets, $schema, uuid }: Readonly<Record<string, unknown>>): boolean {
  return isObject(sets) && (typeof $schema === 'string' || typeof uuid === 'string');
}

function setValues(token: DataNode, mode: string): ModeValue[] {
  return (token.get('sets')?.children() ?? []).flatMap((set) => {
    const value = set.get('value');
    const name = `${mode} ${set.key}`;
    // A build that fills in aliases leaves a dark set inside the light one.
    const isStray = mode !== '' && set.key !== token.key && token.parent!.get(set.key);
    return isStray ? [] : value ? [{ mode: name, value }] : setValues(set, name);
  });
}

export function modeValues(token: DataNode, value: DataNode | undefined): ModeValue[] {
  if (!value) return setValues(token, '');
  const values: ModeValue[] = isModeMap(value.value)
    ? value.children().map((child) => ({ mode: child.key, value: child }))
    : [{ mode: '', value }];
  const extensions = token.get('$extensions');
  if (!extensions) return values;
  for (const key of EXTENSIONS) {
    if (!isObject(extensions.data[key])) continue;
    for (const child of extensions.get(key)!.children()) {
      const onlyAlpha = 'alpha' in child.data && Object.keys(child.data).length === 1;
      const own = child.get('$value') ?? (onlyAlpha ? value : undefined);
      values.push({ mode: child.key, value: own ?? child, owner: own && child });
    }
  }
  return values;
}
