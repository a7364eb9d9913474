/** The class of `<color-input>`, unregistered: for another tag name, or a subclass. */
export { ColorInput } from './color-input.js';
export type { Message, MessageCode, Messages } from './messages.js';
export type { ColorDetail, ColorEvent, ColorFormat, ColorInputProps, Tokens } from './types.js';
export type { Color, Rgba } from '../color/types.js';
