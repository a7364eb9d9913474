import type { Draft } from './draft.js';
import type { SpaceDefinition } from './spaces/space.js';
import { read } from './syntax/read.js';
import { createReader, type Fault, type Feature, type Reader } from './syntax/reader.js';
import type { ColorContext } from './types.js';

export interface Range {
  start: number;
  end: number;
}

export interface Clamp extends Range {
  /** The channel in plain words, as "red" or "alpha". */
  channel: string;
  /** The value that CSS uses instead, as CSS. */
  used: string;
}

/** One run of the grammar, with all that it noticed. Ranges refer to the text as it was given. */
export interface Trace {
  color: Draft | null;
  /** Its range refers to `reader.text`, in which variables are substituted. */
  fault: Fault | undefined;
  reader: Reader;
  clamps: Clamp[];
  features: (Range & { feature: Feature })[];
  /** Takes a range of `reader.text` to the given text. */
  locate(start: number, end: number): Range;
}

const channelNames: Record<string, string> = {
  r: 'red',
  g: 'green',
  b: 'blue',
  h: 'hue',
  s: 'saturation',
  l: 'lightness',
  c: 'chroma',
  w: 'whiteness',
  k: 'blackness',
};

export function channelName(space: SpaceDefinition, index: number): string {
  const { name, kind } = space.channels[index]!;
  return channelNames[name === 'b' ? kind : name] ?? name;
}

export function trace(text: string, context?: ColorContext): Trace {
  const clamps: Clamp[] = [];
  const features: Trace['features'] = [];
  const references: (Range & { at: number; until: number })[] = [];

  function position(offset: number, side: keyof Range): number {
    const inside = side === 'start' ? offset : offset - 1;
    const last = references.findLast(({ at }) => at <= inside);
    if (!last) return offset;
    const moved = inside < last.until ? last[side] : last.end + offset - last.until;
    return Math.min(moved, text.length);
  }
  const locate = (start: number, end: number): Range => ({
    start: position(start, 'start'),
    end: Math.max(position(start, 'start'), position(end, 'end')),
  });

  const reader = createReader(text, context, {
    clamped(start, end, used, space, index = 0) {
      const percent = !space || (space.hue === 0 && index < 3) ? '%' : '';
      const channel = space ? channelName(space, index) : 'percentage';
      clamps.push({ ...locate(start, end), channel, used: used + percent });
    },
    unportable: (feature, start, end) => features.push({ ...locate(start, end), feature }),
    substituted(start, end, at, until) {
      clamps.length = features.length = 0;
      references.push({ start, end, at, until });
    },
  });
  const color = read(reader);
  // Substitution that fails leaves the text, and so every position, as it was.
  if (reader.text === text) references.length = 0;
  return { color, fault: reader.fault ?? reader.need, reader, clamps, features, locate };
}
