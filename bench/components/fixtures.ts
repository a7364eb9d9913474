/** A React project in which every other component has colors, each in one of three ways. */

const THEME = `:root { --paper: #fff; --ink: #1b1b1f; --brand: #5b2fb0; --edge: #d4d4dc; }
.dark { --paper: #141418; --ink: #ececf1; --brand: #c3a6ff; --edge: #3a3a44; }
`;

interface Look {
  readonly head: string;
  readonly row: string;
}

const PLAIN: Look = {
  head: 'const Row = "li";',
  row: 'className="flex items-center gap-2 text-sm"',
};

/** `ink` is the variable that its text takes. */
const LOOKS: ((ink: string) => Look)[] = [
  (ink) => ({
    head: `import styled from 'styled-components';

const Row = styled.li<{ $isActive: boolean }>\`
  padding: \${({ $isActive }) => ($isActive ? 12 : 8)}px;
  color: var(${ink});
  background: var(--paper);
  &:hover { border-bottom: 1px solid var(--edge); }
\`;`,
    row: '$isActive={item.id === active}',
  }),
  (ink) => ({
    head: `const Row = 'li';
const look = { color: 'var(${ink})', background: 'var(--paper)' };`,
    row: `style={{ ...look, borderColor: item.id === active ? 'var(--brand)' : 'var(--edge)' }}`,
  }),
  (ink) => ({
    head: `import { clsx } from 'clsx';

const Row = 'li';
const look = { outlineColor: 'var(${ink})' };`,
    row: `style={look} className={clsx('bg-white px-3 text-slate-900', item.id === active && 'bg-sky-100')}`,
  }),
];

function component(i: number, { head, row }: Look): string {
  const fields = ['title', 'owner', 'status', 'updated', 'size', 'region'];
  return `import { useCallback, useEffect, useMemo, useState } from 'react';
${i > 0 ? `import { Panel${i >> 1} } from './Panel${i >> 1}';` : ''}
${head}

export interface Item${i} {
  readonly id: number;
${fields.map((field) => `  readonly ${field}?: string;`).join('\n')}
}

interface Props {
  readonly source: (query: string, signal: AbortSignal) => Promise<Item${i}[]>;
  readonly onPick?: (item: Item${i}) => void;
  readonly limit?: number;
}

/** Lists what the source finds, and lets one item be picked. */
export function Panel${i}({ source, onPick, limit = ${10 + (i % 40)} }: Props) {
  const [query, setQuery] = useState('');
  const [items, setItems] = useState<Item${i}[]>([]);
  const [active, setActive] = useState<number | null>(null);

  useEffect(() => {
    const controller = new AbortController();
    source(query, controller.signal).then(setItems, (error: unknown) => {
      if (!controller.signal.aborted) console.error(\`Panel ${i} failed for \${query}\`, error);
    });
    return () => controller.abort();
  }, [source, query]);

  const shown = useMemo(
    () => items.filter((item) => item.status !== 'archived').slice(0, limit),
    [items, limit],
  );
  const pick = useCallback(
    (item: Item${i}) => {
      setActive(item.id);
      onPick?.(item);
    },
    [onPick],
  );

  return (
    <section aria-label="Results">
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      {shown.length === 0 ? <p>Nothing matches “{query}”.</p> : null}
      <ul>
        {shown.map((item) => (
          <Row key={item.id} onClick={() => pick(item)} ${row}>
${fields.map((field) => `            <span title="${field}">{item.${field} ?? '–'}</span>`).join('\n')}
          </Row>
        ))}
      </ul>
      ${i > 0 ? `{active !== null && <Panel${i >> 1} source={source} limit={3} />}` : ''}
    </section>
  );
}
`;
}

/** Each of the last three components with colors misspells a variable. */
export function project(count: number): Record<string, string> {
  const files: Record<string, string> = {
    'package.json': '{ "name": "app" }',
    'src/theme.css': THEME,
    'src/main.ts': `import './theme.css';\nexport * from './Panel${count - 1}';\n`,
  };
  for (let i = 0; i < count; i++) {
    const ink = i < count - 6 ? '--ink' : '--inkk';
    files[`src/Panel${i}.tsx`] = component(i, i % 2 ? PLAIN : LOOKS[(i >> 1) % LOOKS.length]!(ink));
  }
  return files;
}
