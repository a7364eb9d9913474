/** What rules say where the declaration is a Tailwind class. */
import { contrast, deltaE } from '../../color/index.js';
import type { Color } from '../../color/types.js';
import { isWhole, type Paint } from '../../graph/resolve/token.js';
import type { Definition } from '../../read/model.js';
import type { Sibling } from '../../read/source.js';
import { fitness } from './literals/jobs.js';
import { jobOf } from './uses.js';

/** How the declaration's author would write `css` in place of a color: as it is, or in a class. */
export function spellingIn({ value, piece }: Paint, css: string | undefined): string | undefined {
  const { asClass } = value.place;
  return asClass && css ? asClass.rewritten(piece!.start, piece!.end, css) : css;
}

/** The theme's class for an arbitrary value, if its name suits the place. */
export function twinOf(
  { value, piece, color }: Paint,
  user: Definition,
  isSame: (other: Color) => boolean,
): Sibling | undefined {
  const literal = { color, job: jobOf(user.name), words: new Set<string>() };
  const suits = ({ token }: Sibling): boolean =>
    fitness(literal, { name: token, uses: new Set(), varies: false }) > 0;
  const siblings = isWhole(value, piece) ? (value.place.asClass?.siblings() ?? []) : [];
  const twins = siblings.filter((one) => isSame(one.color));
  return twins.find((one) => !one.isDefault && suits(one)) ?? twins.find((one) => one.isDefault);
}

/** The class of the nearest shade of the text's own hue that passes. */
export function passingShade(
  { place }: Definition,
  text: Color,
  paper: Color,
  minimum: number,
): string | undefined {
  const shades = (place.asClass?.siblings() ?? []).filter(
    ({ isShade, color }) => isShade && contrast(color, paper) >= minimum,
  );
  return shades.sort((a, b) => deltaE(a.color, text) - deltaE(b.color, text))[0]?.name;
}
