import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findingsIn, inFolder, truehue, type Files } from '../cli/support.js';
import { four, INDEX_CSS, THEMED, three } from './support.js';

describe('the command, on Tailwind', () => {
  it('reads an installed preset, and runs no config', () => {
    const files = {
      ...three(
        `import preset from '@acme/ui/preset';
        require('node:fs').writeFileSync(__dirname + '/ran', '');
        export default { presets: [preset] };`,
        'bg-brand text-brnad',
      ),
      'node_modules/@acme/ui/package.json':
        '{ "exports": { "./preset": { "import": "./dist/a.js" } } }',
      'node_modules/@acme/ui/dist/a.js':
        "import { colors } from './colors.js'; export default { theme: { extend: { colors } } };",
      'node_modules/@acme/ui/dist/colors.js':
        "export const colors = { brand: '#369', bad: '#12345' };",
    };
    return inFolder(files as Files, async (cwd) => {
      for (const args of [[], ['--untrusted'], ['a.html']])
        assert.deepEqual(await findingsIn(cwd, ...args), ['a.html unknown-variable']);
      assert.equal(existsSync(join(cwd, 'ran')), false);
    });
  });

  it('says the same with Tailwind installed as without', async () => {
    const files = four(THEMED, 'bg-paper text-slate-800 ring-inkk fill-[#000]') as Files;
    const installed = {
      'node_modules/tailwindcss/package.json': '{ "style": "index.css" }',
      'node_modules/tailwindcss/index.css': INDEX_CSS,
    };
    const report = (all: Files) =>
      inFolder(all, async (cwd) =>
        JSON.parse((await truehue(['lint', '--format=json'], { cwd })).stdout),
      );
    const without = await report(files);
    assert.equal(without.findings.length, 3);
    assert.deepEqual(await report({ ...files, ...installed }), without);
  });

  it('fixes a class in each of its hosts, and keeps every other byte', () => {
    const filesWith = (name: string): Files => ({
      'app.css': `@import "tailwindcss";\r\n@theme { --color-brand: #336699 }\r\na { @apply p-2  md:${name}; }\r\n`,
      'a.html': `<p class='é ${name}\tp-2'>Text</p>`,
      'A.tsx': `export const A = (p) => <p className={cn(\`p-2 ${name}!\`, p.on && "underline")} />;`,
      'A.vue': `<template><p :class="['${name}']">Text</p></template>`,
    });
    return inFolder(filesWith('bg-[#336699]'), async (cwd) => {
      await truehue(['lint', '--fix'], { cwd });
      for (const [path, text] of Object.entries(filesWith('bg-brand')))
        assert.equal(readFileSync(join(cwd, path), 'utf8'), text);
    });
  });

  it('makes no fix where a theme or an element gives the variable another value', async () => {
    for (const [css, classes] of [
      ['.dark { --color-brand: #9cf } .dark { --color-white: #000 }', ''],
      ['', '[--color-brand:red] [--color-white:red]'],
    ]) {
      const files = {
        ...four(`@theme { --color-brand: #336699 } ${css}`, 'bg-[#336699] text-[#fff]'),
        'b.html': `<div class="${classes}">Text</div>`,
      } as Files;
      await inFolder(files, async (cwd) => {
        await truehue(['lint', '--fix'], { cwd });
        assert.equal(readFileSync(join(cwd, 'a.html'), 'utf8'), files['a.html']);
      });
    }
  });
});
