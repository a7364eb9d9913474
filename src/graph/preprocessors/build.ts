/** Turns Sass and Less into the CSS that they come to, with or without a compiler. */
import { append } from '../../read/collections.js';
import { hasUnknown, patternOf } from '../../read/css/unknown.js';
import type { Facts, Style } from '../../read/facts.js';
import { NONE, type Definition } from '../../read/model.js';
import type { Input } from '../../read/source.js';
import type { Links } from '../pages/links.js';
import type { Bindings } from './bindings.js';
import { excerptsAmong, setsFinder } from './editions.js';
import { lessBuilder } from './less/index.js';
import type { Output } from './output.js';
import { sassBuilder } from './sass/index.js';
import { isLess, isSource, Sources } from './sources.js';

function customPropertiesOf({ parts }: Style): Definition[] {
  const definitions = parts.flatMap((part) => (part.kind === 'block' ? part.definitions : NONE));
  return definitions.filter(({ name }) => name.startsWith('--'));
}

/** Gives the files with their Sass and Less as `written`, and a `built` style after each entry. */
export async function build(
  facts: readonly Facts[],
  links: Links,
  bindings: Bindings,
): Promise<Facts[]> {
  const sources = new Sources(facts, links);
  const [sass, less] = [sassBuilder(sources, bindings), lessBuilder(sources, bindings)];
  const inputs = new Set(facts.map(({ file }) => file));
  const isCompiled = sources.entries().some(({ file }) => file.compiled);
  const readCompiled = isCompiled && (await import('./compiled.js')).compiledReader(sources);
  const setsOf = setsFinder(facts);
  const outputs = new Map<Style, Output>();
  const sets = new Map<Input, string[]>();
  for (const entry of sources.entries()) {
    const { file } = entry;
    const { seen, finals, output: own } = (isLess(entry) ? less : sass)(entry);
    bindings.end(seen, own ? finals : new Set());
    const compiled = file.compiled?.find(
      ({ start, files }) => start === entry.source.start && files.every((one) => inputs.has(one)),
    );
    const output = (compiled && readCompiled && (await readCompiled(entry, compiled, own))) || own;
    if (output) outputs.set(entry, output);
    // Of an entry that was given up on, only the names are known.
    const names = output
      ? setsOf(output)
      : [...seen].flatMap(customPropertiesOf).map(({ name }) => patternOf(name));
    for (const name of names) append(sets, file, name);
  }
  const reached = new Set<Definition>();
  for (const { items } of outputs.values())
    for (const item of items) if (item.kind === 'declaration') reached.add(item.written);
  for (const { entry } of excerptsAmong([...outputs.values()], facts, sources))
    outputs.delete(entry);

  return facts.map((one) => {
    const own = one.styles.filter(isSource);
    if (own.length === 0) return one;
    // A name that is put together is no longer a guess once it has been built.
    const composed = own.flatMap(customPropertiesOf).filter(({ name }) => hasUnknown(name));
    const settled = new Set(composed.map(({ name }) => patternOf(name)));
    for (const definition of composed)
      if (!reached.has(definition)) settled.delete(patternOf(definition.name));
    const styles = one.styles.flatMap((style): Style[] => {
      const built = outputs.get(style)?.style(bindings);
      return built ? [style, built] : [style];
    });
    const kept = one.sets.filter((name) => !settled.has(name));
    return { ...one, styles, sets: [...kept, ...(sets.get(one.file) ?? NONE)] };
  });
}
