/** Turns a color model's name and its values, as typed, into CSS. */
import { roundTo } from '../numbers.js';
import { writeFunction } from '../serialize.js';
import { findSpace } from '../spaces/index.js';
import { ambiguous, type Reading } from './reading.js';

/** Whether plain values all lie within 0-1, where they could be on either of two scales. */
const likeFractions = (values: string[]): boolean =>
  values.every((value) => +value >= 0 && +value <= 1) && values.some(Number);

const scaled = (value: string, factor: number): string => `${roundTo(+value * factor, 3)}`;

/**
 * `name` is a space's, HSB's or HSV's, perhaps with an "a". `likeCss` says that the text was nearly
 * a CSS function, whose scales then hold.
 */
export function readModel(name: string, values: string[], likeCss?: boolean): Reading | undefined {
  const hsb = /^hs[bv]a?$/.test(name);
  const space = findSpace(hsb ? 'hwb' : name.replace(/a$/, ''));
  const [x, y, z, alpha = '1'] = values as [string, string, string, string?];
  if (!space || !z || values.length > 4) return;

  function write(channels: string[], opacity = alpha): string {
    const [saturation, brightness] = channels.slice(1).map(parseFloat) as [number, number];
    const whiteness = roundTo(((100 - saturation) * brightness) / 100, 6);
    const written = hsb ? [x, `${whiteness}`, `${roundTo(100 - brightness, 6)}`] : channels;
    return writeFunction(space!, written, opacity);
  }
  const channels = [x, y, z];
  const css = write(channels);
  const twoScales = (likely: string, other = css): Reading =>
    ambiguous(likely, other, 'The scale is unclear');

  if (!space.hue && likeFractions([y, z]))
    return twoScales(write([x, scaled(y, 100), scaled(z, 100)]));
  if (!likeCss) {
    if (name[0] === 'r' && likeFractions(channels))
      return twoScales(write(channels.map((value) => scaled(value, 255))));
    if (name[0] === 'r' && +x % 1 && likeFractions([x, y]))
      return twoScales(css.replace('rgb', 'oklch'));
    if (name[0] === 'l' && likeFractions([x])) return twoScales(`ok${css}`);
    if (+alpha > 1 && +alpha < 255)
      return twoScales(write(channels, scaled(alpha, 1 / 255)), write(channels, `${alpha}%`));
  }
  return { css, note: hsb ? 'converted' : likeCss ? 'repaired-syntax' : 'read-as-channels' };
}
