/** Token files in a whole project, as the command reads them. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { lint, type Result } from '../../src/lint/index.js';
import { inFolder, truehue } from '../cli/support.js';
import { color, colors, json, rulesFound, sourcesOf, type Files } from '../lint/support.js';

function run(
  files: Files,
  ...args: string[]
): Promise<{ status: number | null; stdout: string; stderr: string }> {
  const texts = Object.fromEntries(sourcesOf(files).map(({ path, text }) => [path, text]));
  return inFolder(texts, (cwd) => truehue(['lint', ...args], { cwd }));
}

const pair = (card: string, text: string): object => colors({ card, 'card-foreground': text });
const gap = ($value: string): object => ({ $type: 'dimension', $value });

it('counts the tokens of every type, and the themes of a set with no color', async () => {
  const files = {
    'compact.tokens.json': { a: gap('4px'), b: gap('8px') },
    'roomy.tokens.json': { a: gap('8px') },
  };
  const { summary, findings } = await lint(sourcesOf(files), { rules: { 'theme-gap': 'warning' } });
  assert.deepEqual([summary.tokens, summary.colorTokens, summary.themes], [2, 0, 2]);
  assert.match(findings[0]!.message, /b is defined in compact, but not in roomy/);
  assert.match((await run(files)).stdout, /No problems \(2 files, 2 tokens in 2 themes\)/);
});

it('keeps the tokens of unrelated packages apart', async () => {
  const packages = {
    'a/package.json': {},
    'b/package.json': {},
    'a/tokens.json': colors({ card: '#fff' }),
  };
  assert.deepEqual(
    await rulesFound({ ...packages, 'b/tokens.json': colors({ 'card-foreground': '#eee' }) }),
    [],
  );
  assert.deepEqual(
    await rulesFound({ ...packages, 'b/tokens.json': colors({ 'card-foreground': '{card}' }) }),
    ['contrast'],
  );
});

it('makes no themes of a generated copy', async () => {
  const files = {
    'package.json': {},
    'tokens/a.json': pair('#fff', '#000'),
    'dist/dark.json': pair('#000', '#111'),
  };
  const { summary, findings } = JSON.parse((await run(files, '-f', 'json')).stdout) as Result;
  assert.deepEqual([summary.themes, findings], [1, []]);
});

it('reports drift, and nothing else, in a generated file', async () => {
  const built =
    '/* Do not edit directly, this file was auto-generated. */\n:root { --card: #fff; --card-foreground: #eee; --x: #12 }';
  const { stdout } = await run(
    { 'tokens.json': pair('#fff', '#000'), 'vars.css': built },
    '-f',
    'json',
  );
  const findings = (JSON.parse(stdout) as Result).findings.map(
    ({ rule, message }) => `${rule}: ${message}`,
  );
  assert.deepEqual(findings, [
    'drift: --card-foreground is #eee, but card-foreground is #000000 in tokens.json. Rebuild this file.',
  ]);
});

it('says why a named file gave no tokens, and nothing of a manifest', async () => {
  const files = {
    'a.json': { a: color('#fff') },
    'en.json': { save: 'Save' },
    'package.json': { name: 'a' },
  };
  const { status, stdout, stderr } = await run(files, 'a.json', 'en.json', 'package.json');
  assert.equal(status, 0);
  assert.match(stdout + stderr, /Found no tokens in en\.json: nothing there/);
  assert.doesNotMatch(Object.values(await run(files)).join(), /en\.json/);
});

it('says why a file that the config lists could not be read', async () => {
  const files = {
    'truehue.config.json': { tokens: ['lib'] },
    'lib/a.tokens.json': '{ "a": ',
    'src/a.css': ':root { --a: red }',
  };
  const { stdout, stderr } = await run(files, 'src');
  assert.match(stdout + stderr, /Could not read all of lib\/a\.tokens\.json.*ends too early/);
});

it('draws spacing, radii, type and shadows, with no way out of the style', async () => {
  const tokens = json({
    space: gap('12px'),
    radius: gap('6px'),
    body: { $type: 'typography', $value: { fontFamily: 'Noto Sans', fontSize: '2rem' } },
    low: { $type: 'shadow', $value: { color: '#000', offsetX: 0, offsetY: '1px' } },
    face: { $type: 'fontFamily', $value: 'a; background: url(x)' },
  });
  const { stdout } = await run(tokens, '-f', 'html');
  for (const style of [
    'width:12px',
    'border-radius:6px',
    'font-family:&#34;Noto Sans&#34;;font-size:2rem',
    'box-shadow:0 1px 0 0 #000000',
  ]) {
    assert.ok(stdout.includes(style), style);
  }
  assert.doesNotMatch(stdout, /style="[^"]*url\(/);
});

for (const [name, rule, stale] of [
  ['in which every value is stale', ':root { --card: red; --card-foreground: blue }', 2],
  ['under the project’s class', '.acme { --card: #fff; --card-foreground: blue }', 1],
]) {
  it(`reports drift in a generated file ${name}`, async () => {
    const built = `/* Do not edit directly, this file was auto-generated. */\n${rule}`;
    const files = { 'tokens.json': pair('#fff', '#000'), 'vars.css': built };
    const { findings } = JSON.parse((await run(files, '-f', 'json')).stdout) as Result;
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      Array(stale).fill('drift'),
    );
  });
}
