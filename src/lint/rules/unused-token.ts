import { referencesOf } from '../../read/model.js';
import { OPT_IN, type Rule } from '../rule.js';
import { strings } from '../schema.js';
import { nameMatcher } from '../support/names.js';
import { nameOf, tokensWhere } from '../support/tokens.js';
import type { RuleOptions } from '../types.js';

export const unusedToken: Rule<RuleOptions['unused-token']> = {
  name: 'unused-token',
  description: 'A color token that no other token and no stylesheet uses.',
  levels: OPT_IN,
  options: {
    defaults: { ignore: [] },
    schema: {
      ignore: strings('Tokens that are used elsewhere, such as in scripts or by other packages.'),
    },
  },
  *check(graph, { ignore }) {
    const used = new Set<string | undefined>();
    const inFiles = graph.systems.flatMap((one) => (graph.styles?.has(one) ? [] : one.tokens));
    const inStyles = graph.styles?.definitions() ?? [];
    for (const definition of [...inFiles.map((token) => token.definition), ...inStyles]) {
      for (const { name } of referencesOf(definition)) {
        if (name !== definition.name || definition.role === 'usage') used.add(name);
        if (name.startsWith('--')) used.add(graph.bridge.find(name)?.[1]);
      }
      for (const { borrows } of definition.members) used.add(borrows);
      used.add(definition.copyOf);
    }
    const isIgnored = nameMatcher(ignore);
    for (const [token] of tokensWhere(graph, ({ kind }) => kind === 'color')) {
      const { name, role, place, inherited, deprecated } = token.definition;
      if (role !== 'token' || inherited || deprecated || used.has(name) || isIgnored(name))
        continue;
      // Once is enough for a token that every theme defines.
      used.add(name);
      yield {
        span: place.label(),
        message: `Nothing uses ${nameOf(token)}. Remove it, or list it under "ignore".`,
        token: name,
      };
    }
  },
};
