/** What a token that is no color is made for, by its type and its name. */
import { wordsOf } from '../../read/words.js';
import type { Token } from '../resolve/token.js';
import { typeNamed } from './types.js';

/** The phrases that name each job. The more particular come first: `letter-spacing` is no `spacing`. */
const PHRASES = {
  textShadow: 'text shadows?',
  dropShadow: 'drop shadows?',
  letterSpacing: 'letter ?spacings?|tracking',
  lineHeight: 'line ?heights?|leading',
  fontSize: '(font|text|type) ?sizes?|sizes? font|fs',
  fontWeight: '(font ?)?weights?',
  fontFamily: '(font ?)?famil(y|ies)|font stack|typeface',
  zIndex: 'z ?index(es)?|z|layers?',
  shadow: '(box ?)?shadows?|elevations?',
  radius: '(border ?|corner )?radi(us|i)|rounded|corners?',
  borderWidth: '(border|stroke) ?(widths?|sizes?|thickness)',
  duration: '(transition |animation |motion )?(durations?|speed|time)|transition',
  padding: 'pad(dings?)?|inset',
  margin: 'margins?',
  gap: 'gaps?|gutters?',
  space: 'spac(es?|ings?|ers?)',
  size: 'siz(es?|ing)',
};

export type Job = keyof typeof PHRASES | 'typography' | 'border' | 'gradient';

const PATTERNS = Object.entries(PHRASES).map(
  ([job, phrase]) => [job as Job, new RegExp(`(?<![^ ])(?:${phrase})(?![^ ])`)] as const,
);

/** Types that say the job themselves. */
const TYPED = new Map<string | undefined, Job>([
  ['spacing', 'space'],
  ['borderRadius', 'radius'],
  ['fontSizes', 'fontSize'],
  ...(
    [
      'borderWidth',
      'fontSize',
      'letterSpacing',
      'lineHeight',
      'fontWeight',
      'fontFamily',
      'duration',
      'shadow',
      'typography',
      'border',
      'gradient',
    ] as const
  ).map((job) => [job, job] as const),
]);

const LENGTH = /^(-?[\d.]+(e\d+)?([a-z]{1,5}|%)?|(calc|clamp|min|max)\(.*\))$/is;
const SHADOW = /(^|\s)(-?[\d.]+[a-z]*\s+){1,3}-?[\d.]+[a-z]*(\s|,|$)/i;

/** What a value for each job looks like, where that is not a length. */
const SHAPES: Partial<Record<Job, RegExp>> = {
  shadow: SHADOW,
  textShadow: SHADOW,
  dropShadow: SHADOW,
  duration: /^[\d.]+m?s$/i,
  zIndex: /^-?\d+$/,
  fontWeight: /^(\d{1,4}|bold|normal)$/,
  fontFamily: /^["'a-z-]/i,
  radius: /^([-\d.]+(e\d+)?[a-z%]*[\s/]*)+$|^(calc|clamp|min|max)\(/i,
};

export interface Purpose {
  readonly job: Job;
  /** The words of its name before those that name the job, and after. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** `text` is the token as CSS. */
export function purposeOf({ definition, type, kind }: Token, text: string): Purpose | undefined {
  if (kind === 'color' || text.length > 2000) return undefined;
  const name = wordsOf(definition.name).join(' ');
  const typed = TYPED.get(type) ?? TYPED.get(typeNamed(type));
  for (const [job, pattern] of PATTERNS) {
    const match = (typed ?? job) === job ? pattern.exec(name) : null;
    if (!match) continue;
    if (!typed && !(SHAPES[job] ?? LENGTH).test(text)) continue;
    // The blur of a shadow, or the offset of a layer, is a length with no job of its own.
    if (!typed && job !== 'shadow' && !SHAPES[job] && /\b(shadow|blur)\b/.test(name))
      return undefined;
    const [before, after] = [name.slice(0, match.index), name.slice(match.index + match[0].length)];
    return { job, before: wordsOf(before), after: wordsOf(after) };
  }
  if (typed) return { job: typed, before: [], after: wordsOf(name) };
  // Tailwind's `--text-lg` and `--font-sans`.
  const [, lead, word, rest = ''] = /^(\w+ )?(text|font)( .*)$/.exec(name) ?? [];
  const job = /^[\d.]+(px|r?em)$/.test(text)
    ? 'fontSize'
    : word === 'font' && /serif|mono|system/.test(text)
      ? 'fontFamily'
      : undefined;
  return word && job ? { job, before: wordsOf(lead ?? ''), after: wordsOf(rest) } : undefined;
}
