/** Generated token sets: seven literals to three aliases, every literal another color. */

type Files = Record<string, string>;

const GROUP = 100;

const nameOf = (i: number): [string, string] => [`g${Math.floor(i / GROUP)}`, `t${i}`];

/** Multiplying by an odd number visits each 24-bit color once. */
const bitsOf = (i: number): number => Math.imul(i + 1, 0x9e3779b1) & 0xffffff;
const hexOf = (i: number): string => `#${bitsOf(i).toString(16).padStart(6, '0')}`;

/** The token that this one is an alias of, if it is one. */
const targetOf = (i: number): number | undefined => (i % 10 >= 7 ? i - 7 : undefined);

function valueOf(i: number, seed: number): unknown {
  const target = targetOf(i);
  if (target !== undefined) return `{color.${nameOf(target).join('.')}}`;
  const bits = bitsOf(i + seed);
  const components = [bits >> 16, (bits >> 8) & 255, bits & 255].map(
    (byte) => +(byte / 255).toFixed(4),
  );
  return { colorSpace: 'srgb', components, hex: hexOf(i + seed) };
}

/** Tokens `from` up to `to`. Another `seed` gives them other colors. */
export function dtcg(from: number, to: number, seed = 0): string {
  const groups: Record<string, Record<string, unknown>> = {};
  for (let i = from; i < to; i++) {
    const [group, name] = nameOf(i);
    (groups[group] ??= {})[name] = { $value: valueOf(i, seed) };
  }
  return JSON.stringify({ color: { $type: 'color', ...groups } }, null, 2);
}

export function css(count: number): string {
  const variable = (i: number): string => `--color-${nameOf(i).join('-')}`;
  const lines = Array.from({ length: count }, (_, i) => {
    const target = targetOf(i);
    return `  ${variable(i)}: ${target === undefined ? hexOf(i) : `var(${variable(target)})`};\n`;
  });
  return `:root {\n${lines.join('')}}\n`;
}

/** Files of 100 tokens each. */
export function manyFiles(count: number): Files {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `g${i}.tokens.json`,
      dtcg(i * GROUP, (i + 1) * GROUP),
    ]),
  );
}

/** A resolver with 10,000 shared tokens, and themes that each give 500 of them other colors. */
export function manyThemes(count: number): Files {
  const names = Array.from({ length: count }, (_, i) => `theme${i}`);
  const contexts = Object.fromEntries(
    names.map((name) => [name, [{ $ref: `${name}.tokens.json` }]]),
  );
  const resolver = {
    version: '2025.10',
    sets: { base: { sources: [{ $ref: 'base.tokens.json' }] } },
    modifiers: { theme: { contexts } },
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
  };
  return {
    'all.resolver.json': JSON.stringify(resolver),
    'base.tokens.json': dtcg(0, 10_000),
    ...Object.fromEntries(
      names.map((name, i) => [`${name}.tokens.json`, dtcg(0, 500, 10_000 + i * 500)]),
    ),
  };
}
