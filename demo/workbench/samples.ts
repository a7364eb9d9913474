/** A small design system with a few faults in it. */
import type { Source } from '../../src/lint/index.js';

export const samples: Source[] = [
  {
    path: 'theme.css',
    text: `:root {
  --brand: #6d5dfc;
  --brand-foreground: #ffffff;
  --surface: #ffffff;
  --surface-foreground: #1c1b29;
  --notice: #fde68a;
  --notice-foreground: #b45309;
  --shadow: rgba(0, 0, 0, 50);
  --space-3: 12px;
  --radius-m: 6px;
}

[data-theme='dark'] {
  --brand: #a99fff;
  --surface: #16151f;
  --surface-foreground: #ecebf5;
}

.notice {
  background: #fde68a;
  color: var(--notice-foreground);
  padding: 12px;
}
`,
  },
  {
    path: 'Badge.tsx',
    text: `import './theme.css';

export const Badge = ({ children }) => (
  <span
    style={{
      color: 'var(--brand-forground)',
      background: 'var(--brand)',
      borderRadius: '6px',
    }}
  >
    {children}
  </span>
);
`,
  },
  {
    path: 'Hint.vue',
    text: `<template>
  <p class="hint"><slot /></p>
</template>

<style scoped>
@import './theme.css';

.hint {
  color: #9a9aa5;
  background: var(--surface);
}
</style>
`,
  },
  {
    path: 'chart.tokens.json',
    text: `{
  "chart": {
    "$type": "color",
    "teal": {
      "$value": {
        "colorSpace": "srgb",
        "components": [0, 0.6, 0.6],
        "hex": "#009990"
      }
    },
    "rose": { "$value": "#e11d48" },
    "gain": { "$value": "{chart.teal}" },
    "loss": { "$value": "{chart.roze}" },
    "fade": { "$type": "duration", "$value": "200 ms" }
  }
}
`,
  },
];
