import { colors, css, json, ruleTable, scss } from '../support.js';

const many = Array.from({ length: 20 }, (_, i) => `--kit-tone${i}: red;`).join('');
const library = `:root { ${many} } a { color: var(--kit-pressed) }`;
const customizer = 'document.body.style.setProperty(`--kit-${name}`, value);';

ruleTable('unknown-variable', [
  ['a script that may set the whole prefix', { 'a.css': library, 'a.js': customizer }, []],
  [
    'the same script, in a site that shows the library',
    { 'a.css': library, 'docs/a.js': `import '../a.css'; ${customizer}` },
    ['--kit-pressed'],
  ],
  [
    'a longer word is no slip',
    {
      ...css(':root { --color-ring: red } a { fill: var(--color-running) }'),
      'a.js': customizer.replace('kit', 'color'),
    },
    [],
  ],
  [
    'names the closest',
    css(':root { --brand: red } a { border: 1px solid var(--brnad) }'),
    ['--brnad → --brand'],
  ],
  [
    'wherever a color is asked for',
    css('a { color: var(--x); background: var(--y); fill: rgb(var(--z)); --w: var(--link-color) }'),
    ['--x', '--y', '--z', '--link-color'],
  ],
  [
    'the part that a shorthand lacks',
    css(
      'a { border: 1px solid var(--line); box-shadow: 0 0 2px var(--ring); box-shadow: 0 0 var(--blur) }',
    ),
    ['--line', '--ring'],
  ],
  [
    'what is not a color',
    css(
      'a { margin: var(--gap); border: var(--width) solid; background: var(--hero-image); --a: var(--b) }',
    ),
    [],
  ],
  [
    'a definition in any scope, theme or file',
    {
      'a.css': 'a { color: var(--a); fill: var(--b); stroke: var(--c) }',
      'b.css': '.x { --a: red } .dark { --b: red } @property --c { syntax: "*" }',
    },
    [],
  ],
  [
    'a token file',
    {
      ...json({ color: colors({ brandMain: '#06c' }) }),
      ...css('a { color: var(--color-brand-main); fill: var(--color-brand-mian) }'),
    },
    ['--color-brand-mian → --color-brand-main'],
  ],
  [
    'a name that Sass puts together',
    scss(':root { --#{$p}ink: red } a { color: var(--bs-ink); fill: var(--#{$p}x) }'),
    [],
  ],
  [
    'Tailwind’s own',
    css('@import "tailwindcss"; a { color: var(--color-red-500); fill: var(--color-brand) }'),
    ['--color-brand'],
  ],
  [
    'a fallback',
    css(':root { --b: red } a { color: var(--a, red); fill: var(--b, var(--old)) }'),
    [],
  ],
  ['a fallback, when asked', css('a { color: var(--a, red) }'), ['--a'], { fallbacks: true }],
  ['ignored names', css('a { color: var(--user-accent) }'), [], { ignore: ['--user-*'] }],
  [
    'a first word that is anybody’s, and no tool’s',
    css(':root { --ink: #222 } a { background: var(--selection-color) }'),
    ['--selection-color'],
  ],
  [
    'the prefix of a theme that a library makes variables of',
    {
      'a.css': ':root { --my-ink: #222 } a { color: var(--my-palette-primary-main) }',
      'theme.ts': `createTheme({ cssVariables: { cssVarPrefix: 'my' } })`,
    },
    [],
  ],
  [
    'a tool’s prefix, though another package has a copy of the tool',
    {
      'admin/package.json': { name: 'bs' },
      'admin/kit.css': `:root { ${Array.from({ length: 120 }, (_, i) => `--bs-gray-${i}: #888;`).join('')} }`,
      'web/package.json': { name: 'web' },
      'web/a.css': ':root { --bs-gray-0: #777 } a { color: var(--bs-gray-50) }',
    },
    [],
  ],
  [
    'not the fallback of another tool’s variable',
    css(':root { --color-ink: #222 } a { color: var(--kit-text, var(--color-legacy)) }'),
    [],
  ],
  [
    'not a whole set that is provided from outside',
    css([...'abcdefghij'].map((name) => `.${name} { color: var(--color-${name}-fg) }`).join('')),
    [],
  ],
  [
    'not a length that a stylesheet which is not installed may have',
    css(
      '@import "kit/kit.css"; :root { --input-gap: 2px; --input-ink: red } a { border-radius: var(--input-radius) }',
    ),
    [],
  ],
]);
