/** Mistakes in the shape of a DTCG token or group. */
import { closest } from '../../color/closest.js';
import { remember } from '../collections.js';
import { isObject, type Data, type DataNode } from '../data/node.js';
import type { Notice } from '../model.js';
import type { Span } from '../source.js';
import { excerpt } from '../words.js';
import { isColorObject } from './color-object.js';

const COLOR_TEXT = /^(#[\da-f]{3,8}|(rgb|hsl)a?\(.*\)|(ok)?l(ab|ch)\(.*\)|\{[^{}]+\})$/i;
const MEASURE_TEXT = /^-?[\d.]+(px|r?em|m?s)$/;

/** Keys that hold facts about a file or a group. What is in them may look like tokens. */
const RESERVED = /^\$(extensions|defs|themes|metadata|schema|value|extends|ref)$/;

function notice(span: Span, token: string, message: string, suggestion?: string): Notice {
  return { kind: 'syntax', span, token, message, suggestion };
}

/** `nested` is a token that was found inside this one. */
export function tokenMistake(node: DataNode, name: string, nested?: DataNode): Notice | undefined {
  const { data } = node;
  if ('$ref' in data && '$value' in data) {
    return notice(node.get('$ref')!.label(), name, 'A token has "$value" or "$ref", not both.');
  }
  if (nested) {
    const message = `${excerpt(name)} has both a "$value" and tokens inside it. Move its own value into a "$root" token.`;
    return notice(node.label(), name, message);
  }
  for (let at = node, left = name.length; left > 0 && at.parent; at = at.parent) {
    left -= at.key.length + 1;
    if (!/[{}.]/.test(at.key)) continue;
    const message = `The name ${excerpt(at.key)} has ".", "{" or "}" in it, which aliases use. Rename it.`;
    // Tools for the earlier drafts, which had no color objects, let it pass.
    return { ...notice(at.label(), name, message), doubtful: !isColorObject(data.$value) };
  }
  return typeMistake(node, name);
}

/** Whether a type is `color`, or a slip for it. */
export function meansColor(type: string): boolean {
  return (
    type === 'color' ||
    /^(colou?rs?|colr|clor|cloor|colro)$/i.test(type.normalize('NFKC').replace(/\W/g, ''))
  );
}

export function typeMistake(node: DataNode, name: string): Notice | undefined {
  const type = node.data.$type;
  if (typeof type !== 'string' || type === 'color' || !meansColor(type)) return undefined;
  const message = `"${excerpt(type)}" is not a type. Write "color".`;
  return notice(node.get('$type')!.span(), name, message, 'color');
}

const HOLDERS = new WeakMap<Data, boolean>();

function holdsTokens(group: Data): boolean {
  return remember(HOLDERS, group, () =>
    Object.values(group).some((item) => isObject(item) && '$value' in item),
  );
}

/** For an object that holds no token: is it a token that lacks its value? */
export function missingValue(node: DataNode, name: string, type?: string): Notice | undefined {
  const keys = Object.keys(node.data);
  if (keys.includes('$extends')) return undefined;
  const typo = keys.find((key) => closest(key, ['$value']) && !isObject(node.data[key]));
  if (typo !== undefined && (type !== undefined || typo.startsWith('$'))) {
    const message = `${excerpt(name)} has no "$value". Write "$value" in place of "${typo}".`;
    return notice(node.get(typo)!.label(), name, message);
  }
  const isLeaf = keys.includes('$type') && keys.every((key) => key.startsWith('$'));
  if (isLeaf && holdsTokens(node.parent!.data)) {
    const message = `${excerpt(name)} has a "$type" but no "$value". Give it one, or remove it.`;
    return { ...notice(node.label(), name, message), doubtful: true };
  }
  return undefined;
}

/** Whether there is a token anywhere in some data. */
export function hidesToken(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if ('$value' in value) return true;
  const { value: legacy, type } = value as Data;
  if (typeof legacy === 'string' && (type === 'color' || COLOR_TEXT.test(legacy))) return true;
  return Object.values(value).some(hidesToken);
}

/** For a member of a group that is neither a token nor a group: was it meant as one? */
export function strayMember(node: DataNode, name: string, type?: string): Notice | undefined {
  const { value, key } = node;
  if (key.startsWith('$')) {
    if (RESERVED.test(key) || !hidesToken(value) || closest(key, ['$extensions'])) return undefined;
    const message = `A name cannot start with "$", so tools pass ${excerpt(key)} over. Rename it.`;
    return notice(node.label(), name, message, key.replace(/^\$+/, ''));
  }
  if (Array.isArray(value) && value.some((item) => isObject(item) && '$value' in item)) {
    const message = `${excerpt(name)} is a list, so its tokens have no names. Make it an object.`;
    return notice(node.label(), name, message);
  }
  if (typeof value !== 'string' || closest(key, ['$value'])) return undefined;
  const isValue = COLOR_TEXT.test(value) || MEASURE_TEXT.test(value);
  if (!isValue || (type === undefined && !holdsTokens(node.parent!.data))) return undefined;
  const message = `${excerpt(name)} is not a token. Write { "$value": "${excerpt(value)}" }.`;
  return { ...notice(node.span(), name, message), doubtful: type === undefined };
}
