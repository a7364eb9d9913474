/** Tokens Studio: sets in one file or in a folder, with `$themes` and `$metadata`. */
import { closest } from '../../color/closest.js';
import { groupBy, product, productSize } from '../../read/collections.js';
import { isObject, textOf, type DataNode } from '../../read/data/node.js';
import { MAX_THEMES, tooManyThemes } from '../../read/limits.js';
import { type Log, type Sheet, type SystemPlan } from '../../read/model.js';
import { declaredTheme } from '../themes/declared.js';
import { inferThemes } from '../themes/infer.js';
import { excerpt } from '../../read/words.js';

/** How many aliases it takes to tell how a file writes them. */
const SAMPLE = 200;

export function hasStudioKeys({ data }: DataNode): boolean {
  return (
    Array.isArray(data.$themes) || (isObject(data.$metadata) && 'tokenSetOrder' in data.$metadata)
  );
}

/** Whether the aliases in a sheet leave out the top-level key, which makes those keys sets. */
export function omitsSetNames(sheet: Sheet, root: DataNode): boolean {
  const { definitions } = sheet.layers[0]!;
  const sample: string[] = [];
  for (const { value } of definitions) {
    const first = value.references[0];
    if (first?.syntax === 'alias' && sample.push(first.name) === SAMPLE) break;
  }
  const strays = sample.filter((name) => !root.get(name.split('.', 1)[0]!));
  const whole = sample.length - strays.length;
  if (strays.length <= whole) return false;
  const inner = new Set(definitions.map(({ name }) => name.slice(name.indexOf('.') + 1)));
  return strays.filter((name) => inner.has(name)).length > whole;
}

export interface StudioProject {
  readonly name: string;
  /** Each sheet's path is the name of its set. */
  readonly sets: readonly Sheet[];
  readonly themes?: DataNode;
  readonly metadata?: DataNode;
  /** A file of the project could not be read. */
  readonly partial?: boolean;
}

export function readStudio(project: StudioProject, log: Log): SystemPlan {
  const { name, themes, metadata } = project;
  const listed = metadata?.data.tokenSetOrder;
  const order = new Map((Array.isArray(listed) ? listed : []).map((set, index) => [set, index]));
  const rank = (sheet: Sheet): number => order.get(sheet.path) ?? order.size;
  const sheets = project.sets.toSorted((a, b) => rank(a) - rank(b));
  const choices = (themes?.children() ?? []).filter(({ data }) => isObject(data.selectedTokenSets));
  if (choices.length === 0) {
    return { name, sheets, themes: inferThemes(sheets), extent: 'open' };
  }

  let partial = project.partial === true;
  if (!partial) partial = noteUnknownSets(choices, sheets, log);
  // A theme takes one choice from each group.
  let groups = [...groupBy(choices, ({ data }) => data.group || '').values()];
  if (productSize(groups) > MAX_THEMES) {
    const limit = tooManyThemes(productSize(groups));
    const span = themes!.parent ? themes!.label() : { file: themes!.file, start: 0, end: 1 };
    log.notices.push({ kind: 'syntax', span, message: limit.message, limit });
    groups = groups.map((group) => group.slice(0, 1));
  }
  const plans = product(groups).map((picked) => {
    const has = (state: string) => (sheet: Sheet) =>
      picked.some((choice) => choice.get('selectedTokenSets')!.data[sheet.path] === state);
    const enabled = sheets.filter(has('enabled'));
    const sources = sheets.filter((sheet) => has('source')(sheet) && !has('enabled')(sheet));
    const title = picked.map(({ data }) => textOf(data.name ?? data.id)).join('/');
    return declaredTheme(title, enabled, sources);
  });
  return { name, sheets, themes: plans, extent: partial ? 'partial' : 'closed' };
}

/** Logs the sets that themes use and that are not there, and says whether there were any. */
function noteUnknownSets(themes: DataNode[], sheets: readonly Sheet[], log: Log): boolean {
  const names = new Set(sheets.map(({ path }) => path));
  let found = false;
  for (const set of themes.flatMap((theme) => theme.get('selectedTokenSets')!.children())) {
    if (set.value === 'disabled' || names.has(set.key)) continue;
    const near = closest(set.key, names);
    const hint = near ? ` Did you mean ${near}?` : '';
    const message = `There is no token set named ${excerpt(set.key)}.${hint}`;
    log.notices.push({ kind: 'broken-alias', span: set.label(), message });
    found = true;
  }
  return found;
}
