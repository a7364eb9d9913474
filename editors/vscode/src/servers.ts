/** Which truehue a folder gets. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The program of a truehue package, if that is recent enough to have the server. */
function programOf(folder: string): string | undefined {
  try {
    const { bin, dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const program = join(folder, bin.truehue);
    return dependencies['vscode-languageserver'] && existsSync(program)
      ? realpathSync(program)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The nearest that is installed, as `npx truehue` would find it. */
export function installedFor(folder: string): string | undefined {
  const own = join(folder, 'node_modules', 'truehue');
  if (existsSync(own)) return programOf(own);
  return dirname(folder) === folder ? undefined : installedFor(dirname(folder));
}
