/** The spaces that `color()` names. */
export type PredefinedSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz-d50'
  | 'xyz-d65';

/** A color space. `rgb` is sRGB on the 0-255 scale: what hex, names and `rgb()` give. */
export type Space = 'rgb' | 'hsl' | 'hwb' | 'lab' | 'lch' | 'oklab' | 'oklch' | PredefinedSpace;

/** A way to write a color. `xyz` is CSS's other name for `xyz-d65`. */
export type Notation = 'hex' | 'xyz' | Space;

/** A number, or `null` for CSS's `none`. */
export type Component = number | null;

/**
 * A color as plain data. The coordinates are the plain numbers that CSS takes in that space:
 * `hsl(210 50% 40%)` is `[210, 50, 40]` and `oklch(70% 0.1 200)` is `[0.7, 0.1, 200]`.
 */
export interface Color {
  readonly space: Space;
  readonly coords: readonly [Component, Component, Component];
  readonly alpha: Component;
}

/** A color clipped to sRGB, as browsers paint it: whole numbers 0-255, and alpha 0-1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** Values by name: an object, a `Map`, or a function that is asked only for what the text uses. */
export type Lookup<T> =
  | Readonly<Record<string, T | undefined>>
  | ReadonlyMap<string, T>
  | ((name: string) => T | null | undefined);

/** What a browser would take from the page. Each field is read only when the text needs it. */
export interface ColorContext {
  /** Custom properties for `var()`, named with their dashes: `{ '--brand': '#06c' }`. */
  readonly variables?: Lookup<string>;
  /** The value of `currentcolor`. Like a system color, it must itself need no context. */
  readonly currentColor?: string;
  /** Which side of `light-dark()` applies. */
  readonly scheme?: 'light' | 'dark';
  /** System colors by lower-case name: `{ canvas: '#fff' }`. */
  readonly systemColors?: Lookup<string>;
  /** Pixels in one relative unit, for lengths inside `calc()`: `{ em: 16 }`. */
  readonly lengths?: Lookup<number>;
}

export type ProblemCode =
  | 'empty'
  | 'hex-length'
  | 'hex-digit'
  | 'unknown-name'
  | 'not-a-color'
  | 'unknown-function'
  | 'unknown-space'
  | 'missing-channel'
  | 'extra-channel'
  | 'bad-channel'
  | 'bad-separator'
  | 'bad-math'
  | 'bad-percentage'
  | 'unexpected'
  | 'multiple-colors'
  | 'ambiguous'
  | 'variable-cycle'
  | 'needs-context'
  | 'too-complex';

/** Why text is no color. */
export interface Problem {
  readonly code: ProblemCode;
  /** An English sentence. It may quote the text, so show it as text, never as markup. */
  readonly message: string;
  /** The wrong characters are `text.slice(start, end)`. */
  readonly start: number;
  readonly end: number;
  /** Valid CSS for the color that was probably meant. */
  readonly suggestion?: string;
}

export type NoteCode =
  | 'clamped'
  | 'cleaned-characters'
  | 'unwrapped'
  | 'read-as-hex'
  | 'read-as-name'
  | 'read-as-channels'
  | 'converted'
  | 'repaired-syntax';

/** Something that `interpret` repaired, or that CSS clamped. */
export interface Note {
  readonly code: NoteCode;
  /** An English sentence. It may quote the text, so show it as text, never as markup. */
  readonly message: string;
}

/** What `interpret` made of the text. */
export type Interpretation =
  | { readonly ok: true; readonly color: Color; readonly notes: readonly Note[] }
  | { readonly ok: false; readonly problem: Problem };
