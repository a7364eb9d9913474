export { contrast } from './contrast.js';
export { convert } from './convert.js';
export { deltaE } from './difference.js';
export { equivalent } from './equivalent.js';
export { explain } from './explain.js';
export { format } from './format.js';
export { inGamut, toGamut } from './gamut.js';
export { interpret, stringToInts } from './interpret.js';
export { parse, parseRgba } from './parse.js';
export { toRgba } from './rgba.js';
export { serialize } from './serialize.js';
export type {
  Color,
  ColorContext,
  Interpretation,
  Notation,
  Note,
  NoteCode,
  Problem,
  ProblemCode,
  Rgba,
  Space,
} from './types.js';
