/** Compares truehue's reading of a text with a browser's. */
import { parse, parseRgba, serialize, type Rgba } from '../../../src/color/index.js';

/** The computed color, and the same as `color(srgb …)`. `null` is a refusal. */
export type Answer = [computed: string, srgb: string] | null;

/**
 * Asks the page's own CSS parser. It uses nothing from outside itself, so that it can be sent to a
 * browser as source.
 */
export function askBrowser(texts: string[]): Answer[] {
  const probe = document.body.appendChild(document.createElement('div'));
  const computed = (text: string): string | null => {
    probe.style.color = '';
    probe.style.color = text;
    return probe.style.color ? getComputedStyle(probe).color : null;
  };
  const answers = texts.map((text): Answer => {
    const color = computed(text);
    // Firefox would carry a `none` into the result.
    const srgb =
      color && computed(`color(from ${color.replaceAll('none', '0')} srgb r g b / alpha)`);
    return color && srgb ? [color, srgb] : null;
  });
  probe.remove();
  return answers;
}

const NUMBER = /(?<![a-z\d-])-?[\d.]+(?:e[-+]?\d+)?/g;
const numbersIn = (text: string): number[] => text.match(NUMBER)?.map(Number) ?? [];

export function rgbaOf(answer: Answer): Rgba | null {
  if (!answer) return null;
  const finite = answer[1]
    .replace(/calc\((-?)infinity\)/g, '$19')
    .replace(/calc\(NaN\)|none/g, '0');
  const [r, g, b, a = 1] = numbersIn(finite).map((value) => Math.min(Math.max(value, 0), 1));
  return { r: Math.round(r! * 255), g: Math.round(g! * 255), b: Math.round(b! * 255), a };
}

/** Within 1 on each channel and 0.006 on alpha, which covers the engines' rounding. */
export function sameRgba(a: Rgba | null, b: Rgba | null): boolean {
  if (!a || !b) return a === b;
  const gaps = [a.r - b.r, a.g - b.g, a.b - b.b].map(Math.abs);
  return Math.max(...gaps) <= 1 && Math.abs(a.a - b.a) <= 0.006;
}

/** The words of a serialized color, and its four numbers. A `none` stays among the words. */
function parts(text: string): [words: string, numbers: number[]] {
  const numbers = numbersIn(text.replace(/none|infinity/g, '0'));
  const words = text.replace('rgba', 'rgb').replace(NUMBER, '#');
  // An alpha that is all but 1 may be written or not.
  return [numbers.length > 3 ? words.replace(/(,| \/) #\)$/, ')') : words, [...numbers, 1]];
}

/** The same words, and numbers within half a percent of their channel's scale or their own size. */
export function sameSerialization(a: string, b: string): boolean {
  const [words, numbers] = parts(a);
  const [otherWords, others] = parts(b);
  const scale = /^rgb/.test(a) ? 200 : /^l/.test(a) ? 100 : 1;
  const close = (value: number, i: number): boolean => {
    const gap = Math.abs(value - others[i]!);
    if (i === 2 && /^(ok)?lch/.test(a)) return Math.min(gap, 360 - gap) <= 1;
    return gap <= (i === 3 ? 0.006 : 0.005 * Math.max(scale, Math.abs(value)));
  };
  return words === otherWords && numbers.slice(0, 4).every(close);
}

export type Disagreement = 'validity' | 'rgba' | 'serialization';

export function disagreement(text: string, answer: Answer): Disagreement | undefined {
  const color = parse(text);
  if (!color || !answer) return !color === !answer ? undefined : 'validity';
  if (!sameRgba(parseRgba(text), rgbaOf(answer))) return 'rgba';
  return sameSerialization(serialize(color), answer[0]) ? undefined : 'serialization';
}
