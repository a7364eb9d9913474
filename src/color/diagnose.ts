/** Puts the grammar's faults into words. Nothing here is needed to parse. */
import { closest } from './closest.js';
import { colorNames } from './names.js';
import { parse } from './parse.js';
import { isPredefined, spaces } from './spaces/index.js';
import { colorFunctions } from './syntax/color.js';
import { MAX_DEPTH, MAX_LENGTH, type Fault } from './syntax/reader.js';
import { MAX_CHAIN } from './syntax/variables.js';
import { channelName, trace, type Range } from './trace.js';
import type { ColorContext, Problem, ProblemCode } from './types.js';

/** A problem's code and message, with the text that may belong in its range. */
type Verdict = [code: ProblemCode, message: string, replacement?: string];

interface Case extends Fault {
  /** The wrong characters, and the same in quotes. */
  found: string;
  quoted: string;
  text: string;
}

/** Words that CSS takes where it takes a color, and functions whose value only a page knows. */
const NO_COLOR = /^(inherit|initial|unset|revert(-layer)?|none|auto|url\(|.*gradient\()$/i;
const FROM_PAGE = /^(env|attr|if|random|sibling-(index|count))\($/i;

/** Quotes users' text, shortened, with what can't be seen spelled out. */
export function quote(text: string): string {
  const characters = [...text];
  const short = characters.length > 40 ? `${characters.slice(0, 39).join('')}…` : text;
  const spell = (character: string): string =>
    `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return `“${short.replace(/[ \t\r\n]+/g, ' ').replace(/(?! )[\p{C}\p{Z}]/gu, spell)}”`;
}

function badHex(c: Case & Range): Verdict {
  const digits = c.found.slice(1);
  const wrong = /[^\da-f]+/iu.exec(digits);
  if (!wrong) {
    const even = /^(.)\1+$/i.test(digits) ? `#${digits[0]!.repeat(6)}` : undefined;
    return ['hex-length', `A hex color has 3, 4, 6 or 8 digits, not ${digits.length}.`, even];
  }
  const lookalike = c.found.replace(/o/gi, '0').replace(/[il]/gi, '1');
  const verb = [...wrong[0]].length > 1 ? 'are not hex digits' : 'is not a hex digit';
  const replacement = colorNames.includes(digits.toLowerCase()) ? digits : lookalike;
  const message = `${quote(wrong[0])} ${verb}. Use 0–9 and a–f.`;
  c.start += wrong.index + 1;
  c.end = c.start + wrong[0].length;
  return ['hex-digit', message, replacement.toLowerCase()];
}

function badColor(c: Case): Verdict {
  const { found, quoted } = c;
  if (found[0] === '#') return badHex(c);
  if (!found && !c.text.replace(/\/\*.*?(\*\/|$)/gs, '').trim()) return ['empty', 'Enter a color.'];
  if (/^[,)]?$/.test(found)) return ['unexpected', 'A color is missing here.'];
  if (NO_COLOR.test(found) || !/^[-_\\\p{L}]/u.test(found)) {
    return ['not-a-color', `${quoted} is not a color.`];
  }
  if (!found.endsWith('(')) {
    return ['unknown-name', `${quoted} is not a color name.`, closest(found, colorNames)];
  }
  const name = found.slice(0, -1).toLowerCase();
  const meant = spaces.has(name) ? `color(${name} ` : closest(name, colorFunctions.keys());
  const message = `${quote(`${found})`)} is not a CSS color function.`;
  return ['unknown-function', message, meant?.replace(/\w$/, '$&(')];
}

function badSpace({ name, found, quoted }: Case): Verdict {
  const allowed = [...spaces].filter(([id, space]) =>
    name === 'color' ? isPredefined(space) : id !== 'rgb',
  );
  const names = allowed.map(([id]) => id);
  const example = name === 'color' ? 'display-p3' : 'oklch';
  const message = /^[-a-z]/i.test(found)
    ? `${quoted} is not a color space of ${name}().`
    : `${name}() needs a color space here, such as ${example}.`;
  const meant = closest(found, names) ?? names.find((id) => found && id.endsWith(`-${found}`));
  return ['unknown-space', message, meant];
}

function badChannel({ space, index = 0, found, quoted, kind }: Case): Verdict {
  const name = `${isPredefined(space!) ? 'color' : space!.id}()`;
  const channel = channelName(space!, index);
  if (/^[)/]?$/.test(found) && (index < 3 || found !== '/') && !(kind === 'comma' && index > 2)) {
    const all = [0, 1, 2].map((i) => channelName(space!, i)).join(', ');
    const lack = index < 3 ? `${name} needs three channels: ${all}.` : 'Alpha is missing here.';
    return ['missing-channel', lack];
  }
  if (kind === 'comma' || /^[,/;]$/.test(found)) {
    const commas = space!.id === 'rgb' || space!.id === 'hsl';
    const rule = commas ? 'either commas throughout, or spaces' : 'spaces';
    return ['bad-separator', `${name} takes ${rule} with “/” before alpha.`];
  }
  if (kind === 'close') {
    return /^[-+.\d]/.test(found)
      ? ['extra-channel', `${name} has three channels. Put “/” before alpha.`, `/ ${found}`]
      : ['unexpected', `Expected “)” in place of ${quoted}.`];
  }
  const wanted = index === space!.hue ? 'an angle' : 'a percentage';
  return ['bad-channel', `${quoted} can’t be the ${channel} value. Use a number or ${wanted}.`];
}

const expected = (what: string, { found, quoted }: Case): string =>
  found ? `Expected “${what}” in place of ${quoted}.` : `“${what}” is missing at the end.`;

function judge(c: Case, context?: ColorContext): Verdict {
  const { kind, name, found, quoted } = c;
  if (FROM_PAGE.test(found) || kind === 'context') {
    const what = name?.startsWith('--')
      ? `The variable ${quote(name)}`
      : quote(found.replace(/\($/, ''));
    return ['needs-context', `${what} has no value here.`];
  }
  switch (kind) {
    case 'long':
      return ['too-complex', `A color can’t be longer than ${MAX_LENGTH} characters.`];
    case 'deep':
      return [
        'too-complex',
        `A color can’t nest deeper than ${MAX_DEPTH} levels or ${MAX_CHAIN} variables.`,
      ];
    case 'cycle':
      return ['variable-cycle', `The variable ${quote(name!)} depends on itself.`];
    case 'variable':
      return [
        'unexpected',
        'var() needs a name that starts with “--”.',
        `--${found.replace(/^[-$]/, '')}`,
      ];
    case 'color':
      return badColor(c);
    case 'space':
      return badSpace(c);
    case 'none':
      return ['bad-channel', '“none” needs the syntax without commas.'];
    case 'mixed':
      return c.space!.hue
        ? ['bad-channel', 'With commas, use all numbers or all percentages.']
        : ['bad-channel', `With commas, ${quoted} needs a percent sign.`];
    case 'weight':
      return ['bad-percentage', `${quoted} is not a percentage from 0% to 100%.`, `${found}%`];
    case 'keyword':
      return ['unexpected', expected(name!, c), `${name} ${found}`];
    case 'operand':
      return [
        'bad-math',
        found ? `Expected a number in place of ${quoted}.` : 'A number is missing here.',
      ];
    case 'operator':
      return /^[-+]/.test(found)
        ? [
            'bad-math',
            `“${found[0]}” needs a space on each side.`,
            ` ${found[0]} ${found.slice(1)}`,
          ]
        : ['bad-math', `Expected +, -, * or / before ${quoted}.`];
    case 'type':
      return ['bad-math', `${quoted} mixes units that don’t go together.`];
    case 'arguments':
      return ['bad-math', `${name}() can’t take these arguments.`];
    case 'end': {
      const rest = c.text.slice(c.start).trimEnd();
      Object.assign(c, { end: c.start + rest.length });
      return parse(/[#\w][^\s,;(]*(\(.*?\))?/.exec(rest)?.[0] ?? '', context)
        ? ['multiple-colors', 'This is more than one color.']
        : ['unexpected', `${quote(rest)} doesn’t belong after the color.`, ''];
    }
  }
  if (c.space) return badChannel(c);
  if (kind === 'comma') return ['bad-separator', expected(',', c), `, ${found}`];
  return ['unexpected', expected(')', c)];
}

/** Why `text` is no color, with a suggestion if replacing the wrong characters makes it one. */
export function diagnose(text: string, context?: ColorContext): Problem | null {
  const { fault, reader, locate } = trace(text, context);
  if (!fault) return null;
  const found = reader.text.slice(fault.start, fault.end);
  const c = { ...fault, found, quoted: quote(found), text: reader.text };
  const [code, message, replacement] = judge(c, context);
  const problem = { code, message, ...locate(c.start, c.end) };
  if (replacement === undefined || reader.text !== text) return problem;

  const mended = text.slice(0, fault.start) + replacement + text.slice(Math.max(fault.end, c.end));
  const suggestion = mended.replace(/\s+/g, ' ').replace(/ ,/g, ',').trim();
  return parse(suggestion, context) ? { ...problem, suggestion } : problem;
}
