/** Reads JavaScript and TypeScript, without running them. */
import type { Facts } from '../facts.js';
import { NONE, type Log } from '../model.js';
import { extensionOf } from '../paths.js';
import { parsable, type Input } from '../source.js';
import { mayHoldStyles, mayHoldTheme } from './hints.js';
import { importsIn } from './imports.js';
import { variablesIn } from './variables.js';

/** Others' code is often large, and all that it lends is the names of its variables. */
function isOnlySkimmed({ origin, context }: Input): boolean {
  return context === true && origin !== undefined;
}

export async function readScript(file: Input, log: Log): Promise<Facts> {
  const { text, path } = file;
  const loads = importsIn(text);
  if (
    isOnlySkimmed(file) ||
    /\.d\.[cm]?ts$/.test(path) ||
    !(mayHoldStyles(text) || mayHoldTheme(text, file))
  )
    return { file, log, loads, styles: NONE, ...variablesIn(text) };

  const [{ Gathering }, { readProgram }] = await Promise.all([
    import('./gathering.js'),
    import('./program.js'),
  ]);
  const into = new Gathering(file, log);
  for (const load of loads) into.loads.push(load);
  const tree = await readProgram({ text: parsable(text), start: 0 }, extensionOf(path), into);
  const facts = await into.finish();
  if (!tree || !mayHoldTheme(text, file)) return facts;
  return { ...facts, module: (await import('./module.js')).moduleOf(tree, into.scope) };
}
