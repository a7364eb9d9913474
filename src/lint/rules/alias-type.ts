import { spanOf, type Token } from '../../graph/resolve/token.js';
import { excerpt } from '../../read/words.js';
import { ALWAYS, type Report, type Rule } from '../rule.js';
import { about, faultsOf, nameOf, noticesOf } from '../support/tokens.js';

function describe(target: Token, user: Token): Omit<Report, 'span'> {
  const name = nameOf(target);
  if (target.channels) {
    const suggestion = `${target.channels}(var(${target.definition.name}))`;
    return {
      message: `${name} holds bare channels, not a color. Write ${suggestion}.`,
      suggestion,
    };
  }
  if (target.type === 'color') {
    return {
      message: `${name} is a color, and this token's type is ${user.type}. Point at a ${user.type} token.`,
    };
  }
  const what = target.type
    ? `has the type ${excerpt(target.type)}`
    : `is ${excerpt(target.text ?? '')}`;
  return { message: `${name} ${what}, and a color is needed here. Point at a color token.` };
}

export const aliasType: Rule = {
  name: 'alias-type',
  description: 'An alias whose target is not a color.',
  levels: ALWAYS,
  *check(graph) {
    yield* noticesOf(graph, 'alias-type');
    for (const [{ value, target }, token, system] of faultsOf(graph, 'mismatch')) {
      yield { span: spanOf(value), ...describe(target, token), ...about(token, system) };
    }
  },
};
