/** One degree in radians. */
export const DEGREE = Math.PI / 180;

/** `NaN` passes through, so a missing component stays missing. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The same angle in [0, 360). An infinite one is 0, as in browsers. */
export function normalizeHue(hue: number): number {
  return hue < 0 || hue >= 360 ? ((hue % 360) + 360) % 360 || 0 : hue;
}

export function roundTo(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  return +value.toFixed(decimals) + 0;
}
