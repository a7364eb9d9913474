import { composite } from '../../color/contrast.js';
import { contrast as ratioOf, format, parse } from '../../color/index.js';
import { nearestPassing } from '../../color/nearest-passing.js';
import type { Color } from '../../color/types.js';
import { once } from '../../tokens/collections.js';
import { keyOf } from '../../tokens/model.js';
import { writeLike } from '../../tokens/palette.js';
import type { System } from '../../tokens/resolve/system.js';
import type { Theme } from '../../tokens/resolve/theme.js';
import type { Token } from '../../tokens/resolve/token.js';
import { excerpt, slugOf } from '../../tokens/words.js';
import { RECOMMENDED, type Report, type Rule } from '../rule.js';
import { record, strings, type Schema } from '../schema.js';
import { ratioText } from '../support/list.js';
import { nameMatcher, speller, wildcard } from '../support/names.js';
import { mayBeText, pairsByName } from '../support/pairs.js';
import type { ContrastPair, RuleOptions } from '../types.js';

type Options = RuleOptions['contrast'];
type Pair = Required<ContrastPair>;

/** WCAG 2, 1.4.3: inactive controls, decoration and logos need no contrast. */
const EXEMPT = /(^|-)(disabled|inactive|decorative|decoration|logo|logotype|skeleton|shadow)(-|$)/;
/** WCAG 2, 1.4.11: what is not text needs 3:1. */
const GRAPHIC = /(^|-)(icon|indicator|border|knob|thumb|track|check|chevron|large)(-|$)/;
/** Made for a page of the other scheme, or to lie over a picture. */
const ELSEWHERE =
  /(^|-)(inverse|inverted|invert|overlay|static|on-(dark|light|emphasis|color))(-|$)/;
const PAGE =
  /^(\w{1,5}-)?(colou?r-)?(background|bg|body-bg|canvas|base-100|surface)(-colou?r)?(-default)?$/;

const CANVAS: Record<'light' | 'dark', Color> = {
  light: { space: 'rgb', coords: [255, 255, 255], alpha: 1 },
  dark: { space: 'rgb', coords: [18, 18, 18], alpha: 1 },
};

const nameIn = (key: string): string => key.slice(key.lastIndexOf('\n') + 1);

function pairsOf(keys: ReadonlySet<string>, { pairs, minimum, detect, ignore }: Options): Pair[] {
  const found = new Map<string, Pair>();
  const add = (pair: Pair): unknown => found.set(`${pair.foreground}\0${pair.background}`, pair);
  const isIgnored = nameMatcher(ignore);
  for (const [foreground, background] of detect ? pairsByName(keys) : []) {
    const names = [nameIn(foreground), nameIn(background)];
    // A scope's selector counts too, as in `.button:disabled`.
    const selector = foreground.split('\n').at(-2) ?? '';
    if (names.some(isIgnored) || EXEMPT.test(slugOf(`${selector} ${names.join(' ')}`))) continue;
    add({
      foreground,
      background,
      minimum: GRAPHIC.test(slugOf(names[0]!)) ? Math.min(3, minimum) : minimum,
    });
  }
  for (const pair of pairs) {
    const pattern = wildcard(pair.foreground);
    for (const key of pair.foreground.includes('*') ? keys : [pair.foreground]) {
      const captures = pattern.exec(key)?.slice(1);
      if (!captures) continue;
      const background = pair.background.replace(/\*+/g, (star) => captures.shift() ?? star);
      const others = wildcard(background);
      for (const other of background.includes('*')
        ? [...keys].filter((k) => others.test(k))
        : [background]) {
        if (other !== key)
          add({ foreground: key, background: other, minimum: pair.minimum ?? minimum });
      }
    }
  }
  return [...found.values()];
}

/** A token's color in the theme, or else the color that the text is. */
function colorIn(theme: Theme, key: string): Color | undefined {
  const token = theme.get(key);
  return token ? token.color : (parse(key) ?? undefined);
}

/** What may lie behind a translucent background. With several, a pair has to fail on each. */
function backdropsOf(theme: Theme, pair: Pair, isTint: boolean, pages: () => string[]): Color[] {
  const either = [CANVAS.light, CANVAS.dark];

  const page = pages()
    .map((key) => theme.get(key)?.color)
    .find((color) => color?.alpha === 1);
  const behind =
    page ?? (theme.scheme ? CANVAS[theme.scheme] : theme.base ? undefined : CANVAS.light);
  if (!behind || ELSEWHERE.test(slugOf(nameIn(pair.background)))) return either;
  // Text that the page would hide is meant for something else, if it is on a tint of its own
  // color, or if its name is that of a part of a component.
  const isPart = slugOf(nameIn(pair.background)).split('-').length > 5;
  return (isTint || isPart) && ratioOf(colorIn(theme, pair.foreground)!, behind) < 1.5
    ? either
    : [behind];
}

function describe(pair: Pair, theme: Theme, text: Color, background: Color): Report {
  const { minimum } = pair;
  const [front, back] = [theme.get(pair.foreground), theme.get(pair.background)];
  const ratio = ratioOf(text, background);
  const names = [
    excerpt(nameIn(pair.foreground), 100),
    excerpt(nameIn(pair.background), 100),
  ] as const;
  const { value, name } = (front ?? back)!.definition;
  const better =
    front &&
    (nearestPassing(text, background, minimum) ??
      nearestPassing({ ...text, alpha: 1 }, background, minimum));
  const model = value.references.length === 0 ? value.text : undefined;
  const styled = better ? writeLike(better, model ?? '', front.channels) : undefined;
  const stillPasses = (written: string): boolean => {
    const color = parse(front!.channels ? `${front!.channels}(${written})` : written);
    return color !== null && ratioOf(color, background) >= minimum;
  };
  const suggestion = styled && (stillPasses(styled) ? styled : format(better!, 'hex'));
  const isInherited =
    theme.base !== undefined && theme.base.get(pair.foreground)?.definition === front?.definition;
  const lead = isInherited ? 'Give the theme a value of its own: the' : 'The';
  const advice = suggestion
    ? `${lead} nearest color that passes is ${suggestion}.`
    : 'Change the background.';
  return {
    span: value.place.span(),
    related: back?.definition.value.place.span(),
    message: `${names[0]} on ${names[1]} has a contrast of ${ratioText(ratio)}, below ${minimum}:1. ${advice}`,
    token: name,
    suggestion,
    sample: {
      text: composite(text, background),
      background,
      ratio,
      minimum,
      names,
      better: better
        ? { text: composite(better, background), ratio: ratioOf(better, background) }
        : undefined,
    },
  };
}

function* checkPair(
  system: System,
  pair: Pair,
  backdrops: (theme: Theme, isTint: boolean) => Color[],
  isEcho: (front?: Token, back?: Token) => boolean,
): Generator<Report> {
  let last: { front?: Token; back?: Token; report?: Report } | undefined;
  for (const theme of system.themes) {
    const [front, back] = [theme.get(pair.foreground), theme.get(pair.background)];
    const [text, paper] = [colorIn(theme, pair.foreground), colorIn(theme, pair.background)];
    if (!text?.alpha || !paper?.alpha || !(front ?? back)) continue;
    if (!last || last.front !== front || last.back !== back || paper.alpha < 1) {
      const backgrounds =
        paper.alpha < 1
          ? backdrops(theme, ratioOf({ ...text, alpha: 1 }, { ...paper, alpha: 1 }) < 1.05).map(
              (behind) => composite(paper, behind),
            )
          : [paper];
      const fails = backgrounds.every((background) => ratioOf(text, background) < pair.minimum);
      last = {
        front,
        back,
        report: fails ? describe(pair, theme, text, backgrounds[0]!) : undefined,
      };
    }
    if (last.report && !isEcho(front, back)) yield { ...last.report, themes: [theme] };
  }
}

/** A token and the first few that it is an alias of. */
function chainOf(token: Token | undefined): string[] {
  const keys: string[] = [];
  for (; token && keys.length < 6; token = token.aliasOf) keys.push(keyOf(token.definition));
  return keys;
}

/** Whether a pair only repeats another that is checked, as Tailwind's `--color-card: var(--card)`. */
function echoes(
  front: Token | undefined,
  back: Token | undefined,
  minimum: number,
  checked: ReadonlyMap<string, number>,
): boolean {
  const papers = chainOf(back);
  return chainOf(front).some((text, i) =>
    papers.some((paper, j) => i + j > 0 && (checked.get(`${text}\0${paper}`) ?? 0) >= minimum),
  );
}

/** A listed pair of which only one side exists would otherwise pass in silence. */
function* misspelledPairs(
  system: System,
  { pairs }: Options,
  isKnown: (name: string) => boolean,
): Generator<Report> {
  const spell = speller(() => system.names.keys());
  for (const { foreground, background } of pairs) {
    for (const [present, absent] of [
      [foreground, background],
      [background, foreground],
    ] as const) {
      const definition = system.names.get(present);
      if (!definition || absent.includes('*') || isKnown(absent) || parse(absent)) continue;
      const near = spell(absent);
      const message = `The config pairs ${excerpt(present)} with ${excerpt(absent)}, which is not a token.${near ? ` Did you mean ${near}?` : ''}`;
      yield { span: definition.place.label(), message, token: present };
    }
  }
}

const RATIO: Schema = { type: 'number', minimum: 1, maximum: 21 };

export const contrast: Rule<Options> = {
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
    const checked = new Map<string, number>();
    for (const system of graph.systems) {
      const isText = ({ definition }: Token): boolean => mayBeText(definition.name);
      if (options.pairs.length === 0 && !system.tokens.some(isText)) continue;
      const keys = new Set<string>();
      for (const { color, definition } of system.tokens) {
        if (color && definition.role === 'token') keys.add(keyOf(definition));
      }
      const pages = once(() =>
        [...keys].filter((key) => !key.includes('\n') && PAGE.test(slugOf(key))),
      );
      const pairs = pairsOf(keys, options);
      for (const pair of pairs) checked.set(`${pair.foreground}\0${pair.background}`, pair.minimum);
      for (const pair of pairs) {
        yield* checkPair(
          system,
          pair,
          (theme, isTint) => {
            const chosen = colorIn(theme, options.backdrop);
            return chosen
              ? [composite(chosen, CANVAS.light)]
              : backdropsOf(theme, pair, isTint, pages);
          },
          (front, back) => echoes(front, back, pair.minimum, checked),
        );
      }
      yield* misspelledPairs(system, options, (name) => system.names.has(name));
    }
  },
};
