import { deltaE, parse } from '../../color/index.js';
import { once, remember } from '../../read/collections.js';
import { cssOf } from '../../graph/palette.js';
import { spanOf, type Paint } from '../../graph/resolve/token.js';
import { excerpt } from '../../read/words.js';
import { RECOMMENDED, type Report, type Rule } from '../rule.js';
import { strings } from '../schema.js';
import { Catalog, type Entry } from '../support/catalog.js';
import { identityOf, isLiteral, nameOf, referenceTo } from '../support/tokens.js';
import type { RuleOptions } from '../types.js';

/** How a stylesheet uses the token; nothing if it is in a token file, whose variable has no sure name. */
function usageOf({ token: { definition, channels } }: Entry): string | undefined {
  if (definition.value.dialect !== 'css' && definition.value.dialect !== 'scss') return undefined;
  return channels ? `${channels}(${referenceTo(definition)})` : referenceTo(definition);
}

function describeEqual({ value, piece, text, color }: Paint, entry: Entry): Omit<Report, 'span'> {
  const { token, system, isConstant } = entry;
  const suggestion = usageOf(entry);
  const themes = system.themesOf(token);
  const isEverywhere =
    isConstant ||
    system.themes.every((theme) => {
      const other = theme.get(token.definition.name);
      return (
        other?.color &&
        other.certain &&
        other.channels === token.channels &&
        identityOf(other.color) === identityOf(color)
      );
    });
  const isSafe =
    suggestion &&
    isEverywhere &&
    token.certain &&
    token.definition.name.startsWith('--') &&
    !token.definition.onBody &&
    !piece!.within;
  const where = isEverywhere ? '' : ' in some themes';
  return {
    message: `${excerpt(text!)} is the color of ${suggestion ? '' : 'the token '}${nameOf(token)}${where}. ${suggestion ? `Write ${suggestion}` : 'Use its variable'}${isEverywhere ? '' : ', if it should follow the theme'}.`,
    suggestion,
    themes: isEverywhere ? undefined : themes,
    fix: isSafe ? value.place.edit(piece!.start, piece!.end, suggestion) : undefined,
    swatches: [color],
  };
}

function describeOther({ text, color }: Paint, nearest: Entry | undefined): Omit<Report, 'span'> {
  const lead = `${excerpt(text!)} is not a token.`;
  if (!nearest) return { message: `${lead} Define one for it.`, swatches: [color] };
  const { token } = nearest;
  const isClose = deltaE(color, token.color) < 0.02 && color.alpha === token.color.alpha;
  return {
    message: `${lead} The nearest is ${nameOf(token)}, ${cssOf(token.color)}${isClose ? ', which looks the same' : ''}.`,
    suggestion: usageOf(nearest),
    swatches: [color, token.color],
  };
}

export const rawColor: Rule<RuleOptions['raw-color']> = {
  name: 'raw-color',
  description: 'A color written out in a stylesheet, where a token should be used.',
  levels: RECOMMENDED,
  options: {
    defaults: { any: false, allow: [] },
    strict: { any: true },
    schema: {
      any: { description: 'Whether to report a literal that equals no token.', type: 'boolean' },
      allow: strings('Colors that may be written out.'),
    },
  },
  *check(graph, { any, allow }) {
    const allowed = new Set(allow.flatMap((text) => parse(text) ?? []).map(identityOf));
    const catalogs = {
      css: once(() => new Catalog(graph, false)),
      scss: once(() => new Catalog(graph, true)),
    };
    const nearest = new Map<string, Entry | undefined>();
    for (const { definition, paints } of graph.styles?.tokens ?? []) {
      // In a mask, only alpha counts; before a `var()` of the same property, a literal is a fallback.
      if (definition.role !== 'usage' || definition.name.includes('mask') || definition.superseded)
        continue;
      for (const paint of paints) {
        const { value, piece, color } = paint;
        if (!isLiteral(paint) || piece!.within === 'fallback' || !color.alpha) continue;
        // A name that is passed to a Sass function may be a key.
        if (
          (piece!.within === 'foreign' && /^[a-z]+$/i.test(paint.text!)) ||
          allowed.has(identityOf(color))
        )
          continue;
        const catalog = catalogs[value.dialect as 'css' | 'scss']();
        const equal = catalog.equalTo(color);
        const span = spanOf(value, piece);
        if (equal) yield { span, ...describeEqual(paint, equal) };
        else if (any) {
          const entry = remember(nearest, value.dialect + paint.text, () =>
            catalog.nearestTo(color),
          );
          yield { span, ...describeOther(paint, entry) };
        }
      }
    }
  },
};
