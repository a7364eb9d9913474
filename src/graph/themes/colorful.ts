import { append } from '../../read/collections.js';
import { referencesOf, type Definition } from '../../read/model.js';
import { looksLikeChannels } from '../resolve/channels.js';

function holdsColor({ name, type, groupType, value, members }: Definition): boolean {
  if ((type ?? groupType) === 'color' || value.object || value.pieces.length > 0) return true;
  return members.some((member) => member.isColor) || looksLikeChannels(name, value.text ?? '');
}

/** The names that hold a color or lead to one, in any mode. Only these make themes. */
export function colorfulNames(lists: readonly (readonly Definition[])[]): Set<string> {
  const names = new Set<string>();
  const users = new Map<string, string[]>();
  for (const definitions of lists) {
    for (const definition of definitions) {
      if (definition.role !== 'token') continue;
      if (holdsColor(definition)) names.add(definition.name);
      for (const { name, wrapper } of referencesOf(definition)) {
        append(users, name, definition.name);
        // A hue or a lightness that goes into a color.
        if (wrapper) names.add(name);
      }
    }
  }
  for (const name of names) for (const user of users.get(name) ?? []) names.add(user);
  return names;
}
