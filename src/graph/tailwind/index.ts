/** Turns what Tailwind compiles into the plain CSS that it comes to. */
import type { Block, Facts, Statement } from '../../read/facts.js';

/** Known even where Tailwind is not installed. */
const DEFINED = ['--tw-*', '--color-*-*0', '--color-white', '--color-black'];

function plain(part: Block | Statement): Block | Statement {
  if (part.kind !== 'block' || part.directive?.name !== 'theme') return part;
  const definitions = part.definitions.filter(({ name }) => !name.endsWith('*'));
  return { ...part, selectors: [':root'], layer: ['theme'], directive: undefined, definitions };
}

/** The same files, in the same order. */
export async function withTailwind(facts: readonly Facts[]): Promise<readonly Facts[]> {
  return facts.map((one) => {
    if (!/@theme\b|["']tailwindcss["'/]/.test(one.file.text)) return one;
    const styles = one.styles.map((style) => ({ ...style, parts: style.parts.map(plain) }));
    return { ...one, styles, sets: [...one.sets, ...DEFINED] };
  });
}
