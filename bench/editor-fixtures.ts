/** The components with many tokens: in a token file, in a stylesheet, in both, or in Tailwind's theme. */
import { project } from './components/fixtures.js';

export type Home = 'json' | 'css' | 'both' | 'tailwind';

const JOBS = 'text background border ring shadow glow line area point band'.split(' ');
const FAMILY = JOBS.length;

const hexOf = (i: number): string =>
  `#${(Math.imul(i + 1, 2654435761) >>> 8).toString(16).padStart(6, '0')}`;

/** Half are a palette, and most of the rest are aliases of that. */
function* tokensOf(count: number): Generator<[path: string[], value: string | string[]]> {
  for (let i = 0; i < count / 2; i++) {
    const own = ['palette', `hue${Math.floor(i / FAMILY)}`, `${((i % FAMILY) + 1) * 100}`];
    yield [own, hexOf(i)];
    // Each widget's text is on its background, which makes a pair to check.
    const job = JOBS[i % FAMILY]!;
    yield [
      ['widget', `kind${Math.floor(i / FAMILY)}`, job],
      job === 'text' ? '#111111' : job === 'background' ? '#fafafa' : own,
    ];
  }
}

function tokenFile(count: number): string {
  const root: Record<string, Record<string, Record<string, object>>> = {};
  for (const [[top, group, key], value] of tokensOf(count)) {
    const $value = Array.isArray(value) ? `{${value.join('.')}}` : value;
    ((root[top!] ??= {})[group!] ??= {})[key!] = { $type: 'color', $value };
  }
  return JSON.stringify(root, null, 2);
}

function stylesheet(count: number, opening: string): string {
  const lines = [...tokensOf(count)].map(
    ([path, value]) =>
      `  --${path.join('-')}: ${Array.isArray(value) ? `var(--${value.join('-')})` : value};`,
  );
  return `${opening} {\n${lines.join('\n')}\n}\n`;
}

export function withTokens(components: number, tokens: number, home: Home): Record<string, string> {
  const files = project(components);
  if (home === 'json' || home === 'both') files['src/tokens.json'] = tokenFile(tokens);
  if (home !== 'json') {
    files['src/tokens.css'] = stylesheet(
      tokens,
      home === 'tailwind' ? "@import 'tailwindcss';\n@theme" : ':root',
    );
    files['src/main.ts'] = `import './tokens.css';\n${files['src/main.ts']}`;
  }
  return files;
}
