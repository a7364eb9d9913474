/** `<color>` (CSS Color 5 §2), and the functions that only choose or adjust a color. */
import { convertDraft } from '../convert.js';
import { draft, fillMissing, isMissing, type Draft } from '../draft.js';
import { convertOrigin } from '../missing.js';
import { clamp } from '../numbers.js';
import { toByte } from '../rgba.js';
import { hsl } from '../spaces/hsl.js';
import { functional } from '../spaces/index.js';
import { rgb, srgb } from '../spaces/rgb.js';
import { xyzD65 } from '../spaces/xyz.js';
import { wordTable } from '../word-table.js';
import { readChannel, readChannels } from './channels.js';
import { readMix } from './color-mix.js';
import { readHex } from './hex.js';
import { keywordColor, transparent } from './keywords.js';
import { fail, FUNCTION, HASH, need, SLASH, WORD, type Reader } from './reader.js';
import { accept, close, expectComma, expectWord, next, open } from './tokenizer.js';

/** Reads a function's arguments. `start` is where its name stands. */
type ArgumentReader = (r: Reader, start: number) => Draft;

function readLightDark(r: Reader, start: number): Draft {
  const scheme = r.context?.scheme;
  if (!scheme) need(r, start);
  // The side that is not used must be valid, but needs nothing from the context.
  const before = r.need;
  const light = readColor(r);
  const afterLight = r.need;
  r.need = before;
  expectComma(r);
  const dark = readColor(r);
  if (scheme === 'dark') return dark;
  r.need = afterLight;
  return light;
}

/** The luminance at which black and white have the same WCAG 2 contrast. */
const MIDDLE = 0.17913;

function readContrastColor(r: Reader): Draft {
  const color = convertOrigin(readColor(r), srgb);
  for (let i = 0; i < 3; i++) color.v[i] = clamp(color.v[i]!, 0, 1);
  const level = convertDraft(color, xyzD65).v[1] > MIDDLE ? 0 : 255;
  return draft(rgb, level, level, level, 1);
}

function readAlpha(r: Reader): Draft {
  expectWord(r, 'from');
  const color = readColor(r);
  if (!accept(r, SLASH)) fail(r, 'expected', r.start, '/');
  // Of the origin's channels, only alpha has a keyword here.
  const space = { ...rgb, channels: [rgb.channels[3]!] };
  color.v[3] = readChannel(r, rgb, 3, draft(space, color.v[3], 0, 0, 0));
  color.derived = isMissing(color.v[3]);
  fillMissing(color.v);
  return color;
}

export const colorFunctions: Record<string, ArgumentReader> = {
  rgba: (r) => readChannels(r, rgb),
  hsla: (r) => readChannels(r, hsl),
  color: (r) => readChannels(r),
  'color-mix': readMix,
  'light-dark': readLightDark,
  'contrast-color': readContrastColor,
  alpha: readAlpha,
};
for (const space of functional) colorFunctions[space.id] = (r) => readChannels(r, space);
const findFunction = wordTable(colorFunctions);

function hexColor(digits: string): Draft | null {
  const hex = readHex(digits, 0);
  return hex && draft(rgb, hex.r, hex.g, hex.b, toByte(hex.a * 255) / 255);
}

export function readColor(r: Reader): Draft {
  const { token, word, start } = r;
  const readArguments = token === FUNCTION && findFunction(word);
  if (readArguments) {
    open(r);
    const color = readArguments(r, start);
    close(r);
    return color;
  }
  const color = token === HASH ? hexColor(word) : token === WORD && keywordColor(r);
  if (!color) fail(r, 'color');
  next(r);
  return color || transparent();
}
