/** Faults in a single word: a hex color, a name, a function's name or a space's. */
import { closest } from '../closest.js';
import { colorNames } from '../names.js';
import { findSpace, isPredefined, spaces } from '../spaces/index.js';
import { colorFunctions } from '../syntax/color.js';
import { quote, verdict, type Case, type Verdict } from './verdict.js';

/** What CSS takes in many places where it takes a color. */
const NO_COLOR = /^(inherit|initial|unset|revert(-layer)?|none|auto|url\(|.*gradient\()$/i;

function badHex({ found, start }: Case): Verdict {
  const digits = found.slice(1).toLowerCase();
  const wrong = /[^#\da-f]+/iu.exec(found);
  if (!wrong) {
    const gray = /^(.)\1{4,}$/.test(digits) ? `#${digits[0]!.repeat(6)}` : undefined;
    return verdict(
      'hex-length',
      `A hex color has 3, 4, 6 or 8 digits, not ${digits.length}.`,
      gray,
    );
  }
  const verb = /^.$/u.test(wrong[0]) ? 'is not a hex digit' : 'are not hex digits';
  const lookalike = `#${digits.replace(/o/g, '0').replace(/[il]/g, '1')}`;
  return verdict(
    'hex-digit',
    `${quote(wrong[0])} ${verb}. Use 0–9 and a–f.`,
    colorNames.includes(digits) ? digits : lookalike,
    [start + wrong.index, start + wrong.index + wrong[0].length],
  );
}

export function badColor(c: Case): Verdict {
  const { found, quoted } = c;
  if (found[0] === '#') return badHex(c);
  if (!c.text.replace(/\/\*.*?(\*\/|$)|[ \t\r\n\f]/gs, ''))
    return verdict('empty', 'Enter a color.');
  if (/^[,)]?$/.test(found)) return verdict('unexpected', 'A color is missing here.');
  if (NO_COLOR.test(found) || !/^[-_\\\p{L}]/u.test(found)) {
    return verdict('not-a-color', `${quote(found.replace(/\($/, '()'))} is not a color.`);
  }
  if (!found.endsWith('(')) {
    return verdict('unknown-name', `${quoted} is not a color name.`, closest(found, colorNames));
  }
  const name = found.slice(0, -1).toLowerCase();
  // `argb()` is no slip for `rgba()`: its values stand in another order.
  const meant = findSpace(name)
    ? `color(${name} `
    : closest(name === 'argb' ? '' : name, Object.keys(colorFunctions))?.concat('(');
  return verdict('unknown-function', `${quote(`${found})`)} is not a CSS color function.`, meant);
}

export function badSpace({ name, found, quoted }: Case): Verdict {
  const inColor = name === 'color';
  const names = Object.keys(spaces).filter((id) =>
    inColor ? isPredefined(spaces[id]!) : id !== 'rgb',
  );
  const message = /^[-a-z]/i.test(found)
    ? `${quoted} is not a color space of ${name}().`
    : `${name}() needs a color space here, such as ${inColor ? 'display-p3' : 'oklch'}.`;
  const meant = closest(found, names) ?? names.find((id) => id.split('-').includes(found));
  return verdict('unknown-space', message, meant);
}
