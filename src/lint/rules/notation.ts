import { equivalent, format, parse } from '../../color/index.js';
import { notations } from '../../color/notations.js';
import type { Graph } from '../../tokens/graph.js';
import type { Definition } from '../../tokens/model.js';
import { notationOf } from '../../tokens/palette.js';
import { isWhole, spanOf, type Token } from '../../tokens/resolve/token.js';
import { excerpt } from '../../tokens/words.js';
import { OPT_IN, type Rule } from '../rule.js';
import { about, isLiteral, paintsWhere, tokensWhere, usesOf } from '../support/tokens.js';
import type { RuleOptions } from '../types.js';

/**
 * The definitions that other colors are worked out from. Their notation can matter: `#fff` has no
 * hue to mix and `oklch(1 0 0)` has one, and `{white}80` needs hex.
 */
function ingredientsOf(graph: Graph): Set<Definition> {
  const tokens = new Set<Token | undefined>();
  for (const [token] of tokensWhere(graph, ({ targets }) => targets.length)) {
    for (const [reference, value, target] of usesOf(token)) {
      const isInside =
        reference.syntax === 'var'
          ? value.pieces.some(({ start, end }) => start < reference.start && end > reference.start)
          : !isWhole(value, reference);
      if (isInside || token.definition.adjustment) tokens.add(target);
    }
  }
  for (const token of tokens) for (const target of token?.targets ?? []) tokens.add(target);
  const names = new Set([...tokens].map((token) => token?.definition.name));
  return new Set(
    tokensWhere(graph, ({ definition }) => names.has(definition.name)).map(
      ([{ definition }]) => definition,
    ),
  );
}

export const notation: Rule<RuleOptions['notation']> = {
  name: 'notation',
  description: 'A color that is not written in the house notation.',
  levels: OPT_IN,
  options: {
    defaults: { notation: 'hex' },
    schema: { notation: { description: 'The house notation.', type: 'string', enum: notations } },
  },
  *check(graph, { notation: house }) {
    const ingredients = ingredientsOf(graph);
    const canonical = (name: string): string => name.replace(/^xyz$/, 'xyz-d65');
    for (const [paint, token, system] of paintsWhere(graph, isLiteral)) {
      const { value, piece, color } = paint;
      const text = paint.text!;
      const isName = /^[a-z]+$/i.test(text);
      if (
        isName
          ? color.alpha === 0 || piece!.within === 'foreign'
          : canonical(notationOf(text)) === canonical(house)
      )
        continue;
      const suggestion = format(color, house);
      const isSame = equivalent(color, parse(suggestion)!);
      const isUsed =
        piece!.within || ingredients.has(token.definition) || token.definition.adjustment;
      const advice = isSame
        ? `Write ${suggestion}.`
        : `The nearest is ${suggestion}, which is not quite the same color.`;
      yield {
        span: spanOf(value, piece),
        message: `${excerpt(text)} is not in ${house} notation. ${advice}`,
        suggestion,
        fix:
          isSame && !isUsed && !/none/i.test(text)
            ? value.place.edit(piece!.start, piece!.end, suggestion)
            : undefined,
        swatches: [color],
        ...about(token, system),
      };
    }
  },
};
