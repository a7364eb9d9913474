/** Colors as stylesheets have them, by notation. The same seed gives the same texts. */
import { colorNames } from '../../src/color/names.js';

type Random = (below: number) => number;

/** A linear congruential generator, of which only the well-mixed high bits are used. */
function seeded(seed: number): Random {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

const digits = (random: Random, count: number): string =>
  Array.from({ length: count }, () => random(16).toString(16)).join('');
const hex = (random: Random): string => `#${digits(random, 6)}`;
const alpha = (random: Random): number => (1 + random(99)) / 100;

function threeForms(random: Random, name: string, channels: (number | string)[]): string {
  const form = random(3);
  if (form === 0) return `${name}(${channels.join(', ')})`;
  if (form === 1) return `${name}(${channels.join(' ')})`;
  return `${name}a(${channels.join(', ')}, ${alpha(random)})`;
}

const writers: Record<string, (random: Random) => string> = {
  hex: (random) => `#${digits(random, [6, 6, 6, 6, 6, 6, 8, 3][random(8)]!)}`,
  names: (random) => colorNames[random(colorNames.length)]!,
  'rgb()': (random) => threeForms(random, 'rgb', [random(256), random(256), random(256)]),
  'hsl()': (random) =>
    threeForms(random, 'hsl', [random(360), `${random(101)}%`, `${random(101)}%`]),
  'oklch()': (random) =>
    `oklch(${(400 + random(450)) / 1000} ${random(70) / 1000} ${random(3600) / 10})`,
  'color-mix()': (random) =>
    `color-mix(in ${random(2) ? 'srgb' : 'oklab'}, ${hex(random)} ${1 + random(99)}%, ${hex(random)})`,
  relative: (random) =>
    [
      `rgb(from ${hex(random)} r g b / ${alpha(random)})`,
      `hsl(from ${hex(random)} calc(h + ${random(180)}) s l)`,
      `oklch(from ${hex(random)} calc(l * 0.${80 + random(20)}) calc(c / 2) h)`,
    ][random(3)]!,
};

export const notations = Object.keys(writers);

/** New, flat strings, as read from a file: none has a cached hash or is known to a table. */
export function inputs(notation: string, seed: number, count: number): string[] {
  const random = seeded(seed);
  return Array.from({ length: count }, () => Buffer.from(writers[notation]!(random)).toString());
}
