/**
 * Numbers, percentages, dimensions and calculations (CSS Values 4 §10.8). Each rule returns the
 * value and leaves its type in `r.type`. `origin` supplies a relative color's channel keywords.
 */
import type { Draft } from '../draft.js';
import { DEGREE } from '../numbers.js';
import { findConstant, findMathFunction, findRounding } from './math-functions.js';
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
import { accept, acceptWord, close, expectComma, next, open } from './tokenizer.js';
import { findUnit, LENGTH, PERCENT, PLAIN, RELATIVE_LENGTH } from './units.js';

/** The type after `readQuantity` found no quantity. It has then consumed nothing. */
export const NOTHING = 1e9;

function unitSize(r: Reader): number {
  const unit = findUnit(r.word);
  if (unit) {
    r.type = unit[0];
    return unit[1];
  }
  if (!RELATIVE_LENGTH.test(r.word)) return NaN;
  r.type = LENGTH;
  return lookUp(r.context?.lengths, r.word) ?? (need(r), 1);
}

/** What may stand alone as a channel. */
export function readQuantity(r: Reader, origin?: Draft): number {
  const { token, word } = r;
  let { value } = r;
  r.type = token === NUMBER ? PLAIN : token === PERCENTAGE ? PERCENT : NOTHING;
  if (token === FUNCTION)
    return word === 'calc' ? readBracket(r, origin) : readMathFunction(r, origin);
  if (token === DIMENSION) value *= unitSize(r);
  if (token === WORD && origin) {
    const { channels } = origin.space;
    for (let i = 0; i < channels.length && r.type; i++) {
      if (channels[i]!.keyword !== word) continue;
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
  const constant = (r.token === WORD ? findConstant(r.word) : undefined) ?? fail(r, 'operand');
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
    r.observer?.onProduct?.(r, start, type, token);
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
    if (!spaced || !r.spaced) fail(r, 'sign', operator);
    const operand = readProduct(r, origin);
    if (r.type !== type) fail(r, 'units', start);
    value = token === PLUS ? value + operand : value - operand;
  }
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
  const definition = findMathFunction(name);
  if (!definition) return NaN;
  open(r);
  const rounding = name === 'round' && r.token === WORD && findRounding(r.word);
  if (rounding) {
    next(r);
    expectComma(r);
  }

  const values: number[] = [];
  let type: number | undefined;
  do {
    if (name === 'clamp' && values.length !== 1 && acceptWord(r, 'none')) {
      values.push(values.length ? Infinity : -Infinity);
    } else {
      values.push(readSum(r, origin));
      if (r.type !== (type ??= r.type)) fail(r, 'units', start);
    }
  } while (accept(r, COMMA));
  close(r);

  const [evaluate, gives = type!, takes = type, most] = rounding || definition;
  const count = values.length;
  // Only a plain number has a default step to round to.
  const miscounted = most
    ? count > most || (name === 'round' && type && count < 2)
    : count !== evaluate.length;
  if (miscounted || (type && type !== takes)) fail(r, 'count', start, name);
  r.type = gives;
  if (type && definition[2]) values[0]! *= DEGREE;
  return evaluate(...values) / (definition[1] ? DEGREE : 1);
}
