/** Times the built command on TSX components, beside ESLint with typescript-eslint's parser. */
import { rmSync } from 'node:fs';
import { project } from './components/fixtures.js';
import { at, folder, measure, row, scratch, TRUEHUE, type Job } from './timing.js';

const ESLINT_CONFIG = `import { createRequire } from 'node:module';
const parser = createRequire(${JSON.stringify(at('../package.json'))})('@typescript-eslint/parser');
export default [{ files: ['**/*.tsx'], languageOptions: { parser }, rules: { 'no-console': 'warn' } }];
`;

function truehue(cwd: string, runs: number, ...node: string[]): Job {
  // The three faults show that each way of styling was read.
  return {
    cwd,
    args: [...node, TRUEHUE, 'lint'],
    runs,
    expect: /\b3 warnings/,
  };
}

try {
  const small = folder('small', project(1500));
  const eslint: Job = {
    cwd: folder('peer', { ...project(1500), 'eslint.config.mjs': ESLINT_CONFIG }),
    args: [at('../node_modules/eslint/bin/eslint.js'), 'src'],
    runs: 5,
    expect: /1500 warnings/,
  };
  row(
    '1,500 TSX components: truehue, ESLint',
    measure(truehue(small, 9), eslint),
    'half of them with colors',
  );

  const heap = '--max-old-space-size=1024';
  const large = folder('large', project(15_000));
  row(
    '1 GB heap: 1,500, 15,000 components',
    measure(truehue(small, 3, heap), truehue(large, 3, heap)),
    'the job grows 10x',
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
