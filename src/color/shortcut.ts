/**
 * The commonest spellings of `rgb()`, `hsl()` and `oklch()`, read in one pass. That is four times as
 * quick as the grammar, which reads everything else.
 */
import { draft, type Draft } from './draft.js';
import { hsl } from './spaces/hsl.js';
import { oklab, oklch } from './spaces/oklab.js';
import { rgb, srgb, srgbLinear } from './spaces/rgb.js';
import type { SpaceDefinition } from './spaces/space.js';
import { DOT, isDigit, PERCENT_SIGN, ZERO } from './syntax/tokenizer.js';

// The spellings, with 0 for a number, form a trie. State 0 is the dead end, and 1 the start.
const transitions = new Uint16Array(0x10000);
const accepted: (SpaceDefinition | null)[] = [null, null];

function spell(space: SpaceDefinition, ...openings: string[]): void {
  for (const opening of openings) {
    const alpha = opening.includes(',') ? ', 0' : ' / 0';
    for (const ending of [')', `${alpha})`, `${alpha}%)`]) {
      for (const spelling of [opening + ending, (opening + ending).replaceAll(', ', ',')]) {
        let state = 1;
        for (const character of spelling) {
          state = transitions[(state << 7) | character.charCodeAt(0)] ||= accepted.push(null) - 1;
        }
        accepted[state] = space;
      }
    }
  }
}

spell(rgb, 'rgb(0 0 0', 'rgb(0, 0, 0', 'rgba(0, 0, 0');
spell(hsl, 'hsl(0 0% 0%', 'hsl(0deg 0% 0%', 'hsl(0, 0%, 0%', 'hsla(0, 0%, 0%');
spell(oklch, 'oklch(0 0 0', 'oklch(0% 0 0');

// Nothing here calls out, so one draft can serve every call.
const color = draft(rgb, NaN, NaN, NaN, NaN);

/** The color, good until the next call, or `undefined` if the text is for the grammar. */
export function readShortcut(text: string): Draft | undefined {
  const { v } = color;
  const { length } = text;
  let state = 1;
  let count = 0;
  v[3] = 1;
  for (let i = 0; i < length && state && length < 99;) {
    let code = text.charCodeAt(i++);
    if (isDigit(code) || code === DOT) {
      let digits = 0;
      let divisor = 0;
      for (; i < length; code = text.charCodeAt(i++)) {
        if (isDigit(code)) {
          digits = digits * 10 + (code - ZERO);
          divisor *= 10;
        } else if (code === DOT && !divisor) divisor = 1;
        else break;
      }
      if (divisor === 1 || digits + divisor > 1e9 || count > 3) return;
      let value = divisor ? digits / divisor : digits;
      // Of these spellings' percentages, only the first and the last are of 1.
      if (code === PERCENT_SIGN && count % 3 === 0) value /= 100;
      v[count++] = value;
      state = transitions[(state << 7) | ZERO]!;
    }
    state = code >> 7 ? 0 : transitions[(state << 7) | code]!;
  }
  const space = accepted[state];
  if (!space) return;
  // What needs more clamping than `Rgba` gives is rare.
  if (space === hsl ? v[1] > 100 || v[2] > 100 : space === oklch && (v[0] > 1 || v[2] >= 360))
    return;
  // The steps are named one by one so that the compiler can inline them.
  if (space === hsl) hsl.toBase(v);
  if (space === oklch) {
    oklch.toBase(v);
    oklab.toBase(v);
    srgbLinear.fromBase(v);
    srgb.fromBase(v);
  }
  color.space = space === rgb ? rgb : srgb;
  return color;
}
