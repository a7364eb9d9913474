/** Which CSS properties take colors. */

const COLOR =
  /^(-\w+-)?(color|(background|outline|text-(decoration|emphasis|fill|stroke)|column-rule|caret|accent|stop|flood|lighting|tap-highlight|border(-(top|right|bottom|left|(block|inline)(-(start|end))))?)-color|fill|stroke)$/;

const SHORTHAND =
  /^(-\w+-)?(background(-image)?|border(-(top|right|bottom|left|image(-source)?|(block|inline)(-(start|end|color))?))?|outline|(box|text)-shadow|text-(decoration|emphasis|stroke)|column-rule|caret|scrollbar-color|(backdrop-)?filter|list-style(-image)?|mask(-image)?)$/;

/** `color` for a property that is one color, `shorthand` for one that may have some among its parts. */
export function colorUseOf(property: string): 'color' | 'shorthand' | undefined {
  if (property === 'border-color') return 'shorthand';
  if (COLOR.test(property)) return 'color';
  return SHORTHAND.test(property) ? 'shorthand' : undefined;
}

const KEYWORDS = new Map([
  ['fill', /^(none|context-(fill|stroke)|url\(.*)$/is],
  ['stroke', /^(none|context-(fill|stroke)|url\(.*)$/is],
  ['caret-color', /^auto(\s.*)?$/is],
  ['accent-color', /^auto$/i],
  ['outline-color', /^(auto|invert)$/i],
]);

export function isWideKeyword(text: string): boolean {
  return /^(inherit|initial|unset|revert(-layer|-rule)?)$/i.test(text);
}

/** Whether a property that takes a color takes this instead. */
export function takesKeyword(property: string, text: string): boolean {
  return /^-[a-z]+-[a-z-]+$/i.test(text) || KEYWORDS.get(property)?.test(text) === true;
}
