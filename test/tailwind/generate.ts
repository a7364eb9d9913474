/** Seeded projects for each version of Tailwind, with class lists for them. */
import fc from 'fast-check';
import type { Files } from '../lint/support.js';
import { built3, built4 } from './support.js';

export interface Setup {
  readonly name: string;
  readonly files: Files;
  readonly lists: string[][];
  /** The part of a list that has one outcome in `@apply`. */
  applicable(list: string[]): string[];
  /** Tailwind's own output. `more` is added to the stylesheet. */
  build(more?: string): Promise<string>;
}

const VARIABLES = `
  :root { --paper: #fffdf8; --ink: oklch(0.25 0.02 260); --edge: 210 40% 50%; --wash: 240 240 250 }
  .dark { --paper: #15171c; --ink: #e8e8e8; --edge: 30 80% 70%; --wash: 40 40 60 }`;

const cssOf4 = (options: string, dark: string) => `@import "tailwindcss"${options};
  @custom-variant dark (${dark});
  @custom-variant picked { &:where([data-state="open"]), &[aria-selected="true"] { @slot } }
  @theme inline { --color-paper: var(--paper); --color-ink: var(--ink); --color-edge: hsl(var(--edge)) }
  @theme { --color-brand: #336699; --color-red-500: #e11; --color-mist: --alpha(#000 / 30%);
    --color-sky-*: initial; --color-sky-700: teal; --text-color-quiet: #667; --opacity-half: 50% }
  @theme default { --color-brand: pink }
  @theme reference { --color-wash: rgb(var(--wash)) }
  :root { @variant dark { --color-brand: #9cf } }
  ${VARIABLES}`;

const CSS_3 = `@tailwind base; @tailwind components; @tailwind utilities;
  @layer base { ${VARIABLES} }`;

const configOf3 = (options: object) => ({
  ...options,
  theme: {
    extend: {
      colors: {
        paper: 'var(--paper)',
        ink: 'var(--ink)',
        edge: 'hsl(var(--edge))',
        wash: 'rgb(var(--wash) / <alpha-value>)',
        brand: { DEFAULT: '#336699', soft: '#9cf' },
        red: { 500: '#e11' },
        mist: 'rgba(0, 0, 0, 0.3)',
      },
      textColor: { quiet: '#667' },
    },
  },
});

const COLORS =
  `paper ink edge wash brand red-500 red-50 red-100 mist sky-700 slate-800 zinc-400 white
  black amber-200 emerald-950 [#c0ffee] [rgb(10_20_30)] [tomato] [var(--ink)] [color:var(--paper)]
  [hsl(var(--edge))] [color-mix(in_srgb,var(--ink)_40%,white)]`.split(/\s+/);

const VARIANTS = `dark dark dark hover hover focus focus-visible active disabled first aria-selected
  data-[state=open] group-hover group-data-[state=open] peer-hover sm md max-md min-[9000px]
  [&.on] has-[b]`.split(/\s+/);

function listsOf(version: 3 | 4, prefix: string, seed: number, count: number): string[][] {
  const only4 = (...values: string[]) => (version === 4 ? values : []);
  const one = fc
    .record({
      variants: fc.uniqueArray(
        fc.constantFrom(
          ...VARIANTS,
          ...only4('picked', 'not-hover', 'not-dark', 'in-data-open', 'group-picked'),
        ),
        { maxLength: 2 },
      ),
      root: fc.constantFrom('bg', 'bg', 'text', 'text', 'border-t', 'fill', 'decoration'),
      color: fc.constantFrom(...COLORS, ...only4('(--ink)', '[--theme(--color-brand)]')),
      opacity: fc.constantFrom('', '', '', '/50', '/5', '/[0.37]', ...only4('/half', '/12.5')),
      luck: fc.nat(11),
    })
    .map(({ variants, root, color, opacity, luck }) => {
      const important = luck === 5 ? '!' : '';
      // Tailwind 3 gives no opacity to a color that it can't take apart.
      const isWhole = version === 3 && /^(paper|ink)$|^\[(color|var|rgb)/.test(color);
      const base = `${root}-${color}${isWhole ? '' : opacity}`;
      const parts =
        version === 4
          ? [prefix, ...variants, base + important]
          : [...variants, important + prefix + base];
      return parts.filter(Boolean).join(':');
    });
  const list = fc.uniqueArray(one, { minLength: 2, maxLength: 8, size: 'max' });
  const rest = fc.tuple(fc.constantFrom(...COLORS), fc.constantFrom(...COLORS));
  const head = version === 4 && prefix ? `${prefix}:` : prefix;
  return fc
    .sample(fc.tuple(rest, list), { seed, numRuns: count })
    .map(([[bg, text], more]) => [...new Set([`${head}bg-${bg}`, `${head}text-${text}`, ...more])]);
}

/** Tailwind 3 applies two classes for one property in the order in which the build first met them. */
function withoutRivals(list: string[]): string[] {
  const keyOf = (name: string) => {
    const [, variants, root] = /^(.*?)!?(?:ui-)?(bg|text|border|fill|decoration)-/.exec(name)!;
    return `${variants!.split(':').sort()} ${root}`;
  };
  return [...new Map(list.map((name) => [keyOf(name), name])).values()];
}

export function setupsOf(seed: number, count: number): Setup[] {
  const four = (name: string, prefix: string, dark: string): Setup => {
    const css = cssOf4(prefix && ` prefix(${prefix})`, dark);
    const lists = listsOf(4, prefix, seed++, count);
    return {
      name,
      files: { 'app.css': css },
      lists,
      applicable: (list) => list,
      build: (more = '') => built4(css + more, lists.flat()),
    };
  };
  const three = (name: string, options: { darkMode: string; prefix?: string }): Setup => {
    const config = configOf3(options);
    const files = {
      'app.css': CSS_3,
      'tailwind.config.js': `module.exports = ${JSON.stringify(config)}`,
    };
    const lists = listsOf(3, options.prefix ?? '', seed++, count);
    return {
      name,
      files,
      lists,
      applicable: withoutRivals,
      build: (more = '') => built3(CSS_3 + more, config, lists.flat()),
    };
  };
  return [
    four('Tailwind 4', '', '&:is(.dark *)'),
    four('Tailwind 4 with a prefix', 'ui', '&:where(.dark, .dark *)'),
    three('Tailwind 3', { darkMode: 'class' }),
    three('Tailwind 3 with a prefix', { darkMode: 'selector', prefix: 'ui-' }),
  ];
}
