/** The math functions of CSS Values 4 §10, and `progress()` from level 5. */
import { clamp, DEGREE } from '../numbers.js';
import { ANGLE, PLAIN } from './units.js';

/** Any type as argument; as a result, the arguments' type. */
export const SAME = -1;

/** All arguments of a function have one type. Angles arrive and leave in radians. */
export type MathFunction = readonly [
  evaluate: (...values: number[]) => number,
  fewest: number,
  most: number,
  takes: number,
  gives: number,
];

const isNegative = (value: number): boolean => value < 0 || 1 / value < 0;

function mod(a: number, b: number): number {
  const rest = a % b;
  if (isNegative(a) === isNegative(b)) return rest;
  return isFinite(b) ? (rest ? rest + b : -rest) : NaN;
}

/** Exactly infinite at the asymptotes, which radians never quite hit. */
function tan(radians: number): number {
  const quarter = mod(radians / DEGREE, 360);
  return quarter === 90 ? Infinity : quarter === 270 ? -Infinity : Math.tan(radians);
}

function rounding(round: (value: number) => number): MathFunction {
  const evaluate = (value: number, step = 1): number => {
    if (isFinite(step)) return round(value / Math.abs(step)) * Math.abs(step);
    const direction = round((value / (Math.abs(value) || 1)) * 0.1);
    return isFinite(value) && step ? direction && direction * Infinity : NaN;
  };
  return [evaluate, 1, 2, SAME, SAME];
}

export const roundingStrategies = new Map<string, MathFunction>([
  ['nearest', rounding(Math.round)],
  ['up', rounding(Math.ceil)],
  ['down', rounding(Math.floor)],
  ['to-zero', rounding(Math.trunc)],
]);

export const calc: MathFunction = [(value) => value, 1, 1, SAME, SAME];

export const mathFunctions = new Map<string, MathFunction>([
  ['calc', calc],
  ['min', [Math.min, 1, Infinity, SAME, SAME]],
  ['max', [Math.max, 1, Infinity, SAME, SAME]],
  ['hypot', [Math.hypot, 1, Infinity, SAME, SAME]],
  ['clamp', [(low, value, high) => Math.max(low, Math.min(value, high)), 3, 3, SAME, SAME]],
  ['round', rounding(Math.round)],
  ['mod', [mod, 2, 2, SAME, SAME]],
  ['rem', [(a, b) => a % b, 2, 2, SAME, SAME]],
  ['abs', [Math.abs, 1, 1, SAME, SAME]],
  ['sign', [Math.sign, 1, 1, SAME, PLAIN]],
  [
    'progress',
    [(value, a, b) => (a === b ? 0 : clamp((value - a) / (b - a), 0, 1)), 3, 3, SAME, PLAIN],
  ],
  ['sin', [Math.sin, 1, 1, ANGLE, PLAIN]],
  ['cos', [Math.cos, 1, 1, ANGLE, PLAIN]],
  ['tan', [tan, 1, 1, ANGLE, PLAIN]],
  ['asin', [Math.asin, 1, 1, PLAIN, ANGLE]],
  ['acos', [Math.acos, 1, 1, PLAIN, ANGLE]],
  ['atan', [Math.atan, 1, 1, PLAIN, ANGLE]],
  ['atan2', [Math.atan2, 2, 2, SAME, ANGLE]],
  ['pow', [Math.pow, 2, 2, PLAIN, PLAIN]],
  ['sqrt', [Math.sqrt, 1, 1, PLAIN, PLAIN]],
  ['exp', [Math.exp, 1, 1, PLAIN, PLAIN]],
  ['log', [(value, base = Math.E) => Math.log(value) / Math.log(base), 1, 2, PLAIN, PLAIN]],
]);

export const constants = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);
