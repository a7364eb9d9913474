/** Generated projects of a few stylesheets, which use all of the cascade. */
import fc from 'fast-check';

export const NAMES = ['--ant', '--bee', '--cod', '--doe', '--elk'];
export const COLORS = ['#336699', '#cc0000', '#118833', '#ee9900', '#772299', '#00aabb', '#884422'];

/** How a project turns its dark theme on, and the selectors that it may have for that. */
export const MECHANISMS = {
  class: ['.dark', 'html.dark', ':root.dark', ':where(.dark)', '.dark body', ':is(.dark, #none)'],
  attribute: ['[data-theme=dark]', 'html[data-theme="dark"]', ':root[data-theme=dark] body'],
  body: ['body.dark', 'html body.dark', ':root > body.dark'],
  query: [],
};
export type Mechanism = keyof typeof MECHANISMS;

const NEGATIONS = {
  class: ':root:not(.dark)',
  attribute: 'html:not([data-theme=dark])',
  body: 'body:not(.dark)',
  query: ':root',
};
const ROOTS = [':root', ':root', 'html', 'body', 'html body', ':where(:root)', ':root:root', '*'];
const WRAPPERS = [
  '@layer one',
  '@layer two',
  '@layer one.inner',
  '@layer',
  '@media screen',
  '@media print',
  '@media (min-width: 600px)',
  '@media (max-width: 400px)',
  '@media not print',
  '@supports (color: oklch(0 0 0))',
  '@supports not (display: grid)',
  '@supports (color: nonsense)',
];
const QUERIES = ['@media (prefers-color-scheme: dark)', '@media (prefers-color-scheme: light)'];
const IMPORTS = [
  '',
  '',
  'layer(one)',
  'layer(two)',
  'layer',
  'print',
  'supports(display: grid) screen',
];

export interface Project {
  mechanism: Mechanism;
  /** The first one imports the others. */
  files: Record<string, string>;
}

const color = fc.constantFrom(...COLORS);
const name = fc.constantFrom(...NAMES);
const value = fc.oneof(
  { weight: 12, arbitrary: color },
  { weight: 4, arbitrary: name.map((one) => `var(${one})`) },
  { weight: 2, arbitrary: fc.tuple(name, color).map(([one, other]) => `var(${one}, ${other})`) },
  { weight: 1, arbitrary: fc.constantFrom('initial', 'inherit', 'unset', 'revert-layer') },
);

/** `steady` is the chance, in tenths, that a declaration repeats its variable's usual color. */
function rulesOf(mechanism: Mechanism, steady: number, most: number): fc.Arbitrary<string> {
  const declaration = fc
    .tuple(name, value, fc.nat(9), fc.nat(9))
    .map(([one, text, important, same]) => {
      const chosen = same < steady ? COLORS[NAMES.indexOf(one)] : text;
      return `${one}: ${chosen}${important === 9 && text !== 'revert-layer' ? ' !important' : ''};`;
    });
  const selector = fc.constantFrom(
    ...ROOTS,
    ...MECHANISMS[mechanism],
    NEGATIONS[mechanism],
    '.card',
  );
  const wrapper = fc.constantFrom(
    ...WRAPPERS,
    ...(mechanism === 'query' ? [...QUERIES, ...QUERIES] : []),
  );
  const rule = fc
    .tuple(
      fc.array(wrapper, { maxLength: 2 }),
      selector,
      fc.array(declaration, { minLength: 1, maxLength: 3 }),
    )
    .map(([wrappers, text, list]) => {
      // A class that lays something out is a component, and no theme.
      const body = `${text} { ${list.join(' ')}${text === '.card' ? ' padding: 0' : ''} }`;
      return wrappers.reduce((inner, outer) => `${outer} { ${inner} }`, body);
    });
  return fc.array(rule, { minLength: 1, maxLength: most }).map((rules) => rules.join('\n'));
}

export function projects(steady = 0, most = 5): fc.Arbitrary<Project> {
  return fc.constantFrom(...(Object.keys(MECHANISMS) as Mechanism[])).chain((mechanism) => {
    const rules = rulesOf(mechanism, steady, most);
    const imported = fc.array(fc.tuple(fc.constantFrom(...IMPORTS), rules), { maxLength: 2 });
    const order = fc.constantFrom('', '', '@layer two, one;\n');
    return fc.tuple(order, imported, rules).map(([layers, imports, own]) => {
      const lines = imports.map(([condition], i) => `@import "part${i}.css" ${condition};\n`);
      const parts = imports.map(([, text], i) => [`part${i}.css`, text]);
      return {
        mechanism,
        files: { 'main.css': layers + lines.join('') + own, ...Object.fromEntries(parts) },
      };
    });
  });
}
