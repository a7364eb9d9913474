/** The class of `<color-input>`, unregistered: for another tag name, or a subclass. */
export { ColorInput } from './color-input.js';
export type { Message, MessageCode, Messages } from './messages.js';
export type { ColorInputProps } from './props.js';
export type { ColorDetail, ColorEvent, ColorFormat, Tokens } from './types.js';
export type { Color, Rgba } from '../color/types.js';
