/** Puts the grammar's faults into words. Nothing in this folder is needed to parse. */
import { parse } from '../parse.js';
import { MAX_DEPTH, MAX_LENGTH, type FaultKind } from '../syntax/reader.js';
import { MAX_CHAIN } from '../syntax/variables.js';
import { trace } from '../trace.js';
import type { ColorContext, Problem } from '../types.js';
import { badChannel } from './channels.js';
import { quote, verdict, type Case, type Verdict } from './verdict.js';
import { badColor, badSpace } from './words.js';

/** Valid CSS functions whose value only a page knows. */
const FROM_PAGE = /^(env|attr|if|random|sibling-(index|count))\($/i;

function lacking({ name, found }: Case): Verdict {
  const what = name?.startsWith('--')
    ? `The variable ${quote(name)}`
    : quote(found.replace(/\($/, '()'));
  return verdict('needs-context', `${what} has no value here.`);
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
  const message = found
    ? `Expected “${name}” before ${quoted}.`
    : `“${name}” is missing at the end.`;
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
  word: wrongWord,
  end: trailing,
  context: lacking,
  spaced: unspaced,
  none: () => verdict('bad-channel', '“none” needs the syntax without commas.'),
  percent: ({ name, quoted }) =>
    verdict(
      'bad-channel',
      name === 'rgb'
        ? 'With commas, use all numbers or all percentages.'
        : `With commas, ${quoted} needs a percent sign.`,
    ),
  weight: ({ found, quoted }) =>
    verdict(
      'bad-percentage',
      `${quoted} is not a percentage from 0% to 100%.`,
      `${+found < 1 ? +(+found * 100).toFixed(4) : found}%`,
    ),
  value: ({ found, quoted }) =>
    verdict(
      'bad-math',
      /^[,)]?$/.test(found) ? 'A number is missing here.' : `${quoted} is not a number.`,
    ),
  type: ({ quoted }) => verdict('bad-math', `${quoted} mixes units that don’t go together.`),
  count: ({ name }) => verdict('bad-math', `${name}() can’t take these arguments.`),
  var: () => verdict('unexpected', 'var() needs a name that starts with “--”.'),
  cycle: ({ name }) => verdict('variable-cycle', `The variable ${quote(name!)} depends on itself.`),
  length: ({ start, end, text }) =>
    verdict('too-complex', `A color can’t be longer than ${MAX_LENGTH} characters.`, undefined, [
      start,
      end || text.length,
    ]),
  depth: () =>
    verdict(
      'too-complex',
      `A color can’t nest deeper than ${MAX_DEPTH} levels, or ${MAX_CHAIN} variables.`,
    ),
};

/** Why `text` is no color, with a suggestion if replacing the wrong characters makes it one. */
export function diagnose(text: string, context?: ColorContext): Problem | null {
  const { fault, source, locate } = trace(text, context);
  if (!fault) return null;
  const found = source.slice(fault.start, fault.end);
  const judge = FROM_PAGE.test(found) ? lacking : judges[fault.kind];
  const { code, message, replacement, range } = judge({
    ...fault,
    found,
    quoted: quote(found),
    text: source,
  });
  const [start, end] = range ?? [fault.start, fault.end];
  const problem = { code, message, ...locate(start, end) };
  if (replacement === undefined || source !== text) return problem;

  const mended = text.slice(0, fault.start) + replacement + text.slice(Math.max(fault.end, end));
  const suggestion = mended.replace(/\s+/g, ' ').replace(/ ,/g, ',').trim();
  return parse(suggestion, context) ? { ...problem, suggestion } : problem;
}
