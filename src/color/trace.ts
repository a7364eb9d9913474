import type { Draft } from './draft.js';
import type { SpaceDefinition } from './spaces/space.js';
import { read } from './syntax/read.js';
import { createReader, SLASH, type Fault } from './syntax/reader.js';
import type { ColorContext } from './types.js';

/** Syntax that some engines lack, and that only the grammar can notice. */
export type Feature = 'mix-count' | 'mix-zero' | 'typed-math';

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
  /** The text that the grammar read, in which variables are substituted. */
  source: string;
  /** Its range refers to `source`. */
  fault: Fault | undefined;
  clamps: Clamp[];
  features: (Range & { feature: Feature })[];
  /** Takes a range of `source` to the given text. */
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
    const moved = !last
      ? offset
      : inside < last.until
        ? last[side]
        : last.end + offset - last.until;
    return Math.min(moved, text.length);
  }
  const locate = (start: number, end: number): Range => ({
    start: position(start, 'start'),
    end: Math.max(position(start, 'start'), position(end, 'end')),
  });

  const since = (start: number): Range => locate(start, reader.previousEnd);

  const reader = createReader(text, context, {
    clamp(start, used, space, index = 0) {
      const percent = !space || (space.hue === 0 && index < 3) ? '%' : '';
      const channel = space ? channelName(space, index) : 'percentage';
      clamps.push({ ...since(start), channel, used: used + percent });
    },
    product(start, left, right, sign) {
      if (right && (left || sign === SLASH))
        features.push({ ...since(start), feature: 'typed-math' });
    },
    mix(start, count, total) {
      if (count !== 2) features.push({ ...locate(start, reader.end), feature: 'mix-count' });
      else if (!total) features.push({ ...locate(start, reader.end), feature: 'mix-zero' });
    },
    var(start, at, until) {
      clamps.length = features.length = 0;
      references.push({ start, end: reader.previousEnd, at, until });
    },
  });
  const color = read(reader);
  // Substitution that fails leaves the text, and so every position, as it was.
  if (reader.text === text) references.length = 0;
  return {
    color,
    source: reader.text,
    fault: reader.fault ?? reader.need,
    clamps,
    features,
    locate,
  };
}
