/** Babel's parser, on a stretch of a file. Offsets in its trees are the file's. */
import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { tooDeep } from '../limits.js';
import { ReadError } from '../source.js';
import { excerpt } from '../words.js';

const DECORATORS: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors'];
const TS: ParserPlugin[] = ['typescript', ...DECORATORS];
const TSX: ParserPlugin[] = [...TS, 'jsx'];
/** The standard's grammar alone allows a decorator before a computed name. */
const STANDARD: ParserPlugin[] = ['typescript', 'decorators', 'decoratorAutoAccessors'];
const JSX: ParserPlugin[] = ['jsx', ...DECORATORS];

/** The grammars to try in turn. In `.ts`, `<T>x` is a cast; `.js` may have Flow's types. */
function grammarsOf(extension: string): ParserPlugin[][] {
  if (extension === 'tsx') return [TSX];
  return extension.endsWith('ts') ? [TS, TSX, STANDARD] : [JSX, [...JSX, 'flow'], TSX];
}

function optionsOf(start: number, plugins: ParserPlugin[]): ParserOptions {
  return {
    sourceType: 'module',
    startIndex: start,
    startLine: 1,
    startColumn: start,
    plugins,
    attachComment: false,
    // Whether the script would run is for other tools to say.
    errorRecovery: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  };
}

/** Throws a `ReadError`. */
export function parseScript(text: string, start: number, extension: string): File {
  let first: (Error & { pos?: number }) | undefined;
  // Babel allows `#!` at offset 0 only, and not after a byte-order mark.
  const source = text.replace(/^(\s?)#!/, '$1//');
  for (const plugins of grammarsOf(extension)) {
    try {
      return parse(source, optionsOf(start, plugins));
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep(start);
      first ??= error as Error;
    }
  }
  const cause = first!.message
    .replace(/\.? \(\d+:\d+\)$/, '')
    .replace(/^./, (c) => c.toLowerCase());
  throw new ReadError(`This script could not be read: ${excerpt(cause)}.`, first!.pos ?? start);
}

/** Nothing if it is not an expression, as with a filter of a template's own. */
export function parseBinding(text: string, start: number): Node | undefined {
  try {
    return parseExpression(text, optionsOf(start, TS));
  } catch {
    return undefined;
  }
}
