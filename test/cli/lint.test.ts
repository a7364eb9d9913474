import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import type { Result } from '../../src/lint/index.js';
import { inFolder, truehue, type Files, type Outcome, type Surroundings } from './support.js';

const GOOD = ':root { --a: #369 }';
const BAD = 'a { color: #1 }';
const WARNED = 'a { color: rgb(300 0 0) }';

const run = (files: Files, args: string[] = [], options: Surroundings = {}): Promise<Outcome> =>
  inFolder(files, (cwd) =>
    truehue(['lint', ...args], { ...options, cwd: join(cwd, options.cwd ?? '') }),
  );

async function found(files: Files, args: string[] = [], options?: Surroundings): Promise<string[]> {
  const { stdout, stderr } = await run(files, ['--format=json', ...args], options);
  assert.notEqual(stdout, '', stderr);
  return (JSON.parse(stdout) as Result).findings.map(({ file, rule }) => `${file} ${rule}`);
}

describe('exit status', () => {
  const rows: [string, Files, string[], number, RegExp?][] = [
    ['no findings', { 'a.css': GOOD }, [], 0],
    ['a color but no token', { 'a.css': 'a { color: red }' }, [], 0],
    ['an error', { 'a.css': BAD }, [], 1],
    ['a file that does not parse', { 'a.css': 'a {' }, [], 1],
    ['a warning', { 'a.css': WARNED }, ['--max-warnings', '1'], 0],
    [
      'too many warnings',
      { 'a.css': WARNED },
      ['--max-warnings', '0', '--quiet'],
      1,
      /1 warning is more than the 0/,
    ],
    ['a preset', { 'a.css': WARNED }, ['--preset', 'strict'], 1],
    ['a rule turned off', { 'a.css': BAD }, ['--rule', 'invalid-color=off'], 0],
    ['no color', { 'a.css': 'a { margin: 0 }', 'package.json': '{}' }, [], 2, /no color to check/],
    [
      'a limit',
      { 'a.css': 'a{'.repeat(300) + '}'.repeat(300), 'b.css': GOOD },
      [],
      2,
      /a.css: .*limit of 256/,
    ],
    ['a path that is not there', {}, ['nope'], 2, /no file or folder nope/],
    ['a glob with no match', { 'a.css': GOOD }, ['*.scss'], 2, /No file matches/],
    ['a misspelled flag', {}, ['--fromat', 'json'], 2, /Did you mean "--format"/],
    ['a flag with no value', {}, ['--format', '--fix'], 2, /needs a value/],
    ['a misspelled rule', {}, ['--rule', 'contarst=off'], 2, /Did you mean "contrast"/],
    ['a bad number', {}, ['--max-warnings', 'x'], 2, /whole number/],
    ['standard input with no name', {}, ['-'], 2, /--stdin-filename/],
    ['a report over a source', { 'a.css': GOOD }, ['-o', 'a.css'], 2, /would write over/],
    [
      'a misspelled config key',
      { 'truehue.config.json': '{ "ignore": [] }' },
      [],
      2,
      /truehue.config.json: .*Did you mean "ignores"/,
    ],
    [
      'a config that does not parse',
      { 'truehue.config.json': '{\n"a" 1 }' },
      [],
      2,
      /truehue.config.json:2:5/,
    ],
    [
      'a config that throws',
      { 'truehue.config.mjs': 'throw new Error("oops")' },
      [],
      2,
      /truehue.config.mjs: oops/,
    ],
  ];
  for (const [name, files, args, expected, message = /^$/] of rows) {
    it(`is ${expected} for ${name}`, async () => {
      const { status, stderr } = await run(files, args);
      assert.match(stderr, message);
      assert.equal(status, expected);
    });
  }
});

describe('finding files', () => {
  const tree = {
    '.gitignore': 'dist/\n*.gen.css',
    'src/.gitignore': '!kept.gen.css',
    ...Object.fromEntries(
      [
        'a.css',
        'a.min.css',
        'dist/b.css',
        'src/c.scss',
        'src/d.gen.css',
        'src/kept.gen.css',
        'node_modules/x/e.css',
      ].map((path) => [path, BAD]),
    ),
  };
  const filesIn = async (args: string[], cwd?: string): Promise<string[]> =>
    (await found(tree, args, { cwd })).map((line) => line.split(' ')[0]!);

  it('leaves out what git ignores, packages and minified copies', async () => {
    assert.deepEqual(await filesIn([]), ['a.css', 'src/c.scss', 'src/kept.gen.css']);
    assert.deepEqual(await filesIn([], 'src'), ['c.scss', 'kept.gen.css']);
  });

  it('takes what is asked for by name, once', async () => {
    assert.deepEqual(await filesIn(['dist', 'src/d.gen.css', './dist/b.css']), [
      'dist/b.css',
      'src/d.gen.css',
    ]);
  });

  it('expands globs', async () => {
    assert.deepEqual(await filesIn(['**/*.scss', '{a,z}.css']), ['a.css', 'src/c.scss']);
  });

  it('reads standard input in place of its file', async () => {
    assert.deepEqual(
      await found({ 'a.css': BAD }, ['-', '--stdin-filename', 'a.css'], { stdin: WARNED }),
      ['a.css clamped-channel'],
    );
  });

  it('goes on past files that cannot be read', () =>
    inFolder({ 'a.css': BAD, 'huge.css': '', 'data.json': '' }, async (cwd) => {
      symlinkSync('nowhere', join(cwd, 'link.css'));
      symlinkSync('a.css', join(cwd, 'twice.css'));
      symlinkSync('.', join(cwd, 'loop'));
      mkdirSync(join(cwd, 'folder.css'));
      for (const name of ['huge.css', 'data.json']) truncateSync(join(cwd, name), 65 * 1024 * 1024);
      const { findings } = JSON.parse(
        (await truehue(['lint', '-f', 'json'], { cwd })).stdout,
      ) as Result;
      assert.deepEqual(
        findings.map(({ file, message }) => `${file}: ${message.split('.')[0]}`),
        [
          'a.css: #1 is not a color',
          'huge.css: This file is larger than the limit of 64 MB',
          'link.css: This file cannot be read: it is not there',
        ],
      );
    }));
});

describe('the rest of the project', () => {
  it('checks the files that a resolver lists', async () => {
    const resolver = {
      version: '2025.10',
      resolutionOrder: [{ type: 'set', name: 'a', sources: [{ $ref: '../t/my%20set.json' }] }],
    };
    const files = {
      'r/a.resolver.json': JSON.stringify(resolver),
      't/my set.json': '{ "a": { "$value": "{b}" } }',
    };
    assert.deepEqual(await found(files, ['r']), ['t/my set.json broken-alias']);
  });

  it('knows the variables of imports, and reports nothing in them', async () => {
    const files = {
      'a.css': '@import "kit"; a { color: var(--kit); fill: var(--other) }',
      'node_modules/kit/package.json': '{ "exports": { ".": { "style": "./main.css" } } }',
      'node_modules/kit/main.css': `@import url(colors.css); ${BAD}`,
      'node_modules/kit/colors.css': ':root { --kit: red }',
    };
    assert.deepEqual(await found(files), ['a.css unknown-variable']);
  });

  it('looks further for the names that a single file lacks', async () => {
    const files = {
      'a.css': 'a { color: var(--brand); fill: var(--nope) }',
      'b.css': `:root { --brand: red } ${BAD}`,
      'c.json': '{ "c": { "$value": "{d}" } }',
      'd.json': '{ "d": { "$value": "#fff" } }',
    };
    assert.deepEqual(await found(files, ['a.css', 'c.json']), ['a.css unknown-variable']);
  });

  it('takes its config from above, with globs that start there', async () => {
    const config = `export default { tokens: ['t.css'], ignores: ['app/old.css'], rules: { 'raw-color': 'error' } }`;
    const files = {
      'truehue.config.mjs': config,
      't.css': GOOD + BAD,
      'app/a.css': 'a { color: #369 }',
      'app/old.css': BAD,
    };
    assert.deepEqual(await found(files, [], { cwd: 'app' }), ['a.css raw-color']);
    assert.deepEqual(await found(files, ['--rule', 'raw-color=off'], { cwd: 'app' }), []);
  });
});

describe('output', () => {
  it('has color only on a terminal that wants it', async () => {
    const hasColor = async (options: Surroundings): Promise<boolean> =>
      (await run({ 'a.css': BAD }, [], options)).stdout.includes('\x1b[');
    assert.equal(await hasColor({}), false);
    assert.equal(await hasColor({ columns: 80 }), true);
    assert.equal(await hasColor({ columns: 80, env: { NO_COLOR: '1' } }), false);
    assert.equal(await hasColor({ env: { FORCE_COLOR: '1' } }), true);
  });

  it('leaves out warnings with --quiet', async () => {
    assert.deepEqual(await found({ 'a.css': BAD + WARNED }, ['--quiet']), ['a.css invalid-color']);
  });

  it('goes to a file with --output', () =>
    inFolder({ 'a.css': BAD }, async (cwd) => {
      assert.equal(
        (await truehue(['lint', '-f', 'github', '-o', 'out/a.txt'], { cwd })).stdout,
        '',
      );
      assert.match(readFileSync(join(cwd, 'out/a.txt'), 'utf8'), /^::error file=a.css/);
    }));

  it('answers --help and --version', async () => {
    const { version } = JSON.parse(
      readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
    );
    assert.equal((await truehue(['--version'])).stdout, `${version}\n`);
    assert.match((await truehue(['lint', '--help'])).stdout, /--fix-dry-run/);
    assert.match((await truehue(['lnit'])).stderr, /Did you mean "lint"/);
  });

  it('reaches a pipe whole, from a real process', () => {
    const main = fileURLToPath(new URL('../../src/main.ts', import.meta.url));
    const args = ['--import', 'tsx', main, 'lint', '-f', 'json', '--stdin-filename', 'a.css'];
    const { status, stdout } = spawnSync(process.execPath, args, {
      input: BAD.repeat(1000),
      encoding: 'utf8',
    });
    assert.equal((JSON.parse(stdout) as Result).summary.errors, 1000);
    assert.equal(status, 1);
  });
});
