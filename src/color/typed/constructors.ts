/** Colors as Swift, Objective-C, Kotlin, Java, Dart and C# construct them. */
import { labelledChannels } from './channels.js';
import { likeFractions, readModel, scaled } from './models.js';
import { ambiguous, type Reading } from './reading.js';
import { readTypedHex } from './words.js';

/** The class, a method that is known to change nothing, and the arguments. */
const CALL =
  /^(?:const )?((?:new )?(?:\w+\.)*?(?:#|\w\w?|hex|hs[lv]|set\w*)?color(?:literal|32|3)?|(?=\.init))(?:\.(init|from|valueof|parsecolor|(?:from)?(?:a?(?:rgb|hs[lv])[ao]?|hex)))?\s*\((.*?)[\s,]*\)$/s;

/** The space as Apple names it, before or in the label of red, and as Flutter does, at the end. */
const SPACE = /^\.?(srgb|displayp3)(?:,\s*|(?=red))|,\s*colorspace: ?colorspace\.(srgb|displayp3)$/;

function readNumber(type: string, method: string, list: string): Reading | undefined {
  const [, label, hex] =
    /^((?:hex\w*|a?rgba?)\s*:\s*)?["']?((?:#|0x|(?<=["']))\w+?)u?l?["']?$/.exec(list) ?? [];
  if (!hex) return;
  // Flutter's and Compose's `Color()` takes all 32 bits, so six digits would be invisible.
  const takesAlpha =
    /^(color$|(\w+\.)*set)/.test(type) && !method && !label && hex.startsWith('0x');
  const css = `#${hex.slice(2)}`;
  if (takesAlpha && hex.length === 8) return ambiguous(css, `${css}00`, 'Alpha is missing');
  const isFirst = takesAlpha || /parse|argb/.test(method + label);
  return readTypedHex(hex, { alphaAt: isFirst ? 'first' : 'either' });
}

/** The arguments with each number in plain decimals. One that is a float keeps a point. */
const evaluated = (list: string): string =>
  list
    .replace(/0x[\da-f]{1,2}\b/g, (byte) => `${+byte}`)
    .replace(/([\d.]+)f\b/g, (_, float) => (+float).toFixed(8))
    .replace(/(?:cgfloat|double)?\(([\d./\s]+)\)/g, '$1')
    .replace(/([\d.]+)\s*\/\s*([\d.]+)/g, (_, a, b) => (a / b).toFixed(8));

function readChannels(method: string, typed: string): Reading | undefined {
  const list = evaluated(typed.replace(SPACE, '')).replace(/^white:\s*([\d.]+)/, 'r:$1 g:$1 b:$1');
  const polar = /hs[lv]/.exec(method)?.[0];
  let [model, values] = labelledChannels(list) ?? [polar ?? 'rgb', list.split(/\s*,\s*/)];
  if (values.length < 3 || values.length > 4 || !values.every((value) => /^[\d.]+$/.test(value)))
    return;
  const isLabelled = /[:=]/.test(list);
  const isFirst = /a(rgb|hs)/.test(method) && values.length === 4 && !isLabelled;
  if (isFirst) values = [...values.slice(1), values[0]!];

  let channels = values.slice(0, 3);
  let alpha = values[3] ?? '1';
  // Swift's labels take fractions. Elsewhere a point tells a fraction from a byte.
  const hasPoint = /\./.test(`${channels}`);
  if (SPACE.exec(typed)?.[0].includes('p3')) model = 'display-p3';
  else if (polar) {
    // Compose and Flutter give the hue in degrees. C#'s `FromHsla` gives it as a fraction.
    if (/^fromhs/.test(method) || !likeFractions([...channels.slice(1), '1'])) return;
    channels = channels.map((value, index) => (index ? `${scaled(value, 100)}%` : value));
  } else if (likeFractions(channels) && (hasPoint || list.includes(':'))) {
    channels = channels.map((value, index) =>
      model === 'rgb' ? scaled(value, 255) : index ? `${scaled(value, 100)}%` : scaled(value, 360),
    );
    return named(readModel(model, [...channels, alpha], true));
  } else if (model === 'rgb' && hasPoint && channels.every((value) => +value < 2)) {
    // A fraction may pass 1, for a color beyond sRGB.
    model = 'srgb';
  }
  if (!polar && method !== 'fromrgbo' && !alpha.includes('.') && (isFirst || +alpha > 1))
    alpha = scaled(alpha, 1 / 255);
  return named(readModel(model, [...channels, alpha], /rgb/.test(method)));
}

/** It was no slip of syntax, so the note says what was read. */
const named = (reading?: Reading): Reading | undefined =>
  reading && 'css' in reading && reading.note !== 'converted'
    ? { ...reading, note: 'read-as-channels' }
    : reading;

export function readConstructor(typed: string): Reading | undefined {
  const text = typed
    .toLowerCase()
    .replace(/0x\w+/g, (digits) => digits.replaceAll('_', ''))
    .replace(/^\[(\w+color) colorwith(.*)\]$/s, '$1($2)')
    .replace(/^(".*")\.tocolorint\(\)$/, 'color.parsecolor($1)');
  const [, type, method = '', list] = CALL.exec(text) ?? [];
  return list
    ? (readNumber(type!, method, list.trim()) ?? readChannels(method, list.trim()))
    : undefined;
}
