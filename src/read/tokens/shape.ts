/** Mistakes in the shape of a DTCG token or group. */
import { closest } from '../../color/closest.js';
import { remember } from '../collections.js';
import { isObject, type Data, type DataNode } from '../data/node.js';
import type { Notice, Value } from '../model.js';
import type { Span } from '../source.js';
import { excerpt } from '../words.js';
import { isColorObject } from './color-object.js';

const COLOR_TEXT = /^(#[\da-f]{3,8}|(rgb|hsl)a?\(.*\)|(ok)?l(ab|ch)\(.*\)|\{[^{}]+\})$/i;
const MEASURE_TEXT = /^-?[\d.]+(px|r?em|m?s)$/;

/** Types that no form or list of settings would have. */
const DESIGN_TYPE =
  /^(color|dimension|spacing|sizing|opacity|typography|shadow|boxShadow|border(Radius|Width)?|(font(Size|Weight)|lineHeight)s?|fontFamil(y|ies)|letterSpacing)$/;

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

/** For a value that a pointer copied from a token of the type `found`. */
export function copyMistake(
  { place }: Value,
  name: string,
  needed: string | undefined,
  found: string | undefined,
): Notice | undefined {
  if (needed === undefined || found === undefined || needed === found) return undefined;
  const message = `This points at a token of the type ${excerpt(found)}, and ${excerpt(needed)} is needed here. Point at a token of that type.`;
  return { kind: 'alias-type', span: place.span(), token: name, message };
}

const HOLDERS = new WeakMap<Data, boolean>();

function holdsTokens(group: Data): boolean {
  return remember(HOLDERS, group, () =>
    Object.values(group).some((item) => isObject(item) && '$value' in item),
  );
}

const isLegacyToken = ({ value, type }: Data): boolean =>
  value !== undefined &&
  ((typeof type === 'string' && DESIGN_TYPE.test(type)) ||
    (typeof value === 'string' && (COLOR_TEXT.test(value) || MEASURE_TEXT.test(value))));

/** As `missingValue`, for the dialects that write `value` and `type`. */
export function missingLegacyValue(node: DataNode, name: string): Notice | undefined {
  const { data } = node;
  const keys = Object.keys(data);
  const typo = keys.find((key) => {
    const meant = closest(key, ['value']) && { type: data.type, value: data[key] };
    return meant && isLegacyToken(meant);
  });
  if (typo !== undefined) {
    const message = `${excerpt(name)} has no "value". Write "value" in place of "${typo}".`;
    return notice(node.get(typo)!.label(), name, message, 'value');
  }
  const isLeaf = keys.every((key) => /^(type|description|comment)$/.test(key));
  if (!isLeaf || typeof data.type !== 'string' || !DESIGN_TYPE.test(data.type)) return undefined;
  const message = `${excerpt(name)} has a "type" but no "value". Give it one, or remove it.`;
  return { ...notice(node.label(), name, message), doubtful: true };
}

const isMeasure = (data: Data): boolean => 'value' in data && 'unit' in data;

/** For an object that holds no token: is it a token that lacks its value? */
export function missingValue(node: DataNode, name: string, type?: string): Notice | undefined {
  const keys = Object.keys(node.data);
  if (keys.includes('$extends')) return undefined;
  const typo = keys.find((key) => closest(key, ['$value']) && !isObject(node.data[key]));
  const isAmongTokens = holdsTokens(node.parent!.data);
  if ((type !== undefined || isAmongTokens) && (isColorObject(node.data) || isMeasure(node.data))) {
    const message = `${excerpt(name)} is not a token. Put what it holds in a "$value".`;
    return notice(node.label(), name, message);
  }
  if (typo !== undefined && (type !== undefined || typo.startsWith('$') || isAmongTokens)) {
    const message = `${excerpt(name)} has no "$value". Write "$value" in place of "${typo}".`;
    return notice(node.get(typo)!.label(), name, message);
  }
  const isLeaf = keys.includes('$type') && keys.every((key) => key.startsWith('$'));
  if (isLeaf && isAmongTokens) {
    const message = `${excerpt(name)} has a "$type" but no "$value". Give it one, or remove it.`;
    return { ...notice(node.label(), name, message), doubtful: true };
  }
  return undefined;
}

/** .NET writes its objects with `$type` and `$value` too. */
export function isSerialized({ $type }: Data): boolean {
  return typeof $type === 'string' && /^[A-Z]\w*\.[A-Z]/.test($type);
}

/** Whether there is a token anywhere in some data. */
export function hidesToken(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if ('$value' in value) return !isSerialized(value as Data);
  return isLegacyToken(value as Data) || Object.values(value).some(hidesToken);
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
  const isValue =
    typeof value === 'string'
      ? COLOR_TEXT.test(value) || MEASURE_TEXT.test(value)
      : typeof value === 'number' && /^(number|fontWeight)$/.test(type ?? '');
  if (!isValue || closest(key, ['$value'])) return undefined;
  if (type === undefined && !holdsTokens(node.parent!.data)) return undefined;
  const message = `${excerpt(name)} is not a token. Write { "$value": ${excerpt(JSON.stringify(value))} }.`;
  return { ...notice(node.span(), name, message), doubtful: type === undefined };
}
