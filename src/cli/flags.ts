import { rules } from '../lint/rules/index.js';
import type { Config, Level, Preset } from '../lint/types.js';
import { UsageError } from '../workspace/errors.js';
import { oneOf, type Arguments } from './arguments.js';

/** Flags go before the config, and before its overrides too. A rule keeps its options. */
export function withFlags(config: Config, args: Arguments): Config {
  const preset = args.get('--preset');
  const names = rules.map(({ name }) => name);
  const levels = args.all('--rule').map((text) => {
    const [, name, level] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!name)
      throw new UsageError(`--rule takes NAME=LEVEL, such as contrast=error, not "${text}".`);
    return [
      oneOf('rule', name, names),
      oneOf<Level>('level', level!, ['off', 'warning', 'warn', 'error']),
    ];
  });
  return {
    ...config,
    preset:
      preset === undefined
        ? config.preset
        : oneOf<Preset>('preset', preset, ['recommended', 'strict']),
    overrides:
      levels.length === 0
        ? config.overrides
        : [...(config.overrides ?? []), { files: ['**'], rules: Object.fromEntries(levels) }],
  };
}
