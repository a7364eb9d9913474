import type { Draft } from './draft.js';
import type { SpaceDefinition } from './spaces/space.js';
import { read } from './syntax/read.js';
import { createReader, type Observer, type Reader } from './syntax/reader.js';
import type { ColorContext } from './types.js';

export interface Clamp {
  /** The channel in plain words, as "red" or "alpha". */
  channel: string;
  /** The value that CSS uses instead, as CSS. */
  used: string;
  start: number;
  end: number;
}

/** One run of the grammar. Positions refer to `reader.text`, in which variables are substituted. */
export interface Trace {
  color: Draft | null;
  reader: Reader;
  clamps: Clamp[];
}

const channelNames = 'red green blue hue saturation lightness chroma whiteness blackness';

export function channelName(space: SpaceDefinition, index: number): string {
  const { keyword: name, kind } = space.channels[index]!;
  return channelNames.split(' ')['rgbhslcwk'.indexOf(name === 'b' ? kind : name)] ?? name;
}

export function trace(
  text: string,
  context?: ColorContext,
  observer?: Omit<Observer, 'onClamp'>,
): Trace {
  const clamps: Clamp[] = [];
  const reader = createReader(text, context, {
    ...observer,
    onClamp(start, used, space, index = 0) {
      const percent = !space || (!space.hue && index < 3) ? '%' : '';
      const channel = space ? channelName(space, index) : 'percentage';
      // A text with variables is read twice.
      if (clamps.some((clamp) => clamp.start === start)) return;
      clamps.push({ channel, used: used + percent, start, end: reader.previousEnd });
    },
  });
  return { color: read(reader), reader, clamps };
}
