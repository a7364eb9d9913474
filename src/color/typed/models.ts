/** Turns a color model's name and its values, as typed, into CSS. */
import { roundTo } from '../numbers.js';
import { findSpace, isPredefined } from '../spaces/index.js';
import type { NoteCode } from '../types.js';
import { ambiguous, type Reading } from './reading.js';

const isPlain = (value: string): boolean => /\d$/.test(value);

/** Whether plain values all lie within 0-1, where they could be on either of two scales. */
function looksLikeFractions(values: string[]): boolean {
  return (
    values.every((value) => isPlain(value) && +value >= 0 && +value <= 1) && values.some(Number)
  );
}

const scaled = (values: string[], factor: number): string[] =>
  values.map((value) => `${roundTo(+value * factor, 2)}`);

function write(model: string, values: string[], alpha?: string): string {
  const [hue, ...rest] = values;
  let [x, y] = rest.map(parseFloat) as [number, number];
  if (model === 'hsb') [x, y] = [roundTo(((100 - x) * y) / 100, 6), roundTo(100 - y, 6)];
  const name = model === 'hsb' ? 'hwb' : model;
  const channels = name[0] === 'h' && x + y >= 0 ? `${hue} ${x}% ${y}%` : values.join(' ');
  const opening = isPredefined(findSpace(name)!) ? `color(${name} ` : `${name}(`;
  return `${opening}${channels}${alpha ? ` / ${alpha}` : ''})`;
}

function refuseCmyk(values: string[]): Reading {
  const scale = looksLikeFractions(values) ? 1 : 100;
  const [c, m, y, k = 1] = values.map((value) => 1 - parseFloat(value) / scale);
  const channels = [c!, m!, y!].map((value) => Math.round(value * k * 255));
  const message = 'CMYK has no exact color on a screen.';
  return { code: 'not-a-color', message, suggestion: write('rgb', channels.map(String)) };
}

/** The model that a function's name or a run of labels stands for. */
export function modelNamed(name: string): string | undefined {
  const model = name.replace(/^(rgb|h..|(ok)?l(ab|ch))a$/, '$1').replace('hsv', 'hsb');
  return findSpace(model) || model === 'hsb' || model === 'cmyk' ? model : undefined;
}

/** `likeCss` says that the text named a CSS function, whose scales then hold. */
export function readModel(model: string, all: string[], likeCss: boolean): Reading | undefined {
  if (model === 'cmyk') return all.length === 4 ? refuseCmyk(all) : undefined;
  if (all.length !== 3 && all.length !== 4) return;
  const values = all.slice(0, 3);
  const [first, ...rest] = values as [string, ...string[]];
  const alpha = all[3];
  const css = write(model, values, alpha);

  if (model === 'rgb' && !likeCss && looksLikeFractions(values)) {
    const fractions = write(model, scaled(values, 255), alpha);
    return ambiguous(`${fractions} (scale 0–1)`, `${css} (scale 0–255)`, fractions);
  }
  if (model[0] === 'h' && looksLikeFractions(rest)) {
    const fractions = write(model, [first, ...scaled(rest, 100)], alpha);
    return ambiguous(`${fractions} (scale 0–1)`, `${css} (scale 0–100)`, fractions);
  }
  if (model[0] === 'l' && !likeCss && looksLikeFractions([first]))
    return ambiguous(`ok${css}`, css);
  if (!likeCss && +alpha! > 1 && +alpha! !== 255) {
    const byte = write(model, values, `${roundTo(+alpha! / 255, 3)}`);
    const other = +alpha! > 100 ? 'have its alpha first' : write(model, values, `${alpha}%`);
    return ambiguous(byte, other);
  }
  if (
    model === 'hsb' &&
    !rest.every((value) => parseFloat(value) >= 0 && parseFloat(value) <= 100)
  ) {
    return { code: 'bad-channel', message: 'Saturation and brightness run from 0 to 100.' };
  }
  const note: NoteCode =
    model === 'hsb' ? 'converted' : likeCss ? 'repaired-syntax' : 'read-as-channels';
  return { css: alpha === '255' && !likeCss ? write(model, values) : css, note };
}
