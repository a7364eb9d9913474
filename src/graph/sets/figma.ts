/** Figma's variables: a theme takes one mode from each collection. */
import { groupBy, product, productSize } from '../../read/collections.js';
import { MAX_THEMES } from '../../read/limits.js';
import type { Log, Sheet, SystemPlan } from '../../read/model.js';
import { stemOf } from '../../read/paths.js';
import type { Collection, Mode } from '../../read/tokens/figma/collections.js';
import { readModes } from '../../read/tokens/figma/variables.js';
import type { Pointers } from '../../read/tokens/pointer.js';
import { declaredTheme } from '../themes/declared.js';
import { noteTooManyThemes } from './limit.js';

/** Nobody lists these themes, so past this many, each mode is tried with the others at their defaults. */
const MOST_COMBINATIONS = 64;

interface Choice {
  readonly name?: string;
  readonly sheets: readonly Sheet[];
}

export function readFigma(
  collections: readonly Collection[],
  pointers: Pointers,
  log: Log,
): SystemPlan {
  const sheets = readModes(collections, pointers, log);
  const axes = axesOf(collections, sheets);
  const usual = axes.map(([first]) => first!);
  let picks =
    productSize(axes) <= MOST_COMBINATIONS
      ? product(axes)
      : [
          usual,
          ...axes.flatMap((axis, i) =>
            axis.slice(1, MAX_THEMES + 1).map((other) => usual.with(i, other)),
          ),
        ];
  const { file } = collections[0]!.node;
  if (picks.length > MAX_THEMES) {
    noteTooManyThemes(axes.flat().length - axes.length + 1, { file, start: 0, end: 1 }, log);
    picks = [usual];
  }
  const themes = picks.map((choices) =>
    declaredTheme(
      choices.flatMap(({ name }) => name ?? []).join('/'),
      choices.flatMap((choice) => choice.sheets),
    ),
  );
  return { name: stemOf(file.path), sheets: [...sheets.values()], themes, extent: 'closed' };
}

/** Collections whose modes have the same names switch together. */
function axesOf(collections: readonly Collection[], sheets: ReadonlyMap<Mode, Sheet>): Choice[][] {
  const heirs = groupBy(
    collections.flatMap(({ name, modes }) => modes.map((mode) => ({ collection: name, mode }))),
    ({ mode }) => mode.parent ?? '',
  );
  /** The choice, and those that extended collections make of it. */
  const withHeirs = (choice: Choice, modes: readonly Mode[], depth = 0): Choice[] => [
    choice,
    ...modes
      .flatMap(({ id }) => (id && depth < 4 ? (heirs.get(id) ?? []) : []))
      .flatMap(({ collection, mode }) =>
        withHeirs(
          { name: `${collection}/${mode.name}`, sheets: [...choice.sheets, sheets.get(mode)!] },
          [mode],
          depth + 1,
        ),
      ),
  ];
  const own = collections.filter(({ modes }) => modes.every(({ parent }) => parent === undefined));
  const keyOf = ({ modes }: Collection): string =>
    modes.length > 1
      ? modes
          .map(({ name }) => name.toLowerCase())
          .sort()
          .join('\n')
      : '';
  return [...groupBy(own, keyOf)].map(([key, alike]) => {
    const positions = groupBy(
      alike.flatMap(({ modes }) => modes),
      ({ name }) => key && name.toLowerCase(),
    );
    return [...positions.values()].flatMap((modes) =>
      withHeirs(
        { name: key ? modes[0]!.name : undefined, sheets: modes.map((mode) => sheets.get(mode)!) },
        modes,
      ),
    );
  });
}
