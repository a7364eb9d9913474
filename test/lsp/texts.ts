/** The texts that each file of a project may have. They depend on each other in every way we know. */
const token = (value: string, more = {}) => ({ $type: 'color', $value: value, ...more });
const json = (value: object) => JSON.stringify(value, null, 1);
const styled = (css: string, head = '') =>
  `${head}import styled from 'styled-components';\nexport const A = styled.p\`${css}\`;`;

const RULES = [
  'color: var(--text); background: var(--paper);',
  'color: var(--muted, #bbbbbb); background: #ffffff;',
  'color: var(--txet); border-color: #0055cc;',
  'color: var(--color-brand); background: var(--color-blue);',
  '--text: #dddddd; color: var(--text); background: var(--paper);',
  '--chip-text: #777777; --chip-bg: #888888; border-color: var(--chip-text);',
  'color: var(--chip-text);',
  'color: hsl(var(--tint)); background: var(--paper);',
  'color: var(--tint); fill: var(--color-old);',
];

export const TEXTS: Record<string, string[]> = {
  'theme.css': [
    ':root { --text: #222222; --paper: #ffffff; --tint: 0 0% 90%; }',
    ':root { --text: #cccccc; --paper: #ffffff; --muted: #555555; }',
    ':root { --text: #222222; --paper: #ffffff; } .dark { --paper: #111111; }',
    '@import "./dark.css"; :root { --text: var(--color-brand); --paper: var(--muted, #0055cc); }',
    '@layer base, top; @layer top { :root { --text: #222222; --paper: #ffffff; } } @layer base { :root { --text: #eeeeee; } }',
    ':root { color-scheme: light dark; --text: light-dark(#222222, #333333); --paper: light-dark(#ffffff, #000000); }',
  ],
  'dark.css': [
    ':root { --text: #eeeeee; --paper: #111111; }',
    '[data-theme="dark"] { --text: #333333; --paper: #111111; }',
  ],
  'src/card.css': [
    ...RULES.map((css) => `.card { ${css} }`),
    ...RULES.slice(0, 3).map((css) => `@import "../theme.css";\n.card { ${css} }`),
    '@import "./more.css"; .card { color: #777777; background: #ffffff; }',
    '.dark .card { color: #111111; background: var(--paper); }',
    '@layer top { .a { margin: 0 } } @layer base { .a { margin: 0 } }',
  ],
  'src/more.css': [
    '.card.card { background: #888888; }',
    '.card { color: #222222; background: #ffffff; }',
    '.more { --muted: #000000; }',
  ],
  'src/A.tsx': [
    ...RULES.map((css) => styled(css)),
    styled(RULES[0]!, `import '../dark.css';\n`),
    styled(RULES[2]!, `import '../theme.css';\n`),
    `export default () => <p className="text-brand bg-white dark:bg-black">a</p>;`,
  ],
  'src/B.vue': RULES.map((css) => `<template><p style="${css}">a</p></template>`),
  'src/C.jsx': [
    `export default () => <p className="text-brand bg-sky-100">a</p>;`,
    `export default () => <p className="text-brnad card bg-[#ffffff]">a</p>;`,
    `export default () => <p className="text-gray-300 bg-white">a</p>;`,
    `export default () => <p className="text-(--text) bg-(--paper)">a</p>;`,
  ],
  'src/set.js': [
    `el.style.setProperty('--muted', x);`,
    `el.style.setProperty('--text', x);`,
    `import { grey } from './grey.js';\nexport const theme = { colors: { text: grey, background: '#ffffff' } };`,
  ],
  'src/grey.js': [`export const grey = '#cccccc';`, `export const grey = '#222222';`],
  'index.html': [
    '<!doctype html><link rel="stylesheet" href="src/card.css">',
    '<!doctype html><link rel="stylesheet" href="theme.css"><link rel="stylesheet" href="dark.css">',
  ],
  'tailwind.css': [
    '@import "tailwindcss"; @theme { --color-brand: #5b2fb0; }',
    '@import "tailwindcss"; @theme { --color-brand: #eeddff; --color-gray-300: #333333; }',
    '@import "tailwindcss"; @theme inline { --color-brand: var(--text); }',
    '@import "tailwindcss"; @config "./tailwind.config.js";',
    '',
  ],
  'tailwind.config.js': [
    `import { grey } from './src/grey.js';\nexport default { theme: { extend: { colors: { brand: grey } } } };`,
  ],
  'tokens.json': [
    json({ color: { blue: token('#0055cc'), brand: token('{color.blue}') } }),
    json({
      color: {
        blue: token('#0055cc'),
        brand: token('#ffffff'),
        old: token('{color.blue}', { $deprecated: true }),
      },
    }),
    json({ color: { brand: token('{color.navy}') } }),
  ],
  'more.tokens.json': [
    json({ color: { navy: token('#000055') } }),
    json({ color: { link: token('{color.brand}'), sea: token('{color.teal}') } }),
  ],
  '_vars.scss': ['$ink: #222222;', '$ink: #dddddd;', '$ink: var(--muted);'],
  'main.scss': [
    `@use 'vars';\n.s { color: vars.$ink; background: var(--paper); }`,
    `@use 'vars';\n:root { --text: #{vars.$ink}; }`,
    `/* @generated */ .s { color: #12345; }`,
  ],
  'src/package.json': ['{ "name": "inner" }'],
  '.gitignore': ['dark.css', 'src/more.css\n*.tokens.json'],
  'truehue.config.json': [
    json({ preset: 'strict', rules: { 'unused-token': 'warning' } }),
    json({
      tokens: [],
      ignores: ['src/A.tsx'],
      overrides: [{ files: ['src/*.css'], rules: { contrast: ['error', { minimum: 7 }] } }],
    }),
  ],
};
