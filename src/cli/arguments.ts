import { parseArgs } from 'node:util';
import { didYouMean } from '../lint/schema.js';
import { UsageError } from '../workspace/errors.js';

export type Flags<Name extends string> = Readonly<
  Record<Name, { readonly type: 'string' | 'boolean'; readonly short?: string }>
>;

export interface Arguments<Name extends string> {
  readonly operands: string[];
  has(name: Name): boolean;
  /** The last value that an option was given. */
  get(name: Name): string | undefined;
  all(name: Name): string[];
}

/** Node's strict mode would refuse `--max-warnings -1`, and knows no "did you mean". */
export function parseArguments<Name extends string>(
  args: readonly string[],
  options: Flags<Name>,
): Arguments<Name> {
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const operands = new Map<number, string>();
  const given: [name: string, value: string][] = [];
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    const written = args[token.index]!;
    if (token.kind === 'positional' || !/^--?[a-z]/i.test(written)) {
      operands.set(token.index, written);
      continue;
    }
    const { name, rawName, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((key) => `--${key}`);
      const hint = didYouMean(rawName, known) || ' See truehue --help.';
      throw new UsageError(`There is no option ${rawName}.${hint}`);
    }
    const value = written.startsWith(`${rawName}=`)
      ? written.slice(rawName.length + 1)
      : token.value;
    if (options[name as Name].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`--${name} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw new UsageError(`--${name} needs a value.`);
    }
    given.push([name, value ?? '']);
  }
  const all = (name: Name): string[] =>
    given.filter(([key]) => key === name).map(([, value]) => value);
  return {
    operands: [...operands.values()],
    all,
    has: (name) => all(name).length > 0,
    get: (name) => all(name).at(-1),
  };
}

/** `value`, if it is one of the choices. */
export function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const hint = didYouMean(value, choices) || ` Choose from ${choices.join(', ')}.`;
  throw new UsageError(`There is no ${what} "${value}".${hint}`);
}
