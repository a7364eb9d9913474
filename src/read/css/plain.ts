import type { ChildNode } from './nodes.js';

const STRING = String.raw`"[^"\\\n]*"|'[^'\\\n]*'`;
const TEXT = String.raw`[^{};"'()[\]\\/]|/(?!\*)|${STRING}`;
/** No two alternatives start alike, so that a failure does not try each way to match. */
const bracketed = (inner: string): string => String.raw`${TEXT}|\((?:${inner}){0,999}\)`;
const BODY = String.raw`(?:${bracketed(bracketed(bracketed(bracketed(TEXT))))}|\[(?:${TEXT}){0,999}\]){1,9999}`;
/** A comment, a closing brace, or a statement with what ends it. */
const STATEMENT = new RegExp(
  String.raw`(\s*)(?:/\*([^]*?)\*/|(\})|(?!\s)(${BODY})([;{]|(?=\})))`,
  'y',
);

function declarationOf(body: string): { prop: string; value: string } | undefined {
  const colon = body.indexOf(':');
  const prop = body.slice(0, colon);
  const value = body.slice(colon + 1).trim();
  if (colon < 0 || !/^[-a-zA-Z][-\w]*$/.test(prop)) return undefined;
  // Another colon may mean that a semicolon is missing.
  if (
    !prop.startsWith('--') &&
    value.includes(':') &&
    value.replace(/"[^"]*"|'[^']*'/g, '').includes(':')
  )
    return undefined;
  if (!value.includes('!')) return { prop, value };
  const [, plain] = /^([^!@]+)!important$/i.exec(value) ?? [];
  return plain ? { prop, value: plain.trimEnd() } : undefined;
}

/**
 * The tree of well-formed CSS with no escapes, no comments within statements and no braces in
 * values; `undefined` for any other, which PostCSS reads. Most stylesheets are so plain, and
 * loading and running PostCSS would be a third of the time that checking them takes.
 */
export function parsePlainCss(text: string): ChildNode[] | undefined {
  // What only JavaScript takes for white space.
  if (/[^\S \t\n\r]/.test(text)) return undefined;
  const open: ChildNode[][] = [[]];
  let at = 0;
  STATEMENT.lastIndex = 0;
  for (let match; (match = STATEMENT.exec(text)); at = STATEMENT.lastIndex) {
    const [before, comment, closing, body, ending] = [
      match[1]!,
      match[2],
      match[3],
      match[4]!,
      match[5],
    ];
    const siblings = open[open.length - 1]!;
    const source = { start: { offset: at + before.length }, end: { offset: STATEMENT.lastIndex } };
    const raws = { before };
    const nodes = ending === '{' ? [] : undefined;
    if (closing) {
      if (open.pop() && open.length === 0) return undefined;
    } else if (comment !== undefined) {
      siblings.push({ type: 'comment', text: comment.trim(), source, raws });
    } else if (body.startsWith('@')) {
      const [, name, params] = /^@([-\w]+)(?=[\s("']|$)(.*)/s.exec(body) ?? [];
      if (!name) return undefined;
      siblings.push({ type: 'atrule', name, params: params!.trim(), nodes, source, raws });
    } else if (nodes) {
      if (body.startsWith('--')) return undefined;
      siblings.push({ type: 'rule', selector: body.trimEnd(), nodes, source, raws });
    } else {
      const found = declarationOf(body);
      if (!found) return undefined;
      siblings.push({ type: 'decl', prop: found.prop, value: found.value, source, raws });
    }
    if (nodes) open.push(nodes);
  }
  return open.length === 1 && /^\s*$/.test(text.slice(at)) ? open[0] : undefined;
}
