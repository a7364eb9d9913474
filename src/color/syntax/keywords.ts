/** Colors that are one word: names, `transparent`, `currentcolor` and system colors. */
import { draft, type Draft } from '../draft.js';
import { namedColor } from '../names.js';
import { rgb } from '../spaces/rgb.js';
import { read } from './read.js';
import { createReader, lookUp, need, type Reader } from './reader.js';

// CSS Color 4 §6.2, and the deprecated ones of its appendix A.
const SYSTEM_COLOR =
  /^((accentcolor|canvas|field|highlight|mark|menu|selecteditem|window|inactivecaption)(text)?|(active|button|caption|gray|info|link|visited)text|(active|inactive|button)border|(button|threed)(face|highlight|shadow)|threed(dark|light)shadow|(info)?background|activecaption|appworkspace|scrollbar|windowframe)$/;

export const transparent = (): Draft => draft(rgb, 0, 0, 0, 0);

/** The color that the current word stands for, or `undefined` if it is no color keyword. */
export function keywordColor(r: Reader): Draft | undefined {
  const { word, context } = r;
  const named = namedColor(word);
  if (named !== undefined)
    return draft(rgb, (named >> 16) & 255, (named >> 8) & 255, named & 255, named >> 24);
  if (word !== 'currentcolor' && !SYSTEM_COLOR.test(word)) return;

  const given =
    word === 'currentcolor' ? context?.currentColor : lookUp(context?.systemColors, word);
  const color = read(createReader(given ?? ''));
  if (!color) need(r);
  return color ?? transparent();
}
