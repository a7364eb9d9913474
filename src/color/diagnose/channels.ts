import { isPredefined, spaceNamed } from '../spaces/index.js';
import { channelName } from '../trace.js';
import { verdict, type Case, type Verdict } from './verdict.js';

/** A fault at a channel (kind `channel`), or at the separator before it (kind `expected`). */
export function badChannel({ name: id, index = 0, found, quoted, kind }: Case): Verdict {
  const space = spaceNamed(id!);
  const name = `${isPredefined(space) ? 'color' : id}()`;
  if (index < 3 && /^[)/]?$/.test(found)) {
    const [x, y, z] = [0, 1, 2].map((i) => channelName(space, i));
    return verdict('missing-channel', `${name} needs three channels: ${x}, ${y} and ${z}.`);
  }
  if (/^\)?$/.test(found)) return verdict('missing-channel', 'Alpha is missing here.');
  if (kind === 'channel' && !/^[,/;]$/.test(found)) {
    const other = index === space.hue ? 'an angle' : 'a percentage';
    const channel = channelName(space, index);
    return verdict(
      'bad-channel',
      `${quoted} can’t be the ${channel} value. Use a number or ${other}.`,
    );
  }
  const commas = id === 'rgb' || id === 'hsl' ? 'commas throughout, or ' : '';
  const extra = kind === 'expected' && index === 3 && /^[-+.\d]/.test(found);
  return verdict(
    extra ? 'extra-channel' : 'bad-separator',
    `${name} takes ${commas}three channels between spaces, then “/” before alpha.`,
  );
}
