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
}

[data-theme='dark'] {
  --brand: #a99fff;
  --surface: #16151f;
  --surface-foreground: #ecebf5;
}

.notice {
  background: #fde68a;
  color: var(--notice-foreground);
}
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
    "loss": { "$value": "{chart.roze}" }
  }
}
`,
  },
];
