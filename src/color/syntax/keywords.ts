/** Colors that are one word: names, `transparent`, `currentcolor` and system colors. */
import { draft, toDraft, type Draft } from '../draft.js';
import { namedColors } from '../names.js';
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
  const named = namedColors.get(word);
  if (named !== undefined) return draft(rgb, named >> 16, (named >> 8) & 255, named & 255, 1);
  if (word === 'transparent') return transparent();
  if (word !== 'currentcolor' && !SYSTEM_COLOR.test(word)) return;

  const given =
    word === 'currentcolor' ? context?.currentColor : lookUp(context?.systemColors, word);
  const color = typeof given === 'string' ? read(createReader(given)) : given && toDraft(given);
  if (!color) need(r, word);
  return color ?? transparent();
}
