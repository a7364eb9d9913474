import { convert, inGamut } from '../../color/index.js';
import type { Color, Notation, Space } from '../../color/types.js';
import type { ColorInput } from '../color-input.js';
import { clips } from '../notation.js';
import type { ValueController } from '../value-controller.js';
import { alpha, channelsOf, hue, type Axis } from './axes.js';
import { colorAt, hsb, oklch, type Plane } from './planes.js';

/** Where the thumbs are, in the units of `Selection.axes`. */
export type Point = [x: number, y: number, hue: number, alpha: number];

/**
 * The picker's own idea of the color. It knows more than the value does: the hue of a gray, the
 * saturation of black, and the place between two 8-bit colors.
 */
export class Selection {
  plane: Plane = hsb;
  point: Point = [75, 85, 215, 100];
  color: Color = colorAt(hsb, 75, 85, 215);
  /** The notation of the number fields. */
  notation: Notation = 'hex';

  readonly #host: ColorInput;
  readonly #state: ValueController;
  /** The notation and value that `point` stands for. */
  #shown?: string;
  /** The points of this opening's values, for a framework that writes one of them back late. */
  readonly #visited = new Map<string, Point>();

  constructor(host: ColorInput, state: ValueController) {
    this.#host = host;
    this.#state = state;
  }

  get axes(): [Axis, Axis, Axis, Axis] {
    return [this.plane.x, this.plane.y, hue, alpha];
  }

  /** The number fields' values. */
  get channels(): number[] {
    const space = this.notation as Space;
    const { color } = this.#state;
    const { coords } = color?.space === space ? color : convert(this.color, space);
    return coords.map((value, index) => value || (this.#isHue(index) ? this.point[2] : 0));
  }

  /** The notation in which edits are written. With `format="auto"`, the switch chooses it. */
  get #written(): Notation {
    return this.#host.format === 'auto' ? this.notation : this.#state.notation;
  }

  /** Starts an opening of the picker. */
  start(): void {
    this.notation = this.#state.notation;
    this.#visited.clear();
  }

  /** Moves the thumbs to the element's value, if something else has changed it. */
  follow(): void {
    const { color, value, gesture } = this.#state;
    const written = this.#written;
    if (gesture === 'picking' || this.#shown === written + value) return;
    const narrow = clips(written) || written.startsWith('srgb');
    const plane = narrow && (!color || inGamut(color)) ? hsb : oklch;
    if (plane !== this.plane) this.#visited.clear();
    this.plane = plane;
    this.#shown = written + value;
    this.#adopt(color ?? this.color);
    this.point = this.#visited.get(value) ?? this.point;
  }

  /** Edits the value by moving thumbs. */
  move(point: Point): void {
    const [x, y, hue, percent] = point;
    const alpha = percent / 100;
    const onlyAlpha = [x, y, hue].every((value, index) => value === this.point[index]);
    this.point = point;
    this.color = onlyAlpha ? { ...this.color, alpha } : colorAt(this.plane, x, y, hue, alpha);
    this.#edit();
  }

  /** Edits the value by one number field; the fourth is alpha. */
  setChannel(index: number, value: number): void {
    if (index === 3) return this.move(this.point.with(3, value) as Point);
    const coords = this.channels.with(index, value) as [number, number, number];
    this.#adopt({ space: this.notation as Space, coords, alpha: this.color.alpha });
    if (this.#isHue(index)) this.point[2] = value;
    this.#edit();
  }

  /** Edits the value to a whole color. */
  setColor(color: Color): void {
    this.#adopt(color);
    this.#edit();
  }

  /** Whether a number field holds the same hue as the hue slider. */
  #isHue(index: number): boolean {
    const { notation } = this;
    const sameWheel = this.plane === oklch ? notation === 'oklch' : clips(notation);
    return sameWheel && channelsOf(notation)[index] === hue;
  }

  #adopt(color: Color): void {
    const [x, y, hue] = this.plane.locate(color);
    const { point } = this;
    this.color = color;
    this.point = [x ?? point[0], y, hue ?? point[2], color.alpha! * 100];
  }

  #edit(): void {
    const state = this.#state;
    const notation = this.#written;
    const color = this.#host.opaque ? { ...this.color, alpha: 1 } : this.color;
    state.edit({ color, notation }, 'picking');
    this.#shown = notation + state.value;
    this.#visited.set(state.value, this.point);
  }
}
