import { parse, type DocumentNode, type Node, type ValueNode } from '@humanwhocodes/momoa';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Range } from '../model.js';
import { ReadError } from '../source.js';
import { excerpt } from '../words.js';
import { addMember, type Document, type Duplicate, type Outline } from './document.js';

/** JSON with its extensions. `json` allows comments, and `jsonc` trailing commas as well. */
export function parseJson5(text: string, syntax: 'json' | 'jsonc' | 'json5'): Document {
  let tree: DocumentNode;
  try {
    tree = parse(text, {
      mode: syntax === 'json5' ? 'json5' : 'jsonc',
      allowTrailingCommas: syntax !== 'json',
      tokens: text.includes('truehue-'),
    });
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : describe(error as Error, text);
  }
  const duplicates: Duplicate[] = [];
  const [value, outline] = build(tree.body, duplicates, 1);
  const comments = (tree.tokens ?? []).filter(({ type }) => type.endsWith('Comment')).map(rangeOf);
  return { value, duplicates, comments, outline: () => outline };
}

function rangeOf({ loc }: Pick<Node, 'loc'>): Range {
  return { start: loc.start.offset, end: loc.end.offset };
}

function build(node: ValueNode, duplicates: Duplicate[], depth: number): [unknown, Outline] {
  if (node.type !== 'Object' && node.type !== 'Array') {
    return ['value' in node ? node.value : node.type === 'Null' ? null : NaN, rangeOf(node)];
  }
  if (depth > MAX_DEPTH) throw tooDeep(node.loc.start.offset);
  const outline: Outline = { ...rangeOf(node), members: new Map() };
  const entries = (node.type === 'Array' ? node.elements : node.members).map((item, index) => {
    const [value, member] = build(item.value, duplicates, depth + 1);
    let name = String(index);
    if (item.type === 'Member') {
      name = item.name.type === 'String' ? item.name.value : item.name.name;
      member.key = rangeOf(item.name);
    }
    addMember(outline, name, member, duplicates);
    return [name, value] as const;
  });
  const data = node.type === 'Array' ? entries.map(([, v]) => v) : Object.fromEntries(entries);
  return [data, outline];
}

/** The parser's error, in the terms of someone who is editing the file. */
function describe(error: Error & { offset?: number }, text: string): ReadError {
  const offset = Math.min(error.offset ?? 0, text.length);
  const before = text.slice(0, offset).trimEnd();
  const found = /^("[^"\n]*"|[\w$]+|\S)/u.exec(text.slice(offset, offset + 200))?.[0];
  if (text.trim() === '') return new ReadError('This file is empty.');
  if (/end of input|EOF/.test(error.message) || text.slice(offset).trim() === '') {
    const end = text.trimEnd().length - 1;
    return new ReadError('The file ends too early: a bracket or a quote is not closed.', end);
  }
  if (before.endsWith(',') && (found === '}' || found === ']')) {
    return new ReadError('JSON allows no comma after the last item. Remove it.', before.length - 1);
  }
  let hint = '';
  if (/^([<=>])\1{6}/.test(text.slice(offset, offset + 7))) hint = ' A merge conflict is left.';
  else if (/^['‘’“”]/.test(found ?? '')) hint = ' JSON strings take straight double quotes.';
  else if (found?.startsWith('"') && /["\d}\]el]$/.test(before)) hint = ' Is a comma missing?';
  const what = found ? excerpt(found, 30) : 'white space';
  return new ReadError(`This is not valid JSON: ${what} is unexpected here.${hint}`, offset);
}
