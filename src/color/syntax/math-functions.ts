/** The math functions of CSS Values 4 §10, and `progress()` from level 5. */
import { clamp, DEGREE } from '../numbers.js';
import { wordTable } from '../word-table.js';
import { ANGLE, PLAIN } from './units.js';

/**
 * All arguments of a function have one type. Without `takes` that may be any type, and without
 * `gives` the result has it too. An angle that it names is in radians. With `most`, one argument is
 * enough; otherwise it takes as many as `evaluate`.
 */
export type MathFunction = readonly [
  evaluate: (...values: number[]) => number,
  gives?: number,
  takes?: number,
  most?: number,
];

function mod(a: number, b: number): number {
  const rest = a % b;
  return rest * b < 0 ? (rest + b) % b : rest;
}

/** Exactly infinite at the asymptotes, which radians never quite hit. */
function tan(radians: number): number {
  const degrees = mod(radians / DEGREE, 360);
  return degrees % 180 === 90 ? (180 - degrees) * Infinity : Math.tan(radians);
}

const variadic = (evaluate: MathFunction[0], most = Infinity, type?: number): MathFunction => [
  evaluate,
  type,
  type,
  most,
];

const rounding = (round: (value: number) => number): MathFunction =>
  variadic((value, step = 1) => {
    // Of an infinite step, a finite value is a sliver.
    const steps = round(value / Math.abs(step) || (value % step) * 1e-99);
    return steps && steps * Math.abs(step);
  }, 2);

export const findRounding = wordTable({
  nearest: rounding(Math.round),
  up: rounding(Math.ceil),
  down: rounding(Math.floor),
  'to-zero': rounding(Math.trunc),
});

export const findMathFunction = wordTable<MathFunction>({
  round: rounding(Math.round),
  min: variadic(Math.min),
  max: variadic(Math.max),
  hypot: variadic(Math.hypot),
  log: variadic((value, base = Math.E) => Math.log(value) / Math.log(base), 2, PLAIN),
  clamp: [(low, value, high) => Math.max(low, Math.min(value, high))],
  mod: [mod],
  rem: [(a, b) => a % b],
  abs: [Math.abs],
  sign: [Math.sign, PLAIN],
  progress: [(value, a, b) => (a === b ? 0 : clamp((value - a) / (b - a), 0, 1)), PLAIN],
  sin: [Math.sin, PLAIN, ANGLE],
  cos: [Math.cos, PLAIN, ANGLE],
  tan: [tan, PLAIN, ANGLE],
  asin: [Math.asin, ANGLE, PLAIN],
  acos: [Math.acos, ANGLE, PLAIN],
  atan: [Math.atan, ANGLE, PLAIN],
  atan2: [Math.atan2, ANGLE],
  // Unlike JavaScript, CSS has 1 for 1 to the power of infinity.
  pow: [(a, b) => (a === 1 ? 1 : a ** b), PLAIN, PLAIN],
  sqrt: [Math.sqrt, PLAIN, PLAIN],
  exp: [Math.exp, PLAIN, PLAIN],
});

export const findConstant = wordTable({
  e: Math.E,
  pi: Math.PI,
  infinity: Infinity,
  '-infinity': -Infinity,
  nan: NaN,
});
