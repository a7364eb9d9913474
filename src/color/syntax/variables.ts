/** `var()` substitution (CSS Custom Properties 1 §3), which comes before the color's grammar. */
import {
  CLOSE,
  COMMA,
  createReader,
  END,
  fail,
  faultAt,
  FUNCTION,
  lookUp,
  MAX_LENGTH,
  OPEN,
  WORD,
  type Fault,
  type Reader,
} from './reader.js';
import { accept, close, next, open } from './tokenizer.js';

/** How many variables may wait for each other's values. The call stack sets this limit. */
export const MAX_CHAIN = 256;

/** Keeps a variable's tokens from fusing with their neighbors. */
const GAP = '/**/';

/** The reader's text with every `var()` replaced. What goes wrong is left in the reader. */
export function substitute(root: Reader): string {
  // Each variable is expanded once, however many use it.
  const known: Record<string, string | Fault> = {};
  const chain: string[] = [];

  function valueOf(name: string): string | Fault {
    const text = lookUp(root.context?.variables, name);
    if (text == null) return faultAt(root, 'lack', 0, name);
    if (chain.length >= MAX_CHAIN) return faultAt(root, 'deep');
    // This is what it finds if it comes to depend on itself.
    known[name] = faultAt(root, 'cycle', 0, name);
    const r = createReader(text);
    chain.push(name);
    const value = expandAll(r);
    chain.pop();
    return (known[name] = r.fault ?? r.need ?? value);
  }

  function expandReference(r: Reader): string {
    const { start, need } = r;
    open(r);
    const name = r.word;
    if (r.token !== WORD || !/^--./s.test(name)) fail(r, 'var');
    next(r);
    const value = r.fault ? '' : (known[name] ?? valueOf(name));
    const fallback = accept(r, COMMA) ? expand(r) : undefined;
    close(r);
    if (typeof value === 'string') {
      // A fallback that is not used needs nothing.
      r.need = need;
      return value;
    }
    // A fallback stands in for a variable without a value, unless it is itself part of the cycle.
    const { kind } = value;
    if (kind !== 'lack' && kind !== 'cycle') fail(r, kind, start, value.name);
    if (fallback === undefined || chain.includes(value.name!))
      r.need = faultAt(r, kind, start, value.name);
    return fallback ?? '';
  }

  /** Expands up to the bracket that closes the caller. */
  function expand(r: Reader): string {
    const outer = r.depth;
    let result = '';
    let copied = r.previousEnd;
    while (r.token !== END && (r.token !== CLOSE || r.depth > outer)) {
      const { token, start } = r;
      if (token === FUNCTION && r.word === 'var') {
        result += r.text.slice(copied, start) + GAP + expandReference(r) + GAP;
        copied = r.previousEnd;
        if (result.length > MAX_LENGTH) fail(r, 'long', start);
      } else (token === FUNCTION || token === OPEN ? open : token === CLOSE ? close : next)(r);
    }
    result += r.text.slice(copied, r.previousEnd);
    for (; r.depth > outer; r.depth--) result += ')';
    return result;
  }

  function expandAll(r: Reader): string {
    if (r.text.length > MAX_LENGTH) fail(r, 'long');
    next(r);
    const result = expand(r);
    if (r.token !== END) fail(r, 'end');
    return result;
  }

  return expandAll(root);
}
