import { byteAlphas, toByte, toRgba } from './rgba.js';
import { isLegacy, isPredefined, spaceNamed } from './spaces/index.js';
import type { SpaceDefinition } from './spaces/space.js';
import type { Color, Component } from './types.js';

/** Browsers hold components as 32-bit floats, so anything larger is infinite. */
export function writeComponent(value: Component): string {
  if (value === null) return 'none';
  if (isFinite(Math.fround(value))) return `${value}`;
  return value < 0 ? 'calc(-infinity)' : 'calc(infinity)';
}

/** Writes a color function in the modern syntax. */
export function writeFunction(space: SpaceDefinition, channels: string[], alpha: string): string {
  const opening = isPredefined(space) ? `color(${space.id} ` : `${space.id}(`;
  return `${opening}${channels.join(' ')}${alpha === '1' ? '' : ` / ${alpha}`})`;
}

function sixDigits(value: Component): string {
  // What is this close to 0 is the noise of a conversion.
  return writeComponent(value && (Math.abs(value) < 1e-8 ? 0 : +value.toPrecision(6)));
}

/** The text that `getComputedStyle` gives for the color (CSS Color 4 §15). */
export function serialize(color: Color): string {
  const space = spaceNamed(color.space);
  if (!isLegacy(space)) {
    return writeFunction(space, color.coords.map(sixDigits), sixDigits(color.alpha));
  }
  const { r, g, b, a } = toRgba(color);
  const alpha = byteAlphas[toByte(a * 255)]!;
  return alpha < 1 ? `rgba(${r}, ${g}, ${b}, ${alpha})` : `rgb(${r}, ${g}, ${b})`;
}
