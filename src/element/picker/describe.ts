import { convert, type Color } from '../../color/index.js';
import type { ColorWord, Say } from '../messages.js';

/** Where each range of OKLCH hues ends, its word, and its word when dark. */
const hues: [end: number, word: ColorWord, dark?: ColorWord][] = [
  [12, 'pink', 'red'],
  [38, 'red'],
  [85, 'orange', 'brown'],
  [118, 'yellow', 'olive'],
  [175, 'green'],
  [220, 'cyan', 'teal'],
  [285, 'blue'],
  [340, 'purple'],
  [Infinity, 'pink', 'purple'],
];

/** A color in plain words, such as "dark blue", for a screen reader. */
export function describe(color: Color, say: Say): string {
  const [lightness, chroma, hue] = convert(color, 'oklch').coords as [number, number, number];
  const gray = chroma < 0.02;
  if (lightness < 0.12) return say('black');
  if (gray && lightness > 0.97) return say('white');

  const [, word, darkWord] = hues.find(([end]) => hue < end)!;
  const dim = lightness < (word === 'pink' ? 0.5 : 0.62);
  const name = say(gray ? 'gray' : (dim && darkWord) || word);
  if (lightness < 0.44) return say('dark', { color: name });
  if (lightness > 0.78 && chroma < 0.13) return say('light', { color: name });
  return !gray && chroma < 0.06 ? say('muted', { color: name }) : name;
}
