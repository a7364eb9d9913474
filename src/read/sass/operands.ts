/** Tells the colors that a compiler works on from those that it passes to the browser. */
import type { Piece, Range, Value } from '../model.js';

/** `rgba(color, 0.5)`, and a `color()` that takes a key where CSS's takes a space. */
const COMPUTES =
  /^(rgba?|hsla?)\(\s*(?!var\(|from\s|[-+.\d])(?:[^,()\s]+|[-\w.]+\([^()]*(?:\([^()]*\)[^()]*){0,9}\))\s*,[^,]*$|^color\(\s*[^\s,()]*\s*[,()]/i;

function interpolationsIn(text: string): Range[] {
  const ranges: Range[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/#\{|\}/g)) {
    if (mark !== '}' && depth++ === 0) start = index;
    else if (mark === '}' && depth > 0 && --depth === 0) ranges.push({ start, end: index + 1 });
  }
  return ranges;
}

function isInArithmetic(text: string, { start, end }: Range): boolean {
  return (
    /[-+*/=]\s*$/.test(text.slice(Math.max(0, start - 8), start)) ||
    /^\s*([+*/=]|!=|-(?![\d.]))/.test(text.slice(end, end + 8))
  );
}

/** The value with its operands marked as foreign. A name among them may be a key, so it is dropped. */
export function withOperands(value: Value): Value {
  const { text = '', pieces, dialect } = value;
  if (pieces.length === 0) return value;
  const textOf = ({ start, end }: Range): string => text.slice(start, end);
  const isComputed = (piece: Piece): boolean =>
    dialect === 'scss' && (COMPUTES.test(textOf(piece)) || isInArithmetic(text, piece));
  const foreign = new Uint8Array(text.length);
  for (const { start, end } of [...interpolationsIn(text), ...pieces.filter(isComputed)])
    foreign.fill(1, start, end);
  const marked = pieces
    .map((piece): Piece => (foreign[piece.start] ? { ...piece, within: 'foreign' } : piece))
    .filter((piece) => piece.within !== 'foreign' || !/^[a-z]+$/i.test(textOf(piece)));
  return { ...value, pieces: marked };
}
