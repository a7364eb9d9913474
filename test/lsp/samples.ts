/** A project with one file of each kind. */
export const PROJECT = {
  'tokens.json': `{
  "color": {
    "$type": "color",
    "blue": { "$value": "#0055cc", "$description": "The *house* blue" },
    "brand": { "$value": "{color.blue}" },
    "link": { "$value": { "$ref": "#/color/blue/$value" } },
    "old": { "$value": "{color.blue}", "$deprecated": "Use {color.brand}" }
  },
  "space": { "$type": "dimension", "small": { "$value": "4px" } }
}`,
  'theme.css': `:root {
  --grey: #222222;
  --text: var(--grey);
  --paper: #ffffff;
  --accent-rgb: 200 0 100;
  --radius: 6px;
}
.dark {
  --text: #eeeeee;
  --paper: #111111;
}`,
  'card.css': `@import './theme.css';
.card {
  --edge: #cccccc;
  color: var(--text);
  background: var(--paper);
  border-color: var(--edge);
  outline-color: var(--color-blue);
  fill: rgb(var(--accent-rgb) / 50%);
  transition: --text 1s;
}
.card--text { margin: 0; }`,
  'Card.tsx': `import './card.css';
export const Card = ({ el, i }) => {
  el.style.getPropertyValue('--text');
  return <p style={{ color: 'var(--text)', padding: 'var(--space-small)' }}>Use --text here</p>;
};`,
  'Tag.vue': `<template><b style="color: var(--text)">a</b></template>
<style scoped>b { border-color: var(--color-blue); }</style>`,
  '_vars.scss': `$moss: #336633;\n$gap-size: 4px;`,
  'main.scss': `@use 'vars' as v;
@mixin tint($c) { color: $c; }
.a { color: v.$moss; @include tint(v.$moss); margin: v.$gap_size; }
.b { $moss: #000001; fill: $moss; }`,
  'old.less': `@plum: #663366;\n.a { color: @plum; --x: @{plum}; }`,
};

export const TAILWIND = {
  'app.css': `@import 'tailwindcss';\n@theme { --color-brand: #5b2fb0; }\n.dark { --color-brand: #c3a6ff; }\n.b { @apply text-brand; }`,
  'App.tsx': `import './app.css';\nexport default () => <p className="hover:bg-brand/50 text-red-500">a</p>;`,
};
