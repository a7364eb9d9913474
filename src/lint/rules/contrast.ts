import { composite } from '../../color/contrast.js';
import { contrast as ratioOf, format, parse } from '../../color/index.js';
import { nearestPassing } from '../../color/nearest-passing.js';
import type { Color } from '../../color/types.js';
import { keyOf, splitKey } from '../../read/model.js';
import { writeLike } from '../../graph/palette.js';
import type { System } from '../../graph/resolve/system.js';
import type { Theme } from '../../graph/resolve/theme.js';
import type { Token } from '../../graph/resolve/token.js';
import { excerpt } from '../../read/words.js';
import { RECOMMENDED, type Report, type Rule } from '../rule.js';
import { record, strings, type Schema } from '../schema.js';
import { Backdrops, colorIn } from '../support/backdrop.js';
import { ratioText } from '../support/list.js';
import { speller } from '../support/names.js';
import { mayBeText } from '../support/pair-names.js';
import { Pairs, type Pair } from '../support/pairs.js';
import type { ContrastPair, RuleOptions } from '../types.js';

/** The color in the token's own notation, unless rounding to that would make it fail again. */
function suggest(
  color: Color,
  { definition: { value }, channels }: Token,
  passes: (color: Color) => boolean,
): string {
  const styled = writeLike(color, (value.references.length === 0 && value.text) || '', channels);
  const reread = parse(channels ? `${channels}(${styled})` : styled);
  return reread && passes(reread) ? styled : format(color, 'hex');
}

function describe(
  { foreground, background, minimum }: Pair,
  theme: Theme,
  text: Color,
  paper: Color,
): Report {
  const [front, back] = [theme.get(foreground), theme.get(background)];
  const ratio = ratioOf(text, paper);
  const names = [
    excerpt(splitKey(foreground)[1], 100),
    excerpt(splitKey(background)[1], 100),
  ] as const;
  const better =
    front &&
    (nearestPassing(text, paper, minimum) ?? nearestPassing({ ...text, alpha: 1 }, paper, minimum));
  const suggestion = better
    ? suggest(better, front, (color) => ratioOf(color, paper) >= minimum)
    : undefined;
  const isInherited = theme.base && theme.base.get(foreground)?.definition === front?.definition;
  const lead = isInherited ? 'Give the theme a value of its own: the' : 'The';
  const advice = suggestion
    ? `${lead} nearest color that passes is ${suggestion}.`
    : 'Change the background.';
  const isFrontChecked = front && !front.definition.place.file.context;
  const { value, name } = (isFrontChecked ? front : (back ?? front))!.definition;
  return {
    span: value.place.span(),
    related: back?.definition.value.place.span(),
    message: `${names[0]} on ${names[1]} has a contrast of ${ratioText(ratio)}, below ${minimum}:1. ${advice}`,
    token: name,
    suggestion: isFrontChecked ? suggestion : undefined,
    sample: {
      text: composite(text, paper),
      background: paper,
      ratio,
      minimum,
      names,
      better: better
        ? { text: composite(better, paper), ratio: ratioOf(better, paper) }
        : undefined,
    },
  };
}

function* checkPair(
  pair: Pair,
  themes: readonly Theme[],
  pairs: Pairs,
  backdrops: Backdrops,
): Generator<Report> {
  let last: { front?: Token; back?: Token; report?: Report } | undefined;
  for (const theme of themes) {
    const [front, back] = [theme.get(pair.foreground), theme.get(pair.background)];
    const [text, paper] = [colorIn(theme, pair.foreground), colorIn(theme, pair.background)];
    if (!text?.alpha || !paper?.alpha || !(front ?? back)) continue;
    if (!last || last.front !== front || last.back !== back || paper.alpha < 1) {
      const papers = backdrops.paint(theme, pair.background, text);
      const fails =
        papers.every((color) => ratioOf(text, color) < pair.minimum) &&
        !pairs.isEcho(front, back, pair.minimum);
      last = { front, back, report: fails ? describe(pair, theme, text, papers[0]!) : undefined };
    }
    if (last.report) yield { ...last.report, themes: [theme] };
  }
}

/** A listed pair of which only one side exists would otherwise pass in silence. */
function* checkSpelling({ names }: System, pairs: readonly ContrastPair[]): Generator<Report> {
  const spell = speller(() => names.keys());
  for (const { foreground, background } of pairs) {
    const [present, absent] = names.has(foreground)
      ? [foreground, background]
      : [background, foreground];
    const definition = names.get(present);
    if (!definition || absent.includes('*') || names.has(absent) || parse(absent)) continue;
    const near = spell(absent);
    const hint = near ? ` Did you mean ${near}?` : '';
    const message = `The config pairs ${excerpt(present)} with ${excerpt(absent)}, which is not a token.${hint}`;
    yield { span: definition.place.label(), message, token: present };
  }
}

const RATIO: Schema = { type: 'number', minimum: 1, maximum: 21 };

export const contrast: Rule<RuleOptions['contrast']> = {
  name: 'contrast',
  description: 'A text color and its background that are below WCAG 2 AA in any theme.',
  levels: RECOMMENDED,
  options: {
    defaults: { minimum: 4.5, pairs: [], detect: true, ignore: [], backdrop: '' },
    schema: {
      minimum: { description: 'The lowest ratio that passes.', ...RATIO },
      pairs: {
        description: 'Pairs to check besides those that are found by name.',
        type: 'array',
        items: record(
          { foreground: { type: 'string' }, background: { type: 'string' }, minimum: RATIO },
          ['foreground', 'background'],
        ),
      },
      detect: { description: 'Whether to find pairs by name.', type: 'boolean' },
      ignore: strings('Tokens whose pairs are not found by name.'),
      backdrop: {
        description: 'The token or color behind a translucent background.',
        type: 'string',
      },
    },
  },
  *check(graph, options) {
    const pairs = new Pairs(options);
    for (const system of graph.systems) {
      if (
        options.pairs.length === 0 &&
        !system.tokens.some(({ definition }) => mayBeText(definition.name))
      )
        continue;
      const colors = system.tokens.filter(
        ({ color, definition }) => color && definition.role === 'token',
      );
      const keys = new Set(colors.map(({ definition }) => keyOf(definition)));
      const backdrops = new Backdrops(keys, options.backdrop);
      for (const pair of pairs.among(keys)) yield* checkPair(pair, system.themes, pairs, backdrops);
      yield* checkSpelling(system, options.pairs);
    }
  },
};
