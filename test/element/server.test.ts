import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { recipe } from '../browsers/recipes.js';

test('both entry points load where there is no DOM, and give one class', async () => {
  assert.equal(typeof document, 'undefined');
  const unregistered = await import('../../src/element/index.js');
  const registered = await import('../../src/index.js');
  assert.deepEqual(Object.keys(unregistered), ['ColorInput']);
  assert.equal(registered.ColorInput, unregistered.ColorInput);
});

test('the manual’s page for Lit’s renderer has the field, its color and the inner input', async () => {
  const code = recipe('Server rendering').code.replace("'truehue'", "'./src/index.ts'");
  const args = ['--import', 'tsx', '--input-type=module', '-e', `${code}; console.log(page)`];
  const page = execFileSync(process.execPath, args, { encoding: 'utf8' });
  assert.match(
    page,
    /shadowrootmode="open".*Brand color.*<slot>.*gradient\(rgb\(0 102 204\).*<\/template>.*<input name="brand"/s,
  );
});

for (const [react, dom] of [
  ['react', 'react-dom'],
  ['react18', 'react-dom18'],
]) {
  test(`${react} renders the component’s props as attributes`, () => {
    const contents = `
      import { createElement } from 'react';
      import { renderToString } from 'react-dom/server';
      import { ColorInput } from './src/react/index.ts';
      const props = { value: 'red', className: 'a', noPicker: true, readOnly: false, minContrast: 3, 'aria-invalid': true, tokens: {}, onChange() {} };
      console.log(renderToString(createElement(ColorInput, props)));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: '.' },
      alias: { react, 'react-dom': dom },
      bundle: true,
      platform: 'node',
      write: false,
    });
    assert.equal(
      execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' }).trim(),
      '<color-input value="red" class="a" no-picker="" min-contrast="3" aria-invalid="true"></color-input>',
    );
  });
}
