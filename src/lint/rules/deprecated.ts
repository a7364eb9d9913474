import { equivalent } from '../../color/index.js';
import type { Graph } from '../../graph/graph.js';
import type { Definition } from '../../read/model.js';
import type { System } from '../../graph/resolve/system.js';
import { isWhole, spanOf } from '../../graph/resolve/token.js';
import { excerpt } from '../../read/words.js';
import { RECOMMENDED, type Rule } from '../rule.js';
import { about, referenceTo, tokensWhere, usesOf } from '../support/tokens.js';

/** A variable is deprecated if it says so itself, or if the token that it is built from does. */
function deprecationOf(definition: Definition, graph: Graph): Definition['deprecated'] {
  const { deprecated, name, scope } = definition;
  const isBuilt = name.startsWith('--') && scope === '';
  return deprecated ?? (isBuilt ? graph.bridge.tokenOf(name)?.definition.deprecated : undefined);
}

/** The token that the reason names. */
function successorOf(reason: string, system: System): Definition | undefined {
  const names = reason.match(/(?<=\{)[^{}]+(?=\})|--[-\w]+|\$[-\w]+|[-\w]+(\.[-\w]+)+/g) ?? [];
  return names.map((name) => system.names.get(name)).find((found) => found && !found.deprecated);
}

/** Whether whatever uses the old token comes out the same with its successor. */
function isInterchangeable(old: string, successor: string, system: System): boolean {
  const isVariable = old.startsWith('--');
  if (isVariable && !(system.isSettled(old) && system.isSettled(successor))) return false;
  return system.themes.every((theme) => {
    const [a, b] = [theme.get(old), theme.get(successor)];
    if (!a?.color || !b?.color || a.channels !== b.channels || b.definition.deprecated)
      return false;
    // Only a literal or the old token's own target is sure not to lead back to the user.
    const isSameLiteral =
      b.targets.length === 0 && a.text === b.text && a.color.space === b.color.space;
    return a.aliasOf === b || (isSameLiteral && equivalent(a.color, b.color, 0));
  });
}

export const deprecated: Rule = {
  name: 'deprecated',
  description: 'A live token or a stylesheet that uses a deprecated token.',
  levels: RECOMMENDED,
  *check(graph) {
    if (!graph.systems.some(({ tokens }) => tokens.some(({ definition }) => definition.deprecated)))
      return;
    for (const [token, system] of tokensWhere(graph, ({ targets }) => targets.length)) {
      if (deprecationOf(token.definition, graph)) continue;
      for (const [reference, value, target] of usesOf(token)) {
        const why = target && !value.copied && deprecationOf(target.definition, graph);
        if (!why) continue;
        const reason = why === true ? '' : ` ${excerpt(why, 200).replace(/[^.!?…]$/, '$&.')}`;
        const named = successorOf(reason, system);
        const successor = named?.name === token.definition.name ? undefined : named;
        const suggestion =
          successor && reference.syntax !== 'pointer' ? referenceTo(successor) : undefined;
        const isPlain =
          reference.syntax !== 'sass' &&
          !reference.fallback &&
          (isWhole(value, reference) || reference.syntax === 'var');
        const isSafe =
          suggestion && isPlain && isInterchangeable(reference.name, successor!.name, system);
        yield {
          span: spanOf(value, reference),
          message: `${excerpt(reference.name, 100)} is deprecated.${reason || ' Use a live token in its place.'}`,
          suggestion,
          fix: isSafe ? value.place.edit(reference.start, reference.end, suggestion) : undefined,
          ...about(token, system),
        };
      }
    }
  },
};
