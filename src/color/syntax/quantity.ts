/**
 * Numbers, percentages, dimensions and calculations (CSS Values 4 §10.8). Each rule returns the
 * value and leaves its type in `r.type`. `origin` supplies a relative color's channel keywords.
 */
import type { Draft } from '../draft.js';
import { DEGREE } from '../numbers.js';
import { calc, constants, mathFunctions, roundingStrategies, SAME } from './math-functions.js';
import {
  COMMA,
  DIMENSION,
  fail,
  FUNCTION,
  lookUp,
  MINUS,
  need,
  NUMBER,
  OPEN,
  PERCENTAGE,
  PLUS,
  SLASH,
  STAR,
  WORD,
  type Reader,
} from './reader.js';
import { accept, acceptWord, atClose, close, next, open } from './tokenizer.js';
import { ANGLE, LENGTH, PERCENT, PLAIN, RELATIVE_LENGTH, units } from './units.js';

/** The type after `readQuantity` found no quantity. It has then consumed nothing. */
export const NOTHING = 0x3fffffff;

function unitSize(r: Reader): number {
  const unit = units.get(r.word);
  r.type = unit ? unit[0] : RELATIVE_LENGTH.test(r.word) ? LENGTH : NOTHING;
  if (unit || r.type === NOTHING) return unit ? unit[1] : NaN;
  const size = lookUp(r.context?.lengths, r.word);
  if (size == null) need(r, r.word);
  return size ?? 1;
}

/** What may stand alone as a channel. */
export function readQuantity(r: Reader, origin?: Draft): number {
  const { token } = r;
  let { value } = r;
  r.type = token === NUMBER ? PLAIN : token === PERCENTAGE ? PERCENT : NOTHING;
  if (token === DIMENSION) value *= unitSize(r);
  else if (token === FUNCTION) return readMathFunction(r, origin);
  else if (token === WORD && origin) {
    for (let i = 0; i < 4; i++) {
      if (origin.space.channels[i]!.name !== r.word) continue;
      value = origin.v[i] || 0;
      r.type = PLAIN;
    }
  }
  if (r.type !== NOTHING) next(r);
  return value;
}

function readOperand(r: Reader, origin?: Draft): number {
  if (r.token === OPEN) return readBracket(r, origin);
  const value = readQuantity(r, origin);
  if (r.type !== NOTHING) return value;
  const constant = r.token === WORD ? constants.get(r.word) : undefined;
  if (constant === undefined) return fail(r, 'operand');
  r.type = PLAIN;
  next(r);
  return constant;
}

function readProduct(r: Reader, origin?: Draft): number {
  const { start } = r;
  let value = readOperand(r, origin);
  while (r.token === STAR || r.token === SLASH) {
    const { token, type } = r;
    next(r);
    const operand = readOperand(r, origin);
    if (r.type && (type || token === SLASH)) {
      r.observer?.unportable('typed-math', start, r.previousEnd);
    }
    value = token === STAR ? value * operand : value / operand;
    r.type = token === STAR ? type + r.type : type - r.type;
  }
  return value;
}

function readSum(r: Reader, origin?: Draft): number {
  const { start } = r;
  let value = readProduct(r, origin);
  while (r.token === PLUS || r.token === MINUS) {
    const { token, type, spaced, start: operator } = r;
    next(r);
    if (!spaced || !r.spaced) fail(r, 'operator', operator, operator + 1);
    const term = readProduct(r, origin);
    if (r.type !== type) fail(r, 'type', start, r.previousEnd);
    value += token === PLUS ? term : -term;
  }
  if (r.token !== COMMA && !atClose(r)) fail(r, 'operator');
  return value;
}

function readBracket(r: Reader, origin?: Draft): number {
  open(r);
  const value = readSum(r, origin);
  close(r);
  return value;
}

function readMathFunction(r: Reader, origin?: Draft): number {
  const { word: name, start } = r;
  let definition = mathFunctions.get(name);
  if (definition === calc) return readBracket(r, origin);
  if (!definition) return NaN;
  open(r);
  if (name === 'round' && r.token === WORD && roundingStrategies.has(r.word)) {
    definition = roundingStrategies.get(r.word)!;
    next(r);
    if (!accept(r, COMMA)) fail(r, 'comma');
  }

  const values: number[] = [];
  let type = NOTHING;
  do {
    if (name === 'clamp' && values.length !== 1 && acceptWord(r, 'none')) {
      values.push(values.length ? Infinity : -Infinity);
    } else {
      values.push(readSum(r, origin));
      if (type !== NOTHING && type !== r.type) fail(r, 'type', start, r.previousEnd);
      type = r.type;
    }
  } while (accept(r, COMMA));
  close(r);

  const [evaluate, fewest, most, takes, gives] = definition;
  const count = values.length;
  // Only a plain number has a default step to round to.
  const counted = count >= (name === 'round' && type ? 2 : fewest) && count <= most;
  if (!counted || (type && takes !== SAME && takes !== type)) {
    fail(r, 'arguments', start, r.previousEnd, { name });
  }
  if (name === 'progress') r.observer?.unportable(name, start, r.previousEnd);
  if (takes === ANGLE && type) values[0]! *= DEGREE;
  r.type = gives === SAME ? type : gives;
  return evaluate(...values) / (gives === ANGLE ? DEGREE : 1);
}
