import { isAlias, isMap, isNode, isScalar, isSeq, Lexer, parseAllDocuments } from 'yaml';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Range } from '../model.js';
import { ReadError } from '../source.js';
import { addMember, type Document, type Duplicate, type Outline } from './document.js';

/** Nesting that costs a character or two a level, on which the parser would work for seconds. */
const CHEAP_NESTING = new RegExp(`(?:[[{]\\s*(?:\\w+: )?|- ){${MAX_DEPTH + 1}}`);

export function parseYaml(text: string): Document {
  const deep = CHEAP_NESTING.exec(text);
  if (deep) throw tooDeep(deep.index);
  // The parser's own check for repeated keys compares all pairs.
  const options = {
    uniqueKeys: false,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const [document, second] = parseAllDocuments(text, options).filter(
    ({ contents }) => !isScalar(contents) || contents.value !== null,
  );
  const [error] = document?.errors ?? [];
  if (error && /call stack|recursion/i.test(error.message)) throw tooDeep();
  if (error) throw new ReadError(`This is not valid YAML: ${error.message}.`, error.pos[0]);
  if (second) throw new ReadError('A token file holds one YAML document.', second.range[0]);

  const duplicates: Duplicate[] = [];
  const outline = outlineOf(document?.contents, [], duplicates, 0);
  let value: unknown;
  try {
    value = document?.toJS({ maxAliasCount: 10_000 });
  } catch (cause) {
    throw new ReadError(`This YAML cannot be expanded: ${(cause as Error).message}.`);
  }
  const comments = text.includes('truehue-') ? commentsOf(text) : [];
  return { value, duplicates, comments, outline: () => outline };
}

/** `anchors` has one entry for each enclosing collection. */
function outlineOf(
  node: unknown,
  anchors: (string | undefined)[],
  duplicates: Duplicate[],
  offset: number,
): Outline {
  const [start = offset, end = offset] = (isNode(node) && node.range) || [];
  if (isAlias(node) && anchors.includes(node.source)) {
    throw new ReadError(`The YAML alias *${node.source} is inside its own anchor.`, start);
  }
  if (!isMap(node) && !isSeq(node)) return { start, end };
  if (anchors.push(node.anchor) > MAX_DEPTH) throw tooDeep(start);
  const outline: Outline = { start, end, members: new Map() };
  if (isSeq(node)) {
    node.items.forEach((item, index) => {
      addMember(outline, String(index), outlineOf(item, anchors, duplicates, start), duplicates);
    });
  } else {
    for (const { key, value } of node.items) {
      const range = outlineOf(key, anchors, duplicates, start);
      const member = { ...outlineOf(value, anchors, duplicates, range.end), key: range };
      if (isScalar(key) && key.source !== '<<') {
        addMember(outline, String(key.value ?? ''), member, duplicates);
      }
    }
  }
  anchors.pop();
  return outline;
}

function commentsOf(text: string): Range[] {
  const comments: Range[] = [];
  let start = 0;
  for (const token of new Lexer().lex(text)) {
    // The lexer's own markers are not in the text.
    if (!text.startsWith(token, start)) continue;
    if (token.startsWith('#')) comments.push({ start, end: start + token.length });
    start += token.length;
  }
  return comments;
}
