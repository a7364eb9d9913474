import type { Step, Vector } from './space.js';

/** A 3x3 matrix, row by row. */
export type Matrix = readonly number[];

export function transform(m: Matrix, v: Vector): void {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  v[0] = m[0]! * x + m[1]! * y + m[2]! * z;
  v[1] = m[3]! * x + m[4]! * y + m[5]! * z;
  v[2] = m[6]! * x + m[7]! * y + m[8]! * z;
}

export function invert(m: Matrix): Matrix {
  const at = (row: number, column: number): number => m[(row % 3) * 3 + (column % 3)]!;
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) -
    at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = m[0]! * cofactor(0, 0) + m[1]! * cofactor(0, 1) + m[2]! * cofactor(0, 2);
  return m.map((_, i) => cofactor(i, (i / 3) | 0) / determinant);
}

/** The step that multiplies by `m`, and the step that undoes it. */
export function linearSteps(m: Matrix): [Step, Step] {
  const inverse = invert(m);
  return [(v) => transform(m, v), (v) => transform(inverse, v)];
}

/** The matrix `m` with its columns scaled so that it takes (1, 1, 1) to `white`. */
export function balance(m: Matrix, white: Vector): Matrix {
  const scale: Vector = [...white];
  transform(invert(m), scale);
  return m.map((entry, i) => entry * scale[i % 3]!);
}
