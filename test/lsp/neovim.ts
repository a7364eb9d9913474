import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { inFolder } from '../cli/support.js';

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const FILES = {
  'theme.css':
    ':root { --text: #222222; --paper: #ffffff; }\n.dark { --text: #eeeeee; --paper: #111111; }\n',
  'card.css': '/* é🎨 */ .card { color: var(--txet); background: var(--paper); }\n',
};

test('Neovim shows diagnostics, a hover, a quick fix and a rename', () =>
  inFolder(FILES, async (cwd) => {
    const server = [
      process.execPath,
      '--import',
      import.meta.resolve('tsx'),
      at('../../src/main.ts'),
      'lsp',
    ];
    const state = join(cwd, '.git');
    const { error, status, stdout, stderr } = spawnSync(
      'nvim',
      ['--headless', '--clean', '-n', '-c', 'lua dofile(vim.env.SCRIPT)'],
      {
        cwd,
        encoding: 'utf8',
        timeout: 300_000,
        env: {
          ...process.env,
          SCRIPT: at('neovim.lua'),
          TRUEHUE: JSON.stringify(server),
          XDG_CACHE_HOME: state,
          XDG_STATE_HOME: state,
        },
      },
    );
    assert.equal(error, undefined, 'This test needs Neovim 0.7 or later, as nvim on the PATH.');
    assert.equal(status, 0, stdout + stderr);
    assert.deepEqual(JSON.parse(stdout), {
      first: [['unknown-variable'], '--txet'],
      fixed: 0,
      hover: '`--text`\n\n- default: `#222222`\n- dark: `#eeeeee`',
      renamed: [
        0,
        ...Object.values(FILES).map((text) => text.replace(/--(text|txet)/g, '--ink').trim()),
      ],
      unsaved: ['contrast'],
    });
  }));
