import { format, inGamut, interpret } from '../color/index.js';
import { notations, clips } from '../color/notations.js';
import { printable } from '../report/format.js';
import { excerpt } from '../read/words.js';
import { oneOf, parseArguments } from './arguments.js';
import { decode } from '../workspace/encoding.js';
import { UsageError } from '../workspace/errors.js';
import { type Host } from './host.js';

/** Prints a line for each color, so that line 3 of the output is always color 3. */
export async function convertCommand(args: readonly string[], host: Host): Promise<number> {
  const given = parseArguments(args, { to: { type: 'string' } });
  const notation = oneOf('notation', (given.get('to') ?? 'hex').toLowerCase(), notations);
  let texts = given.operands;
  if (texts.length === 0 || texts.join() === '-') {
    const bytes = await host.input(texts.length > 0);
    texts = bytes
      ? decode(bytes)
          .text.replace(/^\uFEFF/, '')
          .trimEnd()
          .split(/\r\n?|\n/)
      : [];
  }
  if (texts.every((text) => text.trim() === '')) {
    throw new UsageError(
      `Give a color, in quotes if it has # or brackets: truehue convert '#06c' --to oklch`,
    );
  }

  let status = 0;
  const lines = texts.map((text) => {
    if (text.trim() === '') return '\n';
    const say = (message: string): void =>
      host.warn(`${printable(`${excerpt(text)}: ${message}`)}\n`);
    const meant = interpret(text);
    if (!meant.ok) {
      const { message, suggestion } = meant.problem;
      say(
        suggestion && !message.includes(suggestion)
          ? `${message} Did you mean ${suggestion}?`
          : message,
      );
      status = 1;
      return texts.length > 1 ? '\n' : '';
    }
    for (const { message } of meant.notes) say(message);
    if (clips(notation) && !inGamut(meant.color)) say('It is outside sRGB, and was clipped.');
    return `${format(meant.color, notation)}\n`;
  });
  host.print(lines.join(''));
  return status;
}
