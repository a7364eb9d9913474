import type { Color, Notation, Rgba } from '../color/types.js';
import type { ColorInput } from './color-input.js';

/** How `value` is written: a notation, `auto` for the typed space, or `token` for a reference. */
export type ColorFormat = Notation | 'auto' | 'token';

/** CSS colors by name: `{ 'color.brand': '#06c' }` or `{ '--brand': '#06c' }`. */
export type Tokens = Readonly<Record<string, string>>;

/** The element's color. With no color, `rgba` and `color` are `null` and `value` is `''`. */
export interface ColorDetail {
  readonly rgba: Rgba | null;
  readonly color: Color | null;
  readonly value: string;
}

/** An `rgba-input` or `rgba-change` event. */
export type ColorEvent = CustomEvent<ColorDetail>;

type Settable =
  | 'contrastWith'
  | 'defaultValue'
  | 'disabled'
  | 'format'
  | 'label'
  | 'messages'
  | 'minContrast'
  | 'name'
  | 'noPicker'
  | 'opaque'
  | 'placeholder'
  | 'readOnly'
  | 'required'
  | 'strict'
  | 'token'
  | 'tokens'
  | 'tokensOnly'
  | 'value'
  | 'valueAsColor'
  | 'valueAsRgba';

/** What JSX takes on the element, besides the props of any HTML element. */
export interface ColorInputProps extends Partial<Pick<ColorInput, Settable>> {
  form?: string;
  list?: string;
  'contrast-with'?: string;
  'min-contrast'?: number | string;
  'no-picker'?: boolean;
  'tokens-only'?: boolean;
  'onrgba-input'?: (event: ColorEvent) => void;
  'onrgba-change'?: (event: ColorEvent) => void;
}

declare global {
  // The events bubble, so any element, the document and the window can listen for them.
  interface GlobalEventHandlersEventMap {
    'rgba-input': ColorEvent;
    'rgba-change': ColorEvent;
  }
}
