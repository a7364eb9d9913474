import { BLACK, BLUE, paletteTable, RED, WHITE } from '../graph/support.js';
import { css, ruleTable } from '../lint/support.js';
import { four, INDEX_CSS, three } from './support.js';

paletteTable("Tailwind's theme", [
  ['is on the root', four('@theme { --color-a: red }'), { default: { '--color-a': RED } }],
  [
    'gives way to a rule, wherever that is',
    four(':root { --color-a: blue } @theme { --color-a: red }'),
    { default: { '--color-a': BLUE } },
  ],
  [
    'default gives way to an earlier value',
    four('@theme { --color-a: red } @theme default { --color-a: blue; --color-b: blue }'),
    { default: { '--color-a': RED, '--color-b': BLUE } },
  ],
  [
    'initial clears a name or a namespace, also of an imported file',
    {
      'base.css': '@theme { --color-a-1: red; --color-b: red; --color-c: red }',
      ...four('@import "./base.css"; @theme { --color-a-*: initial; --color-b: initial }'),
    },
    { default: { '--color-c': RED } },
  ],
  [
    'reference is in no page',
    four('@theme reference { --color-a: red } @theme { --color-b: blue }'),
    { default: { '--color-b': BLUE } },
  ],
  [
    'prefix() renames the variables',
    four('@theme { --color-a: red }', undefined, ' prefix(ui)'),
    { default: { '--ui-color-a': RED } },
  ],
  [
    'functions',
    four(`@theme { --color-a: --alpha(#000 / 50%) }
      :root { --b: theme(colors.white); --c: --theme(--color-black); --d: theme(--color-no, red) }`),
    {
      default: {
        '--color-a': 'oklab(0 0 0 / 0.5)',
        '--b': WHITE,
        '--c': BLACK,
        '--d': RED,
        '--color-black': BLACK,
        '--color-white': WHITE,
      },
    },
  ],
  [
    'a variable that only stands for itself',
    four('@theme inline { --color-a: var(--color-a) } :root { --color-a: red }'),
    { default: { '--color-a': RED } },
  ],
  [
    '@variant follows the media query by default',
    four(':root { --a: red; @variant dark { --a: blue } }'),
    { default: { '--a': RED }, dark: { '--a': BLUE } },
  ],
  [
    '@variant follows @custom-variant',
    four(`@custom-variant night { &:where([data-theme="night"], [data-theme="night"] *) { @slot } }
      :root { --a: red; @variant night { --a: blue } }`),
    { default: { '--a': RED }, night: { '--a': BLUE } },
  ],
  [
    'in Sass',
    {
      'a.scss': '@use "tailwindcss"; @use "b"; @theme { --color-a: red }',
      '_b.scss': '$b: blue; @theme { --color-b: #{$b} }',
    },
    { default: { $b: BLUE, '--color-a': RED, '--color-b': BLUE } },
  ],
  [
    "daisyUI's themes",
    four(`@plugin "daisyui" { themes: false }
      @plugin "daisyui/theme" { name: "light"; default: true; --color-primary: red }
      @plugin "daisyui/theme" { name: "dark"; prefersdark: true; --color-primary: blue }`),
    { light: { '--color-primary': RED }, dark: { '--color-primary': BLUE } },
  ],
  [
    "Tailwind 3's layers are none of the browser's",
    three('{}', '', '@layer base { html:root { --a: theme("colors.white") } } :root { --a: red }'),
    { default: { '--a': WHITE } },
  ],
]);

const installed = (files: object) => ({
  ...files,
  'node_modules/tailwindcss/package.json': { name: 'tailwindcss', style: 'index.css' },
  'node_modules/tailwindcss/index.css': INDEX_CSS.replace('--color-mauve-500', '--color-new-500'),
});

ruleTable('unknown-variable', [
  ['the default palette is defined', four('a { color: var(--color-red-500) }'), []],
  [
    'but not once it is cleared',
    four('@theme { --color-*: initial } a { color: var(--color-red-500) }'),
    ['--color-red-500'],
  ],
  [
    'the installed copy decides',
    installed(four('', 'bg-new-500 bg-mauve-500')),
    ['bg-mauve-500 → bg-mauve-400'],
  ],
  [
    'a prefixed theme lacks the bare name',
    four(
      '@theme { --color-moss: green } a { color: var(--color-moss); fill: var(--ui-color-moss) }',
      undefined,
      ' prefix(ui)',
    ),
    [/^--color-moss is not defined/],
  ],
  [
    'a path in theme()',
    four('a { color: theme(colors.rde.500) }'),
    ['colors.rde.500 → colors.red.500'],
  ],
  ['theme() of something else', four('a { margin: theme(spacing.4) }'), []],
  ['a function of that name in Sass', { 'a.scss': 'a { color: theme(colors.ink) }' }, []],
  [
    "a fault in an inline value is the theme's",
    four('@theme inline { --color-a: var(--nowhere) }', 'bg-a text-a'),
    ['--nowhere'],
  ],
]);

ruleTable('invalid-color', [
  ['within --alpha()', four('a { color: --alpha(#12345 / 50%) }'), ['#12345']],
  ['in a reference', four('@theme reference { --color-a: #12345 }'), ['#12345']],
  ['in a utility', four('@utility tint { &:hover { color: #12345 } }'), ['#12345']],
  [
    'in @apply, with no Tailwind in sight',
    css(':root { --edge: oklch(0.9 0 0) } a { @apply shadow-[0_0_0_1px_hsl(var(--edge))] }'),
    ['hsl(var(--edge))'],
  ],
  ['in a config, once', three("{ theme: { colors: { a: '#12345' } } }", 'bg-a text-a'), ['#12345']],
  [
    'a whole color that a config takes for channels',
    three("{ theme: { colors: { a: 'hsl(var(--a))' } } }", 'bg-a', ':root { --a: #fff }'),
    ['hsl(var(--a))'],
  ],
]);
