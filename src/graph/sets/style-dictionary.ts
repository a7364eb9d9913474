import { definitionsOf, referencesOf, type Definition, type Sheet } from '../../read/model.js';

/** To Style Dictionary, `{a.b.value}` is `{a.b}`, unless there is a token by the longer name. */
export function dropValueSuffixes(sheets: readonly Sheet[]): void {
  const users = sheets.filter(({ file }) => file.text.includes('value}'));
  if (users.length === 0) return;
  const names = new Set(sheets.flatMap(definitionsOf).map(({ name }) => name));
  for (const definition of users.flatMap(definitionsOf)) {
    for (const reference of definition.value.dialect === 'studio' ? referencesOf(definition) : []) {
      if (!names.has(reference.name)) reference.name = reference.name.replace(/\.\$?value$/, '');
    }
  }
}

/** Style Dictionary also lets an alias reach into a token, as in `{border.value.color}`. */
export function reachesIntoToken(name: string, tokens: ReadonlyMap<string, Definition>): boolean {
  const [, owner = ''] = /^(.+?)\.(?:value|attributes)\./.exec(name) ?? [];
  const parent = tokens.get(name.slice(0, name.lastIndexOf('.')));
  return tokens.has(owner) || parent?.value.text === '{…}';
}
