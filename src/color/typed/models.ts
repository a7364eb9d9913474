/** Turns a color model's name and its values, as typed, into CSS. */
import { roundTo } from '../numbers.js';
import { writeFunction } from '../serialize.js';
import { findSpace, isPredefined } from '../spaces/index.js';
import { ambiguous, type Reading } from './reading.js';

/** Whether plain values all lie within 0-1, where they could be on either of two scales. */
export const likeFractions = (values: string[]): boolean =>
  values.every((value) => +value >= 0 && +value <= 1) && values.some(Number);

export const scaled = (value: string, factor: number): string => `${roundTo(+value * factor, 3)}`;

/** Values in the order of `name`, such as `argb` or `bgr`, in CSS's order. */
function inRgbOrder(name: string, values: string[]): string[] {
  const letters = values.length > 3 ? name.padEnd(4, 'a') : name.replace('a', '');
  const ordered = [...'rgba'].flatMap((letter) => values[letters.indexOf(letter)] ?? []);
  // Where alpha comes first, it is a byte like the others.
  return letters[0] === 'a' && +ordered[3]! > 1
    ? ordered.with(3, scaled(ordered[3]!, 1 / 255))
    : ordered;
}

/**
 * `name` is a space's, HSB's or HSV's, perhaps with an "a", or an order of RGB. `likeCss` says that
 * the text was nearly a CSS function, whose scales then hold.
 */
export function readModel(name: string, values: string[], likeCss?: boolean): Reading | undefined {
  if (name === 'cmyk')
    return { code: 'not-a-color', message: 'CMYK has no exact color on a screen.' };
  if (values.length < 3 || values.length > 4) return;
  if (name === 'argb' && values[0] === '1' && values[3])
    return { code: 'ambiguous', message: 'An alpha of 1 could be opaque, or nearly invisible.' };
  if (name === 'srgb' && values.some((value) => +value > 2)) return readModel('rgb', values);
  if (/^(argb|a?bgra?)$/.test(name)) return readModel('rgb', inRgbOrder(name, values));

  const hsb = /^hs[bv]a?$/.test(name);
  const space = findSpace(hsb ? 'hwb' : name.replace(/a$/, ''));
  const [x, y, z, alpha = '1'] = values as [string, string, string, string?];
  if (!space) return;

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

  if (hsb && [y, z].some((value) => !(parseFloat(value) >= 0 && parseFloat(value) <= 100)))
    return { code: 'bad-channel', message: 'Saturation and brightness run from 0 to 100.' };
  if (name[0] === 'h' && likeFractions([y, z]))
    return twoScales(write([x, scaled(y, 100), scaled(z, 100)]));
  if (isPredefined(space) && channels.some((value) => +value > 2))
    return twoScales(
      write(channels.map((value) => scaled(value, name[0] === 'x' ? 0.01 : 1 / 255))),
    );
  if (!likeCss) {
    if (space.id === 'rgb' && likeFractions(channels))
      return twoScales(write(channels.map((value) => scaled(value, 255))));
    if (space.id === 'rgb' && +x % 1 && likeFractions([x, y]))
      return twoScales(css.replace('rgb', 'oklch'));
    if (name[0] === 'l' && likeFractions([x])) return twoScales(`ok${css}`);
    if (+alpha > 255) return;
    if (+alpha > 1 && +alpha < 255)
      return twoScales(write(channels, scaled(alpha, 1 / 255)), write(channels, `${alpha}%`));
  }
  return { css, note: hsb ? 'converted' : likeCss ? 'repaired-syntax' : 'read-as-channels' };
}
