import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { diagnosticOf } from '../../src/lsp/diagnostics.js';
import { inFolder, truehue, write } from '../cli/support.js';
import { PROJECT, TAILWIND } from './samples.js';
import { inEditor, type Editor } from './support.js';
import { TEXTS } from './texts.js';

const SEED = Number(process.env.SEED ?? 13);
const RUNS = Number(process.env.RUNS ?? 8);

const PATHS = Object.keys(TEXTS);
const SETTINGS = /^(\.gitignore|truehue\.config\.json)$/;

/** Now and then a text is cut short, as it is while one types. */
const textFor = (path: string) =>
  fc
    .tuple(fc.constantFrom(...TEXTS[path]!), fc.integer({ min: -900, max: 100 }))
    .map(([text, share]) =>
      share < 0 || SETTINGS.test(path) ? text : text.slice(0, (text.length * share) / 100),
    );

const step = fc.constantFrom(...PATHS).chain((path) =>
  fc.record({
    path: fc.constant(path),
    text: textFor(path),
    action: SETTINGS.test(path)
      ? fc.constantFrom('write', 'delete')
      : fc.constantFrom('type', 'type', 'type', 'write', 'write', 'delete', 'close'),
  }),
);

const project = fc.record(
  Object.fromEntries(PATHS.map((path) => [path, fc.constantFrom(...TEXTS[path]!)])),
  {
    requiredKeys: [],
  },
);

/** Whatever the seed, one series has an alias break and mend by way of another file. */
const ALIASES: [Record<string, string>, { path: string; text: string; action: string }[]] = [
  { 'tokens.json': TEXTS['tokens.json']![0]! },
  [
    { action: 'type', path: 'tokens.json', text: TEXTS['tokens.json']![2]! },
    { action: 'write', path: 'more.tokens.json', text: TEXTS['more.tokens.json']![0]! },
    { action: 'delete', path: 'more.tokens.json', text: '' },
  ],
];

/** The command, on a copy in which everything is saved. */
function freshDiagnostics(files: Record<string, string>) {
  return inFolder(files, async (cwd) => {
    const { stdout, stderr } = await truehue(['lint', '--format=json'], { cwd });
    assert.ok(stdout, stderr);
    return JSON.parse(stdout).findings.map((finding) => {
      const { range, severity, code, message } = diagnosticOf(finding);
      return JSON.stringify([finding.file, range, severity, code, message]);
    });
  });
}

function shownIn({ diagnostics }: Editor) {
  return [...diagnostics].flatMap(([file, list]) =>
    list.map(({ range, severity, code, message }) =>
      JSON.stringify([file, range, severity, code, message]),
    ),
  );
}

test('after any edits, creations and deletions, the diagnostics are those of a fresh run', async () => {
  const rules = new Set();
  await fc.assert(
    fc.asyncProperty(
      project,
      fc.array(step, { minLength: 1, maxLength: 30, size: 'max' }),
      (start, steps) =>
        inEditor(start, async (editor) => {
          const disk = { ...start };
          for (const { action, path, text } of steps) {
            const wasThere = existsSync(join(editor.cwd, path));
            if (action === 'type') await editor.type(path, text);
            else if (action === 'close') await editor.close(path);
            else if (action === 'write') {
              write(editor.cwd, { [path]: (disk[path] = text) });
              await editor.tell(path, wasThere ? 'changed' : 'created');
            } else {
              delete disk[path];
              rmSync(join(editor.cwd, path), { force: true });
              await editor.tell(path, 'deleted');
            }
            // The answer to this comes after those to all that went before.
            await editor.type('idle.css', '');
            const fresh = await freshDiagnostics({ ...disk, ...Object.fromEntries(editor.texts) });
            assert.deepEqual(shownIn(editor).sort(), fresh.sort());
            for (const one of fresh) rules.add(JSON.parse(one)[3]);
          }
          assert.deepEqual(editor.messages, []);
        }),
    ),
    { seed: SEED, numRuns: RUNS + 1, examples: [ALIASES] },
  );
  for (const rule of ['contrast', 'unknown-variable', 'raw-color', 'broken-alias', 'syntax'])
    assert.ok(rules.has(rule), `No project had a finding of ${rule}.`);
});

for (const files of [PROJECT, TAILWIND]) {
  test(`every request is answered anywhere in a half-typed ${Object.keys(files)[0]} and its neighbors`, () =>
    inEditor(files, async (editor) => {
      await editor.type('idle.css', '');
      const { faults } = editor;
      const cut = fc.record({
        path: fc.constantFrom(...Object.keys(files)),
        at: fc.nat(400),
        length: fc.constantFrom(0, 1, 5, 1000),
        typed: fc.constantFrom('', '"', '{', '(', 'var(--', '$', '@', '\\', '\0', '/*', '<', '`${'),
      });
      await fc.assert(
        fc.asyncProperty(cut, async ({ path, at, length, typed }) => {
          const whole = files[path];
          const head = whole.slice(0, at % whole.length) + typed;
          await editor.type(path, head + whole.slice((at % whole.length) + length));
          const position = editor.documentOf(path).positionAt(head.length);
          const params = { position, range: { start: position, end: position }, newName: 'next' };
          const more = {
            context: { diagnostics: [] },
            color: { red: 1, green: 0, blue: 0, alpha: 1 },
          };
          for (const method of [
            'hover',
            'completion',
            'definition',
            'references',
            'codeAction',
            'documentColor',
            'colorPresentation',
            'prepareRename',
            'rename',
          ]) {
            const refusal = await editor.ask(method, path, '', { ...params, ...more }).then(
              () => undefined,
              (error) => error,
            );
            if (refusal) assert.equal(refusal.code, -32803, refusal.message);
          }
          await editor.type(path, whole);
          assert.deepEqual([editor.messages, editor.faults], [[], faults]);
        }),
        { seed: SEED, numRuns: RUNS * 8 },
      );
    }));
}
