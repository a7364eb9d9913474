/** What an element's tag and other attributes mean for its colors, in markup as in JSX. */
import { TOP } from '../css/setting.js';
import { SELF, type ClassList, type Setting } from '../facts.js';

export interface Element {
  readonly tag: string;
  /** Each name, with the source of its value. A spread has no name. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** `icons` is children that show no text. */
  readonly content: 'nothing' | 'icons' | 'text';
}

export type Traits = Pick<ClassList, 'merged' | 'textless' | 'partial'>;

export const OF_SELF: Setting = { ...TOP, selectors: [SELF] };

/** Elements whose text is large, or that have none. */
const TELLING = /^(h[1-3]|hr|img|svg|path|canvas|video|iframe|progress|meter)$/;

/** Attributes that may give an empty element its text: spreads, `v-html`, `textContent`. */
const FILLS = /^$|\uE000|^(v-bind|children)$|(html|text|content)\]?$/i;

/** Whether it is an icon, or is only for screen readers. */
export function showsNoText({ tag, attributes }: Omit<Element, 'content'>): boolean {
  return (
    /^(svg|img|path|circle|rect)$|^(Icon|Lucide)[A-Z]|Icon$|^icon-|-icon$/.test(tag) ||
    attributes.some(([name, value]) => /^class(Name)?$/.test(name) && /^"?sr-only"?$/.test(value))
  );
}

function isDisabled({ attributes }: Element): boolean {
  return attributes.some(
    ([name, value]) =>
      /^(aria-)?disabled$/.test(name) && /^["{]?(|true|disabled)["}]?$/.test(value),
  );
}

/** Where its `style` is in the cascade. */
export function settingOf(element: Element): Setting {
  const tag = TELLING.test(element.tag) ? element.tag : '';
  return { ...TOP, selectors: [tag + SELF + (isDisabled(element) ? ':disabled' : '')] };
}

export function traitsOf(element: Element): Traits {
  const { tag, attributes, content } = element;
  const isComponent = /^[A-Z]|\./.test(tag);
  const isFilled =
    isComponent ||
    /-|^(input|textarea|select|slot|component)$/.test(tag) ||
    attributes.some(([name]) => FILLS.test(name));
  const isPaintedOver = attributes.some(
    ([name, value]) =>
      /style/i.test(name) && /(?<![-\w])(color|background)/.test(`${name} ${value}`),
  );
  return {
    merged: isComponent || undefined,
    textless:
      showsNoText(element) ||
      content === 'icons' ||
      (content === 'nothing' && !isFilled) ||
      isPaintedOver ||
      isDisabled(element) ||
      undefined,
  };
}
