/** `<color>` (CSS Color 5 §2), and the functions that only choose or adjust a color. */
import { draft, fillMissing, isMissing, type Draft } from '../draft.js';
import { contrastRatio, luminance } from '../luminance.js';
import { convertOrigin } from '../missing.js';
import { hsl } from '../spaces/hsl.js';
import { isPredefined, spaces } from '../spaces/index.js';
import { rgb, srgb } from '../spaces/rgb.js';
import { readChannel, readChannels } from './channels.js';
import { readMix } from './color-mix.js';
import { readHex } from './hex.js';
import { keywordColor, transparent } from './keywords.js';
import { COMMA, fail, FUNCTION, HASH, need, SLASH, WORD, type Reader } from './reader.js';
import { accept, close, expectWord, next, open } from './tokenizer.js';

/** Reads a function's arguments. `start` is where its name stands. */
type ArgumentReader = (r: Reader, start: number) => Draft;

function readLightDark(r: Reader, start: number): Draft {
  const scheme = r.context?.scheme;
  if (!scheme) need(r, 'light-dark', start, r.previousEnd - 1);
  const light = readSide(r, scheme !== 'dark');
  if (!accept(r, COMMA)) fail(r, 'comma', r.start, r.end, { name: 'light-dark' });
  const dark = readSide(r, scheme === 'dark');
  return scheme === 'dark' ? dark : light;
}

/** The side that is not used must be valid, but needs nothing from the context. */
function readSide(r: Reader, used: boolean): Draft {
  const before = r.need;
  const color = readColor(r);
  if (!used) r.need = before;
  return color;
}

function readContrastColor(r: Reader): Draft {
  const background = luminance(convertOrigin(readColor(r), srgb).v);
  const level = contrastRatio(background, 0) > contrastRatio(background, 1) ? 0 : 255;
  return draft(rgb, level, level, level, 1);
}

function readAlpha(r: Reader, start: number): Draft {
  r.observer?.unportable('alpha', start, r.previousEnd - 1);
  expectWord(r, 'from');
  const color = readColor(r);
  if (!accept(r, SLASH)) fail(r, 'keyword', r.start, r.end, { name: '/' });
  // Of the origin's channels, only alpha has a keyword here.
  const channels = color.space.channels.map((one, i) => (i < 3 ? { ...one, name: '' } : one));
  color.v[3] = readChannel(r, color.space, 3, { ...color, space: { ...color.space, channels } });
  color.derived = isMissing(color.v[3]);
  fillMissing(color.v);
  return color;
}

export const colorFunctions = new Map<string, ArgumentReader>([
  ['rgba', (r) => readChannels(r, rgb)],
  ['hsla', (r) => readChannels(r, hsl)],
  ['color', (r) => readChannels(r)],
  ['color-mix', (r, start) => readMix(r, start)],
  ['light-dark', readLightDark],
  ['contrast-color', readContrastColor],
  ['alpha', readAlpha],
]);
for (const [name, space] of spaces) {
  if (!isPredefined(space)) colorFunctions.set(name, (r) => readChannels(r, space));
}

function hexColor(digits: string): Draft | null {
  const hex = readHex(digits, 0);
  return hex && draft(rgb, hex.r, hex.g, hex.b, Math.round(hex.a * 255) / 255);
}

export function readColor(r: Reader): Draft {
  const { token, word, start } = r;
  const readArguments = token === FUNCTION && colorFunctions.get(word);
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
