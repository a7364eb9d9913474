import type { ColorInput } from './color-input.js';
import type { ColorEvent } from './types.js';

type Settable =
  | 'appearance'
  | 'clearable'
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
