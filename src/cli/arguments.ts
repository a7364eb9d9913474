import { didYouMean } from '../lint/schema.js';
import { UsageError } from '../workspace/errors.js';

export interface Flags {
  readonly switches: readonly string[];
  /** Those that take a value. */
  readonly options: readonly string[];
  readonly short: Readonly<Record<string, string>>;
}

export interface Arguments {
  readonly operands: string[];
  has(name: string): boolean;
  /** The last value that an option was given. */
  get(name: string): string | undefined;
  all(name: string): string[];
}

export function parseArguments(
  args: readonly string[],
  { switches, options, short }: Flags,
): Arguments {
  const operands: string[] = [];
  const given: [name: string, value: string][] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i]!;
    if (arg === '--') {
      for (const rest of args.slice(i + 1)) operands.push(rest);
      break;
    }
    const [, flag, inline] = /^(--?[a-z][^=]*)(?:=(.*))?$/is.exec(arg) ?? [];
    if (flag === undefined) {
      operands.push(arg);
      continue;
    }
    const name = short[flag] ?? flag;
    if (switches.includes(name)) {
      if (inline !== undefined) throw new UsageError(`${name} takes no value.`);
      given.push([name, '']);
    } else if (options.includes(name)) {
      const value = inline ?? args[++i];
      if (!value || (inline === undefined && value.startsWith('--')))
        throw new UsageError(`${name} needs a value.`);
      given.push([name, value]);
    } else {
      throw new UsageError(
        `There is no option ${flag}.${didYouMean(flag, [...switches, ...options]) || ' See truehue --help.'}`,
      );
    }
  }
  const all = (name: string): string[] =>
    given.filter(([key]) => key === name).map(([, value]) => value);
  return { operands, all, has: (name) => all(name).length > 0, get: (name) => all(name).at(-1) };
}

/** `value`, if it is one of the choices. */
export function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const hint = didYouMean(value, choices) || ` Choose from ${choices.join(', ')}.`;
  throw new UsageError(`There is no ${what} "${value}".${hint}`);
}
