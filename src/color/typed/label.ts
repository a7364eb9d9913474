/** What the words around a value say of it: a property, a variable, a key or a caption. */
import { quote } from '../diagnose/verdict.js';
import { colorNames } from '../names.js';
import type { Refusal } from './reading.js';

export interface Label {
  /** The label as it was typed. */
  readonly text?: string;
  /** The model that bare numbers are in, or the order of hex digits: `hsl`, `bgr`, `hex`. */
  readonly model?: string;
  /** Where hex has its alpha, if not last as in CSS. */
  readonly alphaAt?: 'first' | 'either';
  /**
   * What it labels: a `color`; a `variable` of a stylesheet; a number in a `catalog`; a `space` or
   * a notation that is not read; some `other` thing; or it is a mere `name`, which tells nothing.
   */
  readonly kind?: 'color' | 'variable' | 'catalog' | 'space' | 'other' | 'name';
}

const MODEL = / (a?rgba?|a?bgra?|hs[lbv]a?|hwb|(?:ok)?l(?:ab|ch)|cmyk|hex(?! a?(?:rgb|bgr)a? )) /;

/** The first that matches a word of the label decides. */
const kinds: [Label['kind'], RegExp][] = [
  ['catalog', / (pantone|pms|ral|ncs|hks|munsell|copic|dmc|ansi|xterm)\d* /],
  [
    'space',
    / (\w*p3|xy[yz]|y[uc]\w*[vr]|yiq|h(ls|si|c[lt])|okhs[lv]|\w*luv|ryb|cmy|a?(grb|gbr|brg|rbg)[aw]?|(linear|adobe|hunter) ?(s?rgb|lab)|srgb linear|pro ?photo|rec ?\d+|rgb(\d+| 5\d5| percent)|(alpha|opacity) (first|\d+ percent)) /,
  ],
  // Excel's macros give a color as one decimal number.
  ['name', / ((interior|font) color|color decimal) $/],
  ['color', / colou?rs? $/],
  [
    'other',
    / (weight|family|width|height|size|margin|padding|gap|radius|index|opacity|position|offset|duration|animation( name)?|grid area|temperature|id|href|issue) $/,
  ],
  [
    'color',
    / (colou?rs?|background|foreground|[bf]g|fill|stroke|tint|brand|primary|secondary|accent) /,
  ],
];

/** What `text` adds to the labels that lie around it. */
export function readLabel(text: string, outer: Label): Label {
  const words = ` ${text} `
    .replace(/([a-z])([A-Z][a-z]|[A-Z]{3})/g, '$1 $2')
    .toLowerCase()
    .replace(/\*/g, '')
    .replace('%', ' percent')
    .replace(/[^a-z\d]+/g, ' ')
    .replace(/ (s|cie ?)(?=rgb (?!linear)|l(ab|ch) )/, ' ')
    .replace(/ ok l/, ' okl')
    .replace(/ (aa|rr|gg|bb){3,4} /, (bytes) => bytes.replace(/(\w)\1/g, '$1'));
  if (/^ (value )?$/.test(words) || outer.kind === 'space') return outer;

  const model = MODEL.exec(words)?.[1];
  const isColor = model || colorNames.includes(words.replaceAll(' ', ''));
  const kind =
    kinds.find(([, pattern]) => pattern.test(words))?.[0] ?? (isColor ? 'color' : 'name');
  const isVariable = /^["']?(--|[$@])/.test(text) && (kind === 'name' || kind === 'color');
  // Android's resources put alpha first. So does XAML, but a capital is too little to know it by.
  const isAndroid = /^(android|app|tools):|^<(color|item)\s/i.test(text);
  return {
    text: text.replace(/^["']|["'\s:=]+$/g, ''),
    model: model && (model !== 'hex' || !outer.model) ? model : outer.model,
    alphaAt: isAndroid ? 'first' : /^[A-Z]\w*=$|^</.test(text) ? 'either' : outer.alphaAt,
    kind: isVariable ? 'variable' : isAndroid && kind === 'name' ? 'color' : kind,
  };
}

/**
 * Why the label can't be left out of `value`, which by itself would be the color `css`. A name may
 * go where the value is plainly a color. Bare numbers are one only if the label says so.
 */
export function objection(label: Label, value: string, css: string): Refusal | undefined {
  const { text, kind, model } = label;
  if (!text) return;
  const refuse = (why: string, suggestion?: string): Refusal => ({
    code: 'not-a-color',
    message: `${quote(text)} ${why}.`,
    ...(suggestion && { suggestion }),
  });
  // In a stylesheet, CSS means what CSS says.
  if (value === css && /^(--|[$@])/.test(text)) return;
  const isPlain = /^(#\w{6}|[\w-]+\()/.test(value);

  if (kind === 'space' && !/^(color|(ok)?l(ab|ch))\(/i.test(value))
    return refuse('is a notation that can’t be read here');
  if (kind === 'catalog' && !isPlain) return refuse('is a catalog, with no exact screen colors');
  if (kind === 'other' && !isPlain) return refuse('takes no color');

  const isHex = css[0] === '#' && /^[\da-f\s]+$/i.test(value);
  const isList = css[0] !== '#' && /^[-+.\d]/.test(value);
  if (isHex && model && !/rgb|bgr|hex/.test(model)) return refuse('needs three numbers');
  // Digits alone are a number, as in "primary: 500", unless they look like hex and may be a color.
  const looksLikeHex = /[a-f]/i.test(value)
    ? value.length > 4 || kind !== 'name'
    : /^((\d)\2\2|.{6,})$/.test(value) && kind !== 'name';
  const isSure = isHex ? model === 'hex' || looksLikeHex : !isList || kind !== 'name';
  return isSure ? undefined : refuse('may not mean a color', css);
}
