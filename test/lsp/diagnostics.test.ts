import assert from 'node:assert/strict';
import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { truehue, write } from '../cli/support.js';
import { inEditor } from './support.js';

const THEME = ':root { --color-ink: #222; }';
const USER = 'a { color: var(--color-ink); }';
const WRONG = 'a { color: #12345; }';

test('reports on files that are not open', () =>
  inEditor({ 'a.css': `\n${WRONG}` }, async (editor) => {
    await editor.shows('a.css invalid-color');
    const [{ range, severity, source }] = editor.diagnostics.get('a.css')!;
    assert.deepEqual([editor.textAt('a.css', range), severity, source], ['#12345', 1, 'truehue']);
  }));

test('follows unsaved text into other files, and forgets it on closing', () =>
  inEditor({ 'theme.css': THEME, 'a.css': USER }, async (editor) => {
    await editor.type('theme.css', THEME.replace('ink', 'inky'));
    assert.deepEqual(editor.faults, ['a.css unknown-variable']);
    await editor.close('theme.css');
    await editor.shows();
  }));

test('checks a file that was never saved, but not one that git ignores', () =>
  inEditor({ '.gitignore': 'out', 'a.css': THEME }, async (editor) => {
    await editor.type('new/b.css', WRONG);
    await editor.type('out/c.css', WRONG);
    assert.deepEqual(editor.faults, ['new/b.css invalid-color']);
    await editor.close('new/b.css');
    await editor.shows();
  }));

test('counts columns in UTF-16, after any kind of line break and a byte-order mark', () =>
  inEditor(
    { 'a.css': '\uFEFFb { color: #1 }\r\n\r/* 🎨 */ a { color: #12345 }' },
    async (editor) => {
      await editor.shows('a.css invalid-color', 'a.css invalid-color');
      assert.deepEqual(
        editor.diagnostics.get('a.css')!.map(({ range }) => range.start),
        [
          { line: 0, character: 11 },
          { line: 2, character: 20 },
        ],
      );
    },
  ));

for (const watches of [true, false]) {
  test(`follows the disk and the config when the ${watches ? 'editor' : 'server'} watches`, () =>
    inEditor(
      { 'a.css': WRONG },
      async (editor) => {
        const tell = (...args: Parameters<typeof editor.tell>) => watches && editor.tell(...args);
        await editor.shows('a.css invalid-color');
        write(editor.cwd, { 'deep/er/b.css': WRONG });
        await tell('deep', 'created');
        await editor.shows('a.css invalid-color', 'deep/er/b.css invalid-color');
        renameSync(join(editor.cwd, 'deep'), join(editor.cwd, 'far'));
        await tell('deep', 'deleted');
        await editor.shows('a.css invalid-color', 'far/er/b.css invalid-color');
        write(editor.cwd, { 'far/er/b.css': THEME });
        await tell('far/er/b.css', 'changed');
        await editor.shows('a.css invalid-color');
        write(editor.cwd, { 'truehue.config.json': '{ "rules": { "invalid-color": "off" } }' });
        await tell('truehue.config.json', 'created');
        await editor.shows();
        rmSync(join(editor.cwd, 'truehue.config.json'));
        await tell('truehue.config.json', 'deleted');
        await editor.shows('a.css invalid-color');
      },
      { watches },
    ));
}

test('marks the place of a mistake in the config, says so once, and recovers', () =>
  inEditor({ 'a.css': WRONG, 'truehue.config.json': '{\n  "rules": ]' }, async (editor) => {
    await editor.type('a.css');
    await editor.type('a.css', `${WRONG} `);
    assert.deepEqual(editor.faults, ['truehue.config.json unusable']);
    assert.deepEqual(editor.diagnostics.get('truehue.config.json')![0]!.range.start, {
      line: 1,
      character: 11,
    });
    assert.equal(editor.messages.length, 1);
    write(editor.cwd, { 'truehue.config.json': '{}' });
    await editor.tell('truehue.config.json', 'changed');
    await editor.shows('a.css invalid-color');
  }));

test('honours the baseline as it changes', () =>
  inEditor({ 'a.css': WRONG }, async (editor) => {
    await editor.shows('a.css invalid-color');
    await truehue(['lint', '--update-baseline'], { cwd: editor.cwd });
    await editor.tell('truehue.baseline.json', 'created');
    await editor.shows();
    await editor.type('a.css', `b { color: #1 }\n\n${WRONG}`);
    assert.deepEqual(
      editor.diagnostics.get('a.css')!.map(({ range }) => editor.textAt('a.css', range)),
      ['#1'],
    );
    write(editor.cwd, { 'truehue.baseline.json': '{ "version": 99 }' });
    await editor.tell('truehue.baseline.json', 'changed');
    await editor.shows('truehue.baseline.json unusable');
  }));

test('gives each folder its own config, and follows folders that come and go', () =>
  inEditor(
    {
      'one/a.css': WRONG,
      'two/a.css': WRONG,
      'two/truehue.config.json': '{ "rules": { "invalid-color": "warning" } }',
      'three/a.css': WRONG,
    },
    async (editor) => {
      await editor.shows('one/a.css invalid-color', 'two/a.css invalid-color');
      assert.deepEqual(
        ['one', 'two'].map((name) => editor.diagnostics.get(`${name}/a.css`)![0]!.severity),
        [1, 2],
      );
      await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
        event: { added: [{ uri: editor.uriOf('three') }], removed: [{ uri: editor.uriOf('one') }] },
      });
      await editor.shows('three/a.css invalid-color', 'two/a.css invalid-color');
    },
    { folders: ['one', 'two'] },
  ));

test('checks a file outside every folder, with its project behind it', () =>
  inEditor(
    { 'theme.css': THEME, 'b.css': WRONG, 'src/a.css': USER.replace('ink', 'inkk') },
    async (editor) => {
      await editor.type('src/a.css');
      assert.deepEqual(editor.faults, ['src/a.css unknown-variable']);
      await editor.close('src/a.css');
      await editor.shows();
    },
    { folders: [] },
  ));

test('names files as the editor does in a folder that is a link', () =>
  inEditor(
    { 'real/a.css': WRONG },
    async (editor) => {
      symlinkSync('real', join(editor.cwd, 'link'));
      await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
        event: { added: [{ uri: editor.uriOf('link') }], removed: [] },
      });
      await editor.shows('link/a.css invalid-color');
      await editor.type('link/a.css', THEME);
      assert.deepEqual(editor.faults, []);
    },
    { folders: [] },
  ));

const SCRIPT = `import { writeFileSync } from 'node:fs';
writeFileSync(new URL('ran', import.meta.url), '');
export default {};`;

for (const [name, options, runs] of [
  ['a trusted folder', {}, true],
  ['an untrusted folder', { untrusted: true }, false],
  ['a file outside the workspace', { folders: [] }, false],
] as const) {
  test(`${runs ? 'runs' : 'does not run'} the script config of ${name}`, () =>
    inEditor(
      { 'a.css': WRONG, 'truehue.config.mjs': SCRIPT },
      async (editor) => {
        await editor.type('a.css');
        assert.deepEqual(editor.faults, ['a.css invalid-color']);
        assert.equal(existsSync(join(editor.cwd, 'ran')), runs);
      },
      options,
    ));
}
