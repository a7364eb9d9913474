import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import type { Finding } from '../../src/lint/index.js';
import {
  inFolder,
  truehue,
  write,
  type Files,
  type Outcome,
  type Surroundings,
} from './support.js';

interface Printed {
  changes: {
    token: string;
    kind: string;
    from?: string;
    via?: string;
    themes: { theme: string; before: string | null; after: string | null }[];
  }[];
  introduced: Finding[];
  resolved: Finding[];
}

function linesOf({ stdout, stderr }: Outcome): string[] {
  assert.notEqual(stdout, '', stderr);
  const { changes, introduced, resolved }: Printed = JSON.parse(stdout);
  return [
    ...changes.map(({ token, kind, from, via, themes }) =>
      [
        kind,
        token,
        from && `from ${from}`,
        via && `via ${via}`,
        ...themes.map(({ theme, before, after }) => `[${theme} ${before} ${after}]`),
      ]
        .filter(Boolean)
        .join(' '),
    ),
    ...introduced.map(({ rule }) => `introduced ${rule}`),
    ...resolved.map(({ rule }) => `resolved ${rule}`),
  ];
}

const inside = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

const compare = (
  before: Files,
  after: Files,
  format = 'json',
  options: Surroundings = {},
): Promise<Outcome> =>
  inFolder({ ...inside('old', before), ...inside('new', after) }, (cwd) =>
    truehue(['diff', 'old', 'new', '-f', format], { ...options, cwd }),
  );

const css = (text: string): Files => ({ 'a.css': text });
const tokens = (values: Record<string, unknown>, $type = 'color'): Files => ({
  'a.tokens.json': JSON.stringify(
    Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $type, $value }])),
  ),
});
const themed = (blue: string): Files =>
  css(`:root { --blue: ${blue}; --brand: var(--blue); --button: var(--brand); --on-button: #fff }
    .dark { --brand: #036 }`);

describe('what a change does', () => {
  const rows: [string, Files, Files, string[]][] = [
    [
      'one edit, its followers in each theme, and the pair that now fails',
      themed('#06c'),
      themed('#6af'),
      [
        'changed --blue [default #0066cc #66aaff] [dark #0066cc #66aaff]',
        'changed --brand via --blue [default #0066cc #66aaff]',
        'changed --button via --blue [default #0066cc #66aaff]',
        'introduced contrast',
      ],
    ],
    [
      'added, removed and renamed',
      tokens({ sea: '#06c', old: '#111', link: '{sea}' }),
      tokens({ ocean: '#06c', fresh: '#222', link: '{ocean}' }),
      [
        'renamed ocean from sea [default #0066cc #0066cc]',
        'added fresh [default null #222222]',
        'removed old [default #111111 null]',
      ],
    ],
    [
      'several renames of one value, by their names',
      css(':root { --card-bg: #fff; --menu-bg: #fff }'),
      css(':root { --ui-menu-bg: #fff; --ui-card-bg: #fff }'),
      [
        'renamed --ui-card-bg from --card-bg [default #ffffff #ffffff]',
        'renamed --ui-menu-bg from --menu-bg [default #ffffff #ffffff]',
      ],
    ],
    [
      'an alias that is pointed elsewhere',
      tokens({ a: '#111', b: '#222', c: '{a}', d: '{c}' }),
      tokens({ a: '#111', b: '#222', c: '{b}', d: '{c}' }),
      ['changed c [default #111111 #222222]', 'changed d via c [default #111111 #222222]'],
    ],
    [
      'a variable that is built from a token',
      { ...tokens({ sea: '#06c' }), ...css(':root { --link: var(--sea) }') },
      { ...tokens({ sea: '#07c' }), ...css(':root { --link: var(--sea) }') },
      ['changed sea [default #0066cc #0077cc]', 'changed --link via sea [default #0066cc #0077cc]'],
    ],
    [
      'a component’s own variable',
      css(':root { --blue: #06c } .dark { --blue: #6af } .tag { --tag-edge: var(--blue) }'),
      css(':root { --blue: #06c } .dark { --blue: #7af } .tag { --tag-edge: var(--blue) }'),
      [
        'changed --blue [dark #66aaff #77aaff]',
        'changed --tag-edge via --blue [dark #66aaff #77aaff]',
      ],
    ],
    [
      'only the skin that was edited',
      { 'skins/moss/a.css': ':root { --link: #060 }', 'skins/sea/a.css': ':root { --link: #006 }' },
      { 'skins/moss/a.css': ':root { --link: #006 }', 'skins/sea/a.css': ':root { --link: #006 }' },
      ['changed --link [moss #006600 #000066]'],
    ],
    [
      'other types',
      tokens({ gap: { value: 4, unit: 'px' }, pad: '{gap}' }, 'dimension'),
      tokens({ gap: { value: 8, unit: 'px' }, pad: '{gap}' }, 'dimension'),
      ['changed gap [default 4px 8px]', 'changed pad via gap [default 4px 8px]'],
    ],
    [
      'a new theme',
      css(':root { --a: #fff; --b: #369 }'),
      css(':root { --a: #fff; --b: #369 } .dark { --a: #111 }'),
      ['changed --a [dark #ffffff #111111]'],
    ],
    [
      'nothing for another notation, layout or file',
      css(':root{--a:#fff;--b:0 0 1px,0 0 2px}a{color:#1}'),
      { 'b.css': 'a {\n  color: #1;\n}\n:root { --b: 0 0 1px, 0 0 2px; --a: white }' },
      [],
    ],
    [
      'one fault for another',
      css('a { color: #1 }'),
      css('a { color: #12 }'),
      ['introduced invalid-color', 'resolved invalid-color'],
    ],
    [
      'no new finding for a pair that got better and still fails',
      css(':root { --a: #fff; --on-a: #ccc }'),
      css(':root { --a: #fff; --on-a: #999 }'),
      ['changed --on-a [default #cccccc #999999]'],
    ],
    [
      'a finding for one that got worse',
      css(':root { --a: #fff; --on-a: #999 }'),
      css(':root { --a: #fff; --on-a: #ccc }'),
      ['changed --on-a [default #999999 #cccccc]', 'introduced contrast'],
    ],
    [
      'no new finding for a faulty token with a new name',
      tokens({ sea: '#1' }),
      tokens({ ocean: '#1' }),
      ['renamed ocean from sea [default #1 #1]'],
    ],
  ];
  for (const [name, before, after, expected] of rows) {
    it(`shows ${name}`, async () => {
      const outcome = await compare(before, after);
      assert.deepEqual(linesOf(outcome), expected);
      assert.equal(outcome.status, expected.some((line) => line.startsWith('introduced')) ? 1 : 0);
    });
  }
});

describe('formats', () => {
  it('stylish lists followers under the edit, with swatches on a terminal', async () => {
    const { stdout } = await compare(themed('#06c'), themed('#07c'), 'stylish');
    assert.equal(
      stdout,
      `Changed
  --blue      #0066cc → #0077cc
    --brand   #0066cc → #0077cc  default · via --blue
    --button  #0066cc → #0077cc  default · via --blue

✔ 3 tokens changed. No finding introduced. (old → new)
`,
    );
    const env = { FORCE_COLOR: '3' };
    const painted = await compare(themed('#06c'), themed('#07c'), 'stylish', { env });
    assert.ok(painted.stdout.includes('\x1b[48;2;0;119;204m'));
  });

  it('html has both sides, and fetches nothing', async () => {
    const { stdout } = await compare(themed('#06c'), themed('#07c'), 'html');
    assert.match(stdout, /class="before">.*?--c:#0066cc.*?class="after">.*?--c:#0077cc/);
    assert.doesNotMatch(stdout, /<script|<link|src=|url\(|https?:/);
  });

  it('markdown fits a comment, and leaves room for the findings', async () => {
    const many = (value: string): Record<string, string> =>
      Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`青-${i}`, value]));
    const after = { ...tokens(many('#222')), ...css('a { color: #1 }') };
    const { stdout } = await compare(tokens(many('#111')), after, 'markdown');
    assert.ok(Buffer.byteLength(stdout) > 50_000 && Buffer.byteLength(stdout) <= 65_536);
    assert.match(
      stdout,
      /invalid-color[^]*\| `青-0` \| `#111111` \| `#222222` \|\n[^]*more are left out/,
    );
  });

  const name = '<img src=x>|`@all` [a](b)\\|\x1b[2J\n::error ::x';
  for (const format of ['stylish', 'json', 'markdown', 'html']) {
    it(`${format} keeps a file’s text as text`, async () => {
      const after = tokens({ [name]: '#222', b: name, c: '{@team}' });
      const { stdout } = await compare(tokens({ [name]: '#111', b: '#111' }), after, format);
      assert.match(stdout, /img src/);
      assert.ok(!stdout.includes('\x1b') && !/^\s*::/m.test(stdout));
      if (format === 'html') assert.doesNotMatch(stdout, /<img/);
      if (format !== 'markdown') return;
      const outsideCode = stdout.replace(/<code>[^<`|]*<\/code>|`[^`|\n]*`/g, '');
      assert.doesNotMatch(outsideCode, /<img|[@`[\\]/);
      for (const table of outsideCode.match(/(^\|.*\n)+/gm)!) {
        const widths = table.match(/.+/g)!.map((row) => row.split('|').length);
        assert.equal(new Set(widths).size, 1, table);
      }
    });
  }
});

describe('revisions', () => {
  const gitIn =
    (cwd: string) =>
    (...args: string[]): string => {
      const settings = ['user.name=t', 'user.email=t@example.com', 'commit.gpgsign=false'];
      const flags = settings.flatMap((setting) => ['-c', setting]);
      return execFileSync('git', [...flags, ...args], { cwd, stdio: 'pipe' }).toString();
    };
  const blue = (value: string): Files => ({ 'src/a.css': `:root { --a: ${value} }` });
  const diff = (cwd: string, ...args: string[]): Promise<Outcome> =>
    truehue(['diff', '-f', 'json', ...args], { cwd });

  /** Runs `use` in a repository with a commit for each set of files. */
  const withCommits = (commits: Files[], use: (cwd: string) => Promise<void>): Promise<void> =>
    inFolder({}, async (cwd) => {
      const git = gitIn(cwd);
      git('init', '--quiet', '--initial-branch=main');
      for (const files of commits) {
        write(cwd, files);
        git('add', '--all');
        git('commit', '--quiet', '--message=change');
      }
      await use(cwd);
    });

  it('are compared with each other or the working tree, which stays as it is', () =>
    withCommits([blue('#111'), blue('#222')], async (cwd) => {
      write(cwd, { ...blue('#333'), 'b.css': 'a { color: #1 }' });
      const index = readFileSync(join(cwd, '.git/index'));
      const change = (from: number, to: number): string =>
        `changed --a [default #${`${from}`.repeat(6)} #${`${to}`.repeat(6)}]`;
      assert.deepEqual(linesOf(await diff(cwd)), [change(2, 3), 'introduced invalid-color']);
      assert.deepEqual(linesOf(await diff(join(cwd, 'src'), 'HEAD~')), [change(1, 3)]);
      for (const args of [['main~', 'main'], ['HEAD~..'], ['HEAD~...main']])
        assert.deepEqual(linesOf(await diff(cwd, ...args)), [change(1, 2)]);
      assert.deepEqual(readFileSync(join(cwd, '.git/index')), index);
      assert.equal(gitIn(cwd)('status', '--short'), ' M src/a.css\n?? b.css\n');
    }));

  it('share packages and ignored builds, and follow their own links', () =>
    withCommits(
      [
        {
          '.gitignore': 'node_modules\nbuilt',
          'node_modules/kit/index.css': ':root { --kit: #111 }',
          'built/b.css': ':root { --built: #222 }',
          'a.css':
            '@import "kit"; @import "built/b.css"; :root { --a: var(--kit); --b: var(--built) }',
          'real.txt': ':root { --c: #333 }',
        },
      ],
      async (cwd) => {
        symlinkSync('real.txt', join(cwd, 'link.css'));
        gitIn(cwd)('add', '--all');
        gitIn(cwd)('commit', '--quiet', '--message=link');
        write(cwd, { 'real.txt': ':root { --c: #444 }' });
        assert.deepEqual(linesOf(await diff(cwd)), ['changed --c [default #333333 #444444]']);
      },
    ));

  it('run none of their code, and may lack what the config lists', () => {
    const script = `import { writeFileSync } from 'node:fs'; writeFileSync(new URL('ran', import.meta.url), ''); export default {}`;
    const old = { 'truehue.config.mjs': script, 'old/truehue.config.mjs': script };
    return withCommits([{ ...blue('#111'), ...old }], async (cwd) => {
      rmSync(join(cwd, 'truehue.config.mjs'));
      write(cwd, {
        'truehue.config.json': '{ "tokens": ["t/*.css"] }',
        't/t.css': ':root { --t: red }',
      });
      assert.deepEqual(linesOf(await diff(cwd)), ['added --t [default null #ff0000]']);
      assert.match((await diff(cwd, 'old', 'src')).stderr, /is a script, so it was not run/);
      assert.ok(!existsSync(join(cwd, 'ran')) && !existsSync(join(cwd, 'old/ran')));
    });
  });

  it('that cannot be had get advice', () =>
    withCommits([blue('#111'), blue('#222')], async (cwd) => {
      const refusal = async (folder: string, ...args: string[]): Promise<string> => {
        const { status, stderr } = await diff(folder, ...args);
        assert.equal(status, 2);
        return stderr;
      };
      assert.match(await refusal(cwd, 'mian'), /no revision or folder "mian".*git fetch/);
      assert.match(
        await refusal(cwd, '--', '--output=made'),
        /no revision or folder "--output=made"/,
      );
      assert.match(await refusal(cwd, 'src/a.css'), /is a file/);
      gitIn(cwd)('clone', '--quiet', '--depth=1', `file://${cwd}`, 'shallow');
      assert.match(
        await refusal(join(cwd, 'shallow'), 'HEAD~'),
        /shallow.*--unshallow.*fetch-depth/,
      );
      gitIn(cwd)('init', '--quiet', 'empty');
      assert.match(await refusal(join(cwd, 'empty')), /no commit yet/);
      rmSync(join(cwd, '.git'), { recursive: true });
      assert.match(await refusal(cwd), /not in a git repository.*two folders/);
      assert.ok(!existsSync(join(cwd, 'made')));
    }));
});
