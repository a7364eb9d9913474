/** What a file, a group or a token says about itself, in the words of each dialect. */
import { remember } from '../collections.js';
import { isObject, type Data, type DataNode } from '../data/node.js';
import type { Group } from '../model.js';
import { syntaxOf } from '../paths.js';
import type { Input } from '../source.js';
import { meansColor } from './shape.js';

export function typeOf(
  { $type, type, $schema, attributes }: Data,
  legacy: boolean,
): string | undefined {
  if (typeof $type === 'string') return meansColor($type) ? 'color' : $type;
  if (!legacy) return undefined;
  if (typeof type === 'string') return meansColor(type) ? 'color' : type;
  if (typeof $schema === 'string') {
    const kind = /token-types\/([\w-]+?)(-set)?\.json$/.exec($schema)?.[1];
    // Spectrum's color sets also hold opacities, so the schema of each value decides.
    return kind === 'alias' || $schema.endsWith('-set.json') ? undefined : kind;
  }
  return isObject(attributes) && attributes.category === 'color' ? 'color' : undefined;
}

export function deprecationOf(data: Data): Group['deprecated'] {
  const flag = data.$deprecated ?? (isObject(data.deprecated) ? undefined : data.deprecated);
  if (flag === undefined) return undefined;
  if (typeof flag === 'string') return flag || true;
  if (flag !== true) return false;
  return typeof data.deprecated_comment === 'string' ? data.deprecated_comment : true;
}

export function descriptionOf({ $description, description, comment }: Data): string | undefined {
  const text = $description ?? description ?? comment;
  return typeof text === 'string' && text.trim() !== '' ? text : undefined;
}

/** Whether a value is empty because YAML took its hex color for a comment. */
export function isUnquotedHex(node: DataNode): boolean {
  if (node.value !== null || syntaxOf(node.file.path) !== 'yaml') return false;
  const { end } = node.label();
  return /^(\s*:)?[ \t]*#[\da-f]{3,8}\b/i.test(node.file.text.slice(end, end + 40));
}

export interface FileTraits {
  /** Its keys start with `$`. */
  readonly isDtcg: boolean;
  readonly isStudio: boolean;
}

const STUDIO_TYPE =
  /type["']?\s*:\s*["']?(fontFamilies|fontWeights|fontSizes|lineHeights|boxShadow|borderRadius|borderWidth|sizing|spacing|textCase|textDecoration|paragraphSpacing|composition)\b/;

/** Kept by file, since one file may hold hundreds of sets. */
const FILE_TRAITS = new WeakMap<Input, FileTraits>();

export function traitsOf(file: Input): FileTraits {
  const { text } = file;
  return remember(FILE_TRAITS, file, () => ({
    isDtcg: /\$(value|type)["']?\s*:/.test(text),
    isStudio:
      text.includes('studio.tokens') ||
      (!/(colorSpace|unit)["']?\s*:/.test(text) && STUDIO_TYPE.test(text)),
  }));
}
