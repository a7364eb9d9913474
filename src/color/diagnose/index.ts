/** Puts the grammar's faults into words. Nothing in this folder is needed to parse. */
import { locate } from '../locate.js';
import { parse } from '../parse.js';
import { read } from '../syntax/read.js';
import { createReader, MAX_DEPTH, MAX_LENGTH, type FaultKind } from '../syntax/reader.js';
import { MAX_CHAIN } from '../syntax/variables.js';
import type { ColorContext, Problem } from '../types.js';
import { badChannel } from './channels.js';
import { quote, verdict, type Case, type Verdict } from './verdict.js';
import { badColor, badSpace } from './words.js';

/** Valid CSS functions whose value only a page knows. */
const FROM_PAGE = /^(env|attr|if|random|sibling-(index|count))\($/i;

function lacking({ name, found }: Case): Verdict {
  return verdict('needs-context', `${quote(name ?? found)} has no value here.`);
}

function unspaced({ found }: Case): Verdict {
  const [sign] = found;
  return verdict('bad-math', `“${sign}” needs a space on each side.`, ` ${sign} ${found.slice(1)}`);
}

function wrongWord(c: Case): Verdict {
  const { name, found, quoted, index } = c;
  if (index !== undefined) return badChannel(c);
  if (name === ')' && /^[-+]/.test(found) && /(calc|min|max|clamp)\(/i.test(c.text))
    return unspaced(c);
  const message = `Expected “${name}”, not ${quoted}.`;
  return verdict(name === ',' ? 'bad-separator' : 'unexpected', message, `${name} ${found}`);
}

function trailing({ text, start }: Case): Verdict {
  const rest = text.slice(start).trimEnd() || text.slice(start);
  const range: Verdict['range'] = [start, start + rest.length];
  return parse(/[#\w][^\s,;(]*(\(.*?\))?/.exec(rest)?.[0] ?? '')
    ? verdict('multiple-colors', 'This is more than one color.', undefined, range)
    : verdict('unexpected', `${quote(rest)} doesn’t belong after the color.`, '', range);
}

const judges: Record<FaultKind, (c: Case) => Verdict> = {
  color: badColor,
  space: badSpace,
  channel: badChannel,
  expected: wrongWord,
  end: trailing,
  lack: lacking,
  sign: unspaced,
  none: () => verdict('bad-channel', '“none” needs the syntax without commas.'),
  percent: ({ name, quoted }) =>
    verdict(
      'bad-channel',
      name === 'rgb'
        ? 'With commas, use all numbers or all percentages.'
        : `With commas, ${quoted} needs a percent sign.`,
    ),
  weight: ({ quoted }) =>
    verdict('bad-percentage', `${quoted} is not a percentage from 0% to 100%.`),
  operand: ({ quoted }) => verdict('bad-math', `Expected a number, not ${quoted}.`),
  units: ({ quoted }) => verdict('bad-math', `${quoted} mixes units that don’t go together.`),
  count: ({ name }) => verdict('bad-math', `${name}() can’t take these arguments.`),
  var: () => verdict('unexpected', 'var() needs a name that starts with “--”.'),
  cycle: ({ name }) => verdict('variable-cycle', `${quote(name!)} depends on itself.`),
  long: ({ start, end, text }) =>
    verdict('too-complex', `A color can’t be longer than ${MAX_LENGTH} characters.`, undefined, [
      start,
      end || text.length,
    ]),
  deep: () =>
    verdict(
      'too-complex',
      `A color can’t nest deeper than ${MAX_DEPTH} levels, or ${MAX_CHAIN} variables.`,
    ),
};

/** Why `text` is no color, with a suggestion if replacing the wrong characters makes it one. */
export function diagnose(text: string, context?: ColorContext): Problem | null {
  const r = createReader(text, context);
  read(r);
  const { text: source, fault = r.need } = r;
  if (!fault) return null;
  const found = source.slice(fault.start, fault.end);
  const judge = FROM_PAGE.test(found) ? lacking : judges[fault.kind];
  const { code, message, replacement, range } = judge({
    ...fault,
    found,
    quoted: found ? quote(found) : 'the end',
    text: source,
  });
  const [start, end] = range ?? [fault.start, fault.end];
  const problem = { code, message, ...locate(text, source, { start, end }) };
  if (replacement === undefined || source !== text) return problem;

  const mended = text.slice(0, fault.start) + replacement + text.slice(Math.max(fault.end, end));
  const suggestion = mended.replace(/\s+/g, ' ').replace(/ ,/g, ',').trim();
  return parse(suggestion, context) ? { ...problem, suggestion } : problem;
}
