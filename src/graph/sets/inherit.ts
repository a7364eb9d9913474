/** What groups hand down across files: their types, and with `$extends` their tokens. */
import { closest } from '../../color/closest.js';
import { append, remember } from '../../read/collections.js';
import { MAX_INHERITED, tooManyInherited } from '../../read/limits.js';
import {
  definitionsOf,
  NONE,
  type Definition,
  type Extension,
  type Log,
  type Sheet,
} from '../../read/model.js';
import { finishInOrder } from '../resolve/order.js';
import { excerpt } from '../../read/words.js';

/** The groups that hold a name, innermost first, without the root. */
function groupsOf(name: string): string[] {
  const groups: string[] = [];
  for (let end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('.', end - 1)) {
    groups.push(name.slice(0, end));
  }
  return groups;
}

/** The names in each sheet, kept because a sheet may be in several systems. */
const NAMES = new WeakMap<Sheet, Set<string>>();

export function inherit(sheets: readonly Sheet[], log: Log): void {
  const types = new Map(sheets.flatMap((sheet) => [...(sheet.groupTypes ?? [])]));
  const extensions = sheets.flatMap((sheet) =>
    (sheet.extensions ?? []).map((e) => ({ ...e, sheet })),
  );
  if (extensions.length > 0) extend(extensions, sheets, types, log);
  else if (sheets.length < 2) return;

  const definitions = sheets.flatMap(definitionsOf);
  const untyped = definitions.filter(({ type, groupType }) => !type && !groupType);
  if (untyped.length === 0) return;
  const declared = new Map<string, string>();
  for (const { name, type, groupType } of definitions) {
    if (type ?? groupType) declared.set(name, (type ?? groupType)!);
  }
  for (const definition of untyped) {
    const group =
      types.size > 0 ? groupsOf(definition.name).find((name) => types.has(name)) : undefined;
    definition.groupType = group === undefined ? declared.get(definition.name) : types.get(group);
  }
}

type Placed = Extension & { readonly sheet: Sheet };

/** An inherited token is an alias of its model, so it follows the theme and repeats no fault. */
function extend(
  extensions: Placed[],
  sheets: readonly Sheet[],
  types: Map<string, string>,
  log: Log,
): void {
  const names = new Map<string, Definition>();
  const members = new Map<string, string[]>();
  const add = (definition: Definition): void => {
    if (names.has(definition.name)) return;
    names.set(definition.name, definition);
    for (const group of groupsOf(definition.name)) append(members, group, definition.name);
  };
  sheets.flatMap(definitionsOf).forEach(add);

  const at = new Map<string, Placed[]>();
  const below = new Map<string, Placed[]>();
  for (const extension of extensions) {
    append(at, extension.group, extension);
    for (const group of groupsOf(extension.group)) append(below, group, extension);
  }

  const done = new Set<Placed>();
  const looped = new Set<Placed>();
  let room = MAX_INHERITED;
  finishInOrder(extensions.toReversed(), {
    isDone: (extension) => done.has(extension),
    needsOf: ({ target }) => [
      ...(below.get(target) ?? []),
      ...[target, ...groupsOf(target)].flatMap((group) => at.get(group) ?? []),
    ],
    loop: (loop) => {
      for (const member of loop) looped.add(member);
      const path = [...loop.slice(0, 8).map(({ group }) => group), loop.at(-1)!.target];
      const message = `"$extends" goes round in a loop: ${excerpt(path.join(' → '), 200)}.`;
      log.notices.push({ kind: 'alias-cycle', span: loop[0]!.place.span(), message });
    },
    finish: (extension) => {
      done.add(extension);
      if (looped.has(extension) || room < 0) return;
      const { group, target, place, sheet } = extension;
      const models = members.get(target);
      if (!models && !types.has(target) && !at.has(target))
        return noteBadTarget(extension, names, members, log);
      if ((room -= models?.length ?? 0) < 0) {
        const limit = tooManyInherited();
        return void log.notices.push({
          kind: 'syntax',
          span: place.span(),
          message: limit.message,
          limit,
        });
      }
      const type = [target, ...groupsOf(target)].map((name) => types.get(name)).find(Boolean);
      if (type && !types.has(group)) types.set(group, type);
      const own = namesIn(sheet);
      for (const model of [...(models ?? [])]) {
        const name = (group + model.slice(target.length)).replace(/^\./, '');
        if (own.has(name)) {
          names.get(name)!.groupType ??= names.get(model)!.type ?? names.get(model)!.groupType;
          continue;
        }
        const text = `{${model}}`;
        const references = [{ name: model, syntax: 'alias', start: 0, end: text.length }] as const;
        const value = {
          place,
          dialect: 'dtcg',
          text,
          references,
          pieces: NONE,
          copied: true,
        } as const;
        const { deprecated } = names.get(model)!;
        const copy: Definition = {
          name,
          scope: '',
          role: 'token',
          place,
          value,
          members: NONE,
          inherited: true,
          deprecated,
        };
        own.add(name);
        sheet.layers[0]!.definitions.push(copy);
        add(copy);
      }
    },
  });
}

function namesIn(sheet: Sheet): Set<string> {
  return remember(
    NAMES,
    sheet,
    () => new Set(sheet.layers[0]!.definitions.map(({ name }) => name)),
  );
}

function noteBadTarget(
  { target, place }: Extension,
  tokens: ReadonlyMap<string, unknown>,
  groups: ReadonlyMap<string, unknown>,
  log: Log,
): void {
  const span = place.span();
  if (tokens.has(target)) {
    const message = `"$extends" takes a group, and ${excerpt(target)} is a token.`;
    return void log.notices.push({ kind: 'alias-type', span, message });
  }
  const near = groups.size < 2000 ? closest(target, groups.keys()) : undefined;
  const message = `There is no group named ${excerpt(target)}.${near ? ` Did you mean {${near}}?` : ''}`;
  log.notices.push({ kind: 'broken-alias', span, message, suggestion: near && `{${near}}` });
}
