/** Each library's quickest way from text to RGB, and how to read its result afterwards. */
/* eslint-disable @typescript-eslint/no-explicit-any -- the peers' results have many shapes */

export interface Contender {
  parse(text: string): any;
  /** Red, green and blue on 0-255, then alpha on 0-1. Not timed. */
  channels(result: any): number[];
}

/** The peers are installed in this folder only, so the project's type check does not know them. */
const load = (name: string): Promise<any> => import(name);

export const contenders: Record<string, (notation: string) => Promise<Contender>> = {
  async truehue() {
    const { parseRgba } = await load('../../dist/color.js');
    return { parse: parseRgba, channels: ({ r, g, b, a }) => [r, g, b, a] };
  },

  async 'color-bits'(notation) {
    const bits = await load('color-bits');
    const { parseCSS } = await load('color-bits/css');
    return {
      parse: /names|mix|relative/.test(notation) ? parseCSS : bits.parse,
      channels: (c) => [bits.getRed(c), bits.getGreen(c), bits.getBlue(c), bits.getAlpha(c) / 255],
    };
  },

  async '@colordx/core'(notation) {
    const { parse, parseNameString } = await load('@colordx/core/fn');
    return {
      parse: notation === 'names' ? parseNameString : parse,
      channels: ({ r, g, b, alpha }) => [r, g, b, alpha],
    };
  },

  async '@kurkle/color'(notation) {
    const { hexParse, nameParse, rgbParse, hueParse, oklchParse } = await load('@kurkle/color');
    const byNotation: Record<string, Contender['parse']> = {
      hex: hexParse,
      names: nameParse,
      'hsl()': hueParse,
      'oklch()': oklchParse,
    };
    return {
      parse: byNotation[notation] ?? rgbParse,
      channels: ({ r, g, b, a }) => [r, g, b, a / 255],
    };
  },

  async culori() {
    const { rgb } = await load('culori');
    return { parse: rgb, channels: ({ r, g, b, alpha = 1 }) => [r * 255, g * 255, b * 255, alpha] };
  },

  async '@csstools/css-color-parser'() {
    const { color, serializeRGB } = await load('@csstools/css-color-parser');
    const { parseComponentValue } = await load('@csstools/css-parser-algorithms');
    const { tokenize } = await load('@csstools/css-tokenizer');
    return {
      // Its conversion to RGB is left out of the time.
      parse: (css) => color(parseComponentValue(tokenize({ css }))),
      channels: (data) =>
        [...`${serializeRGB(data, false)}`.match(/[\d.]+/g)!.map(Number), 1].slice(0, 4),
    };
  },
};
