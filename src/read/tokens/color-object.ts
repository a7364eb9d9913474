/** Colors written as data, by the DTCG Color Module 2025.10. */
import { closest } from '../../color/closest.js';
import { convert, format, parse, toGamut } from '../../color/index.js';
import { clamp, normalizeHue, roundTo } from '../../color/numbers.js';
import type { Color, Component, Space } from '../../color/types.js';
import { isObject, textOf, type DataNode } from '../data/node.js';
import { NONE, type ColorObject, type Flaw } from '../model.js';
import type { Edit } from '../source.js';
import { excerpt } from '../words.js';

type Limits = readonly [name: string, min: number, max: number];

const unit = (name: string): Limits => [name, 0, 1];
const percent = (name: string): Limits => [name, 0, 100];
const free = (name: string): Limits => [name, -Infinity, Infinity];
const HUE: Limits = ['hue', 0, 360];
const CHROMA: Limits = ['chroma', 0, Infinity];
const RGB = ['red', 'green', 'blue'].map(unit);
// The module says 0 to 1, yet the Z of D65 white is 1.089.
const XYZ = ['X', 'Y', 'Z'].map((name): Limits => [name, 0, 1.1]);

const SPACES = new Map<string, readonly Limits[]>([
  ['srgb', RGB],
  ['srgb-linear', RGB],
  ['display-p3', RGB],
  ['a98-rgb', RGB],
  ['prophoto-rgb', RGB],
  ['rec2020', RGB],
  ['xyz-d65', XYZ],
  ['xyz-d50', XYZ],
  ['hsl', [HUE, percent('saturation'), percent('lightness')]],
  ['hwb', [HUE, percent('whiteness'), percent('blackness')]],
  ['lab', [percent('lightness'), free('a'), free('b')]],
  ['lch', [percent('lightness'), CHROMA, HUE]],
  ['oklab', [unit('lightness'), free('a'), free('b')]],
  ['oklch', [unit('lightness'), CHROMA, HUE]],
]);
const MISNOMERS = new Map([
  ['rgb', 'srgb'],
  ['rgba', 'srgb'],
  ['p3', 'display-p3'],
  ['xyz', 'xyz-d65'],
]);

/** Exporters leave rounding noise just past the ends of a range. */
const NOISE = 1e-6;

/** Follows `$ref`s to the value that a node stands for; nothing if one is broken. */
export type Follow = (node: DataNode) => DataNode | undefined;

export function isColorObject(value: unknown): boolean {
  return isObject(value) && ('colorSpace' in value || Array.isArray(value.components));
}

const show = (value: unknown): string => excerpt(JSON.stringify(value) ?? '', 30);

function rangeFlaw(value: unknown, [name, min, max]: Limits, space: string): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    const allowed = name === 'alpha' ? 'a number' : 'a number or "none"';
    return `The ${name} must be ${allowed}, not ${show(value)}.`;
  }
  if (name === 'hue') {
    if (value >= 0 && value < 360) return undefined;
    const turned = roundTo(normalizeHue(value), 4);
    return `The hue must be at least 0 and below 360, not ${value}. Write ${turned}.`;
  }
  if (value >= min - NOISE && value <= max + NOISE) return undefined;
  const range = max === Infinity ? `${min} or more` : `from ${min} to ${Math.floor(max)}`;
  const isRgb = SPACES.get(space) === RGB && name !== 'alpha';
  const scale = isRgb ? 255 : 100;
  const meant = max === 1 && value >= 2 && value <= scale;
  const hint = meant ? ` For ${value} out of ${scale}, write ${+(value / scale).toFixed(4)}.` : '';
  return `The ${name}${name === 'alpha' ? '' : ` in ${space}`} must be ${range}, not ${value}.${hint}`;
}

function spaceFlaw(node: DataNode, space: DataNode | undefined): Flaw {
  if (!space) return { place: node, message: 'This color has no "colorSpace", such as "srgb".' };
  const name = textOf(space.value).toLowerCase();
  const suggestion = MISNOMERS.get(name) ?? closest(name, SPACES.keys());
  const hint = suggestion ? `Write "${suggestion}".` : `Use ${[...SPACES.keys()].join(', ')}.`;
  return {
    place: space,
    message: `${show(space.value)} is not a color space. ${hint}`,
    suggestion,
  };
}

export function readColorObject(node: DataNode, follow: Follow): ColorObject {
  let complete = true;
  const member = (parent: DataNode, key: string): DataNode | undefined => {
    const child = parent.get(key);
    const target = child && follow(child);
    if (child && !target) complete = false;
    return target;
  };
  const space = member(node, 'colorSpace');
  // Terrazzo still takes the earlier draft's `channels`.
  const list = member(node, 'components') ?? member(node, 'channels');
  const alpha = member(node, 'alpha');
  const hex = member(node, 'hex');
  const isTriple = Array.isArray(list?.value) && list.value.length === 3;
  const components = isTriple ? ['0', '1', '2'].map((index) => member(list!, index)) : [];
  if (!complete) return new DtcgColor(node, undefined, NONE, hex);

  const flaws: Flaw[] = [];
  const name = space?.value as Space;
  const limits = SPACES.get(name);
  if (!limits) flaws.push(spaceFlaw(node, space));
  if (!isTriple) {
    const message = 'A color needs "components": a list of exactly three numbers.';
    flaws.push({ place: list ?? node, message });
  }
  // One finding is enough for a list that is on the wrong scale throughout.
  for (let i = 0; limits && flaws.length === 0 && i < 3; i++) {
    const place = components[i]!;
    const message = place.value !== 'none' && rangeFlaw(place.value, limits[i]!, name);
    if (message) flaws.push({ place, message });
  }
  const message = alpha && rangeFlaw(alpha.value, unit('alpha'), name);
  if (message) flaws.push({ place: alpha, message });
  if (flaws.length > 0) return new DtcgColor(node, undefined, flaws, hex);

  const coords = components.map((part) => (part!.value === 'none' ? null : part!.value));
  const color = { space: name, coords, alpha: alpha?.value ?? 1 } as unknown as Color;
  return new DtcgColor(node, color, NONE, hex);
}

class DtcgColor implements ColorObject {
  readonly hex: ColorObject['hex'];

  constructor(
    private readonly node: DataNode,
    readonly color: Color | undefined,
    readonly flaws: readonly Flaw[],
    hex: DataNode | undefined,
  ) {
    this.hex = hex && { value: hex.value, place: hex };
  }

  rewrite(color: Color): Edit | undefined {
    const { node } = this;
    const list = node.get('components') ?? node.get('channels');
    if (!this.color || !Array.isArray(list?.value)) return undefined;
    const { space } = this.color;
    const { coords } = parse(format(toGamut(color, space), space)) ?? convert(color, space);
    const numbers = coords.map((value: Component, i) => {
      const [, min, max] = SPACES.get(space)![i]!;
      return clamp(value ?? 0, min, max);
    });
    const alpha = +(color.alpha ?? 0).toFixed(4);
    const hex = format({ ...toGamut(color), alpha: 1 }, 'hex');
    const edits = [
      ...list.children().map((item, i) => item.replace(`${numbers[i]}`)),
      node.get('alpha')?.replace(`${alpha}`) ?? (alpha < 1 ? addAlpha(list, alpha) : undefined),
      typeof node.data.hex === 'string'
        ? node.get('hex')!.edit(0, node.data.hex.length, hex)
        : undefined,
    ];
    return joinEdits(node.file.text, edits);
  }
}

/** Adds an `alpha` after the components, laid out and quoted as they are. */
function addAlpha(list: DataNode, alpha: number): Edit | undefined {
  const { text } = list.file;
  const key = list.label();
  const end = list.replace('')?.end;
  const quote = /["']/.test(text[key.start]!) ? text[key.start] : '';
  const gap = /(\r?\n)?[ \t]*$/.exec(text.slice(Math.max(0, key.start - 200), key.start))![0];
  const comma = text[list.parent!.span().start] === '{' ? ',' : '';
  if (end === undefined) return undefined;
  return { start: end, end, text: `${comma}${gap}${quote}alpha${quote}: ${alpha}` };
}

/** One edit that makes all of these, and keeps what lies between them. */
function joinEdits(source: string, edits: (Edit | undefined)[]): Edit | undefined {
  const sorted = edits.filter((edit) => edit !== undefined).sort((a, b) => a.start - b.start);
  if (sorted.length === 0) return undefined;
  return sorted.reduce((joined, { start, end, text }) => ({
    start: joined.start,
    end,
    text: joined.text + source.slice(joined.end, start) + text,
  }));
}
