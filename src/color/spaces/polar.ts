import { DEGREE, normalizeHue } from '../numbers.js';
import type { Space } from '../types.js';
import {
  channel,
  defineSpace,
  hueChannel,
  type Channel,
  type SpaceDefinition,
  type Vector,
} from './space.js';

/** Lightness and the two opponent axes, given what 100% of each is. */
export function labChannels(lightness: number, axis: number): Channel[] {
  return [
    channel('l', lightness, 0, lightness),
    channel('a', axis),
    channel('b', axis, -Infinity, Infinity, 'y'),
  ];
}

function fromPolar(v: Vector): void {
  const chroma = v[1];
  const angle = v[2] * DEGREE;
  v[1] = chroma * Math.cos(angle);
  v[2] = chroma * Math.sin(angle);
}

/**
 * The polar form of a Lab-like space. Up to the chroma `gray` the hue is powerless; two engines of
 * three put that at about twice the figure in CSS Color 4.
 */
export function polarSpace(
  id: Space,
  base: SpaceDefinition,
  fullChroma: number,
  gray: number,
): SpaceDefinition {
  const channels = [base.channels[0]!, channel('c', fullChroma, 0), hueChannel];
  return defineSpace(id, channels, base, fromPolar, (v) => {
    const a = v[1];
    const b = v[2];
    v[1] = Math.sqrt(a * a + b * b);
    v[2] = v[1] > gray ? normalizeHue(Math.atan2(b, a) / DEGREE) : NaN;
  });
}
