/** Colors as Swift, Objective-C, Kotlin, Java, Dart and C# construct them. */
import { labelledChannels } from './channels.js';
import { likeFractions, readModel, scaled } from './models.js';
import { ambiguous, type Reading } from './reading.js';
import { readTypedHex } from './words.js';

/** The class, a method that is known to change nothing, and the arguments. */
const CALL =
  /^(?:const )?((?:new )?(?:\w+\.)*?(?:#|\w\w?|set\w*)?color(?:literal|32|3)?)(?:\.(init|from|valueof|parsecolor|(?:from)?(?:a?rgb[ao]?|hex)))?\s*\((.*?)[\s,]*\)$/s;

/** Apple's ways to name the space, before or in the label of red. */
const SPACE = /^\.?(srgb|displayp3)(?:,\s*|(?=red))/;

function readNumber(type: string, method: string, list: string): Reading | undefined {
  const [, label, hex] = /^(hex\w*\s*:\s*)?["']?((?:#|0x|(?<=["']))\w+)["']?$/.exec(list) ?? [];
  if (!hex) return;
  // Flutter's and Compose's `Color()` takes all 32 bits, so six digits would be invisible.
  const takesAlpha = type === 'color' && !method && !label && hex.startsWith('0x');
  const css = `#${hex.slice(2)}`;
  if (takesAlpha && hex.length === 8) return ambiguous(css, `${css}00`, 'Alpha is missing');
  const isFirst = takesAlpha || /parse|argb/.test(method);
  return readTypedHex(hex, { alphaAt: isFirst ? 'first' : 'either' });
}

function readChannels(method: string, typed: string): Reading | undefined {
  const list = typed
    .replace(SPACE, '')
    .replace(/(\d)\.?f\b/g, '$1')
    .replace(/([\d.]+)\s*\/\s*([\d.]+)/g, (_, a, b) => (a / b).toFixed(8))
    .replace(/^white:\s*([\d.]+)/, 'r:$1 g:$1 b:$1');
  let [model, values] = labelledChannels(list) ?? ['rgb', list.split(/\s*,\s*/)];
  if (values.length < 3 || values.length > 4 || !values.every((value) => /^[\d.]+$/.test(value)))
    return;
  const isLabelled = /[:=]/.test(list);
  const isFirst = /argb/.test(method) && values.length === 4 && !isLabelled;
  if (isFirst) values = [...values.slice(1), values[0]!];

  const channels = values.slice(0, 3);
  let alpha = values[3] ?? '1';
  // Swift's labels take fractions. Elsewhere a point tells a fraction from a byte.
  const areFractions = likeFractions(channels) && (list.includes(':') || /\./.test(`${channels}`));
  if (SPACE.exec(typed)?.[1] === 'displayp3') model = 'display-p3';
  else if (areFractions) {
    const full = model === 'rgb' ? [255, 255, 255] : [360, 100, 100];
    const [x, y, z] = channels.map((value, index) => scaled(value, full[index]!));
    const unit = model === 'rgb' ? '' : '%';
    return named(readModel(model, [x!, y + unit, z + unit, alpha], true));
  }
  if (method !== 'fromrgbo' && !alpha.includes('.') && (isFirst || +alpha > 1))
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
    .replace(/^\[(\w+color) colorwith(.*)\]$/s, '$1($2)')
    .replace(/^(".*")\.tocolorint\(\)$/, 'color.parsecolor($1)');
  const [, type, method = '', list] = CALL.exec(text) ?? [];
  return type
    ? (readNumber(type, method, list!.trim()) ?? readChannels(method, list!.trim()))
    : undefined;
}
