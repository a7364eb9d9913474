/** Faults in a single word: a hex color, a name, a function's name or a space's. */
import { closest } from '../closest.js';
import { colorNames } from '../names.js';
import { spaces } from '../spaces/index.js';
import { colorFunctions } from '../syntax/color.js';
import { quote, verdict, type Case, type Verdict } from './verdict.js';

/** What CSS takes in many places where it takes a color. */
const NO_COLOR = /^(inherit|initial|unset|revert(-layer)?|none|auto|url\(|.*gradient\()$/i;

function badHex({ found, start }: Case): Verdict {
  const digits = found.slice(1).toLowerCase();
  const wrong = /[^#\da-f]+/iu.exec(found);
  if (!wrong)
    return verdict('hex-length', `A hex color has 3, 4, 6 or 8 digits, not ${digits.length}.`);
  const lookalike = `#${digits.replace(/o/g, '0').replace(/[il]/g, '1')}`;
  return verdict(
    'hex-digit',
    `A hex color has the digits 0–9 and a–f, not ${quote(wrong[0])}.`,
    colorNames.includes(digits) ? digits : lookalike,
    [start + wrong.index, start + wrong.index + wrong[0].length],
  );
}

export function badColor(c: Case): Verdict {
  const { found, quoted } = c;
  if (found[0] === '#') return badHex(c);
  if (!found && !c.text.includes('(')) return verdict('empty', 'Enter a color.');
  if (/^[,)]?$/.test(found)) return verdict('unexpected', `Expected a color, not ${quoted}.`);
  // A list of numbers is wrong as a whole.
  if (/^[\d.]/.test(c.text))
    return verdict('not-a-color', `${quote(c.text)} is not a color.`, undefined, [
      0,
      c.text.length,
    ]);
  if (NO_COLOR.test(found) || !/^[-_\\\p{L}]/u.test(found)) {
    return verdict('not-a-color', `${quoted} is not a color.`);
  }
  if (!found.endsWith('(')) {
    // "ligth blue" is one misspelled name.
    const name = /^[a-z]+( [a-z]+)+$/i.test(c.text) ? c.text : found;
    const meant = closest(name.replaceAll(' ', ''), colorNames);
    return verdict('unknown-name', `${quote(name)} is not a color name.`, meant, [
      c.start,
      c.start + name.length,
    ]);
  }
  // `argb()` is no slip for `rgba()`: its values stand in another order.
  const meant = closest(found.replace(/^argb|\(/gi, ''), Object.keys(colorFunctions));
  return verdict(
    'unknown-function',
    `${quoted} is not a CSS color function.`,
    meant && `${meant}(`,
  );
}

export function badSpace({ name, found, quoted }: Case): Verdict {
  const meant = /p3/i.test(found) ? 'display-p3' : closest(found, Object.keys(spaces).slice(1));
  return verdict(
    'unknown-space',
    `${name}() needs a color space such as srgb, not ${quoted}.`,
    meant,
  );
}
