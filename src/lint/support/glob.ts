import picomatch from 'picomatch/posix.js';

/**
 * A test for paths. As in `.gitignore`, a pattern takes in all that is below what it matches, one
 * with no slash matches in any folder, and a later `!pattern` takes files back out.
 */
export function glob(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns
    .filter((pattern) => pattern.replace(/^!/, '') !== '')
    .map((pattern) => {
      const isNegated = pattern.startsWith('!');
      const written = pattern.slice(isNegated ? 1 : 0).replace(/(?<=.)\/$/, '');
      const body = written.includes('/') ? written.replace(/^\.?\//, '') || '**' : `**/${written}`;
      return { isNegated, matches: picomatch([body, `${body}/**`], { dot: true }) };
    });
  return (path) => tests.findLast(({ matches }) => matches(path))?.isNegated === false;
}
