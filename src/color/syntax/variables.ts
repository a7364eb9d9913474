/** `var()` substitution (CSS Custom Properties 1 §3), which comes before the color's grammar. */
import {
  CLOSE,
  COMMA,
  createReader,
  END,
  fail,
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

/** Joins two runs of tokens, with an empty comment where they would fuse. */
function join(left: string, right: string): string {
  const apart = !left || !right || /[ (),]/.test(left.at(-1)! + right[0]!);
  return apart ? left + right : `${left}/**/${right}`;
}

/** The reader's text with every `var()` replaced. What goes wrong is left in the reader. */
export function substitute(root: Reader): string {
  // Each variable is expanded once, however many use it.
  const known = new Map<string, string | Fault>();
  const chain: string[] = [];
  const cyclic = new Set<string>();

  function valueOf(name: string): string | Fault {
    const problem = (kind: Fault['kind']): Fault => ({ kind, start: 0, end: 0, name });
    if (chain.includes(name)) {
      for (const link of chain.slice(chain.indexOf(name))) cyclic.add(link);
      return problem('cycle');
    }
    if (known.has(name)) return known.get(name)!;
    if (chain.length >= MAX_CHAIN) return problem('deep');
    const text = lookUp(root.context?.variables, name);
    if (text == null || /^\s*initial\s*$/i.test(text)) return problem('context');

    const r = createReader(`${text}`);
    chain.push(name);
    const expanded = expandAll(r);
    chain.pop();
    const value = r.fault ?? (cyclic.has(name) ? problem('cycle') : (r.need ?? expanded));
    known.set(name, value);
    return value;
  }

  function expandReference(r: Reader, wanted: boolean): string {
    const { start } = r;
    open(r);
    const name = r.word;
    if (r.token !== WORD || !/^--./s.test(name)) fail(r, 'variable');
    next(r);
    const value = wanted && !r.fault ? valueOf(name) : '';
    const found = typeof value === 'string';
    const fallback = accept(r, COMMA) ? expand(r, wanted && !found) : undefined;
    close(r);
    if (found) return value;
    const end = r.previousEnd;
    // A fallback stands in for a variable without a value, not for one that is past a limit.
    if (value.kind !== 'context' && value.kind !== 'cycle') fail(r, value.kind, start, end);
    else if (fallback === undefined) r.need ??= { ...value, start, end };
    return fallback ?? '';
  }

  /** Expands up to the bracket that closes the caller. An unused fallback is only skipped. */
  function expand(r: Reader, wanted: boolean): string {
    const outer = r.depth;
    let result = '';
    let copied = r === root && !outer ? 0 : r.start;
    while (r.token !== END && (r.token !== CLOSE || r.depth > outer)) {
      if (r.token === FUNCTION && r.word === 'var') {
        const { start } = r;
        result = join(result, r.text.slice(copied, start));
        const at = result.length;
        result = join(result, expandReference(r, wanted));
        copied = r.previousEnd;
        if (!outer) r.observer?.substituted(start, copied, at, result.length);
        if (result.length > MAX_LENGTH) fail(r, 'long', start, copied);
      } else if (r.token === FUNCTION || r.token === OPEN) open(r);
      else if (r.token === CLOSE) close(r);
      else next(r);
    }
    const unclosed = ')'.repeat(r.depth - outer);
    r.depth = outer;
    return join(result, r.text.slice(copied, r.previousEnd)) + unclosed;
  }

  function expandAll(r: Reader): string {
    if (r.text.length > MAX_LENGTH) fail(r, 'long');
    next(r);
    const result = expand(r, true);
    if (r.token !== END) fail(r, 'end');
    if (result.length > MAX_LENGTH) fail(r, 'long', 0, r.text.length);
    return result;
  }

  return expandAll(root);
}
