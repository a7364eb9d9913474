import { html, nothing, type TemplateResult } from 'lit';
import { clamp, roundTo } from '../../color/numbers.js';
import type { ValueController } from '../value-controller.js';
import { stepsFor } from './axes.js';
import { describe } from './describe.js';
import type { Point, Selection } from './selection.js';

/** The indexes in a `Point` that a slider moves: across, and for the area also up. */
type Moves = readonly [across: number, up?: number];

/** The area and the two tracks: one control, with one axis or two. */
export class Sliders {
  readonly #state: ValueController;
  readonly #selection: Selection;
  /** The pointer that is dragging. */
  #pointer?: number;

  constructor(state: ValueController, selection: Selection) {
    this.#state = state;
    this.#selection = selection;
  }

  /** Ends a drag, wherever it has got to. */
  readonly release = (): void => {
    if (this.#pointer === undefined) return;
    this.#pointer = undefined;
    // A framework may have written an earlier value back since the last move.
    if (this.#state.gesture) this.#selection.move(this.#selection.point);
    this.#state.commit();
  };

  render(
    part: string,
    moves: Moves,
    style: string,
    thumb: string,
    content: unknown = nothing,
  ): TemplateResult {
    const { say } = this.#state;
    const { axes, point, color } = this.#selection;
    const [x, y] = moves.map((index) => {
      const { label, max, digits, unit } = axes[index!]!;
      const now = roundTo(point[index!]!, digits);
      return { name: say(label), max, now, text: now + unit, at: clamp(now / max, 0, 1) * 100 };
    });
    const spoken = y ? `${x!.name} ${x!.text}, ${y.name} ${y.text}` : x!.text;
    return html`<div
      class="slider"
      part=${part}
      role="slider"
      tabindex="0"
      aria-label=${y ? say('area', { x: x!.name, y: y.name }) : x!.name}
      aria-valuemin="0"
      aria-valuemax=${Math.max(x!.max, x!.now)}
      aria-valuenow=${x!.now}
      aria-valuetext="${spoken}, ${describe(color, say)}"
      .style=${style}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, moves)}
      @pointerdown=${(event: PointerEvent) => this.#onPress(event, moves)}
      @pointermove=${(event: PointerEvent) => this.#onMove(event, moves)}
      @pointerup=${this.#onRelease}
      @lostpointercapture=${this.#onRelease}
    >
      ${content}
      <span
        class="thumb paint"
        part="thumb"
        .style=${`left:${x!.at}%;top:${100 - (y?.at ?? 50)}%;${thumb}`}
      ></span>
    </div>`;
  }

  #onKey(event: KeyboardEvent, [across, up = across]: Moves): void {
    const { key } = event;
    const { axes, point } = this.#selection;
    const sideways = /Left|Right/.test(key);
    const mirrored = sideways && (event.target as Element).matches(':dir(rtl)');
    const steps = stepsFor(event) * (mirrored ? -1 : 1);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (!steps && key !== 'Home' && key !== 'End') return;
    event.preventDefault();

    const index = steps && !sideways ? up : across;
    const { max, step, digits } = axes[index]!;
    const from = point[index]!;
    // A chroma that was typed may lie past the area's end, and a step must not pull it in.
    const to = steps ? clamp(from + steps * step, 0, Math.max(max, from)) : key === 'End' ? max : 0;
    this.#selection.move(point.with(index, roundTo(to, digits)) as Point);
    this.#state.commit();
  }

  #onPress(event: PointerEvent, moves: Moves): void {
    const slider = event.currentTarget as HTMLElement;
    if (event.button || this.#pointer !== undefined) return;
    slider.focus({ preventScroll: true });
    this.#pointer = event.pointerId;
    // Taking hold of the thumb does not move it.
    if (!(event.target as Element).matches('.thumb')) this.#onMove(event, moves);
    if (event.isTrusted) slider.setPointerCapture(event.pointerId);
  }

  #onMove(event: PointerEvent, moves: Moves): void {
    if (event.pointerId !== this.#pointer) return;
    const slider = event.currentTarget as HTMLElement;
    const { left, right, bottom, width, height } = slider.getBoundingClientRect();
    const { clientX, clientY } = event;
    const across = slider.matches(':dir(rtl)') ? right - clientX : clientX - left;
    const shares = [across / width, (bottom - clientY) / height];
    const point: Point = [...this.#selection.point];
    moves.forEach((index, order) => {
      const { max, digits } = this.#selection.axes[index!]!;
      point[index!] = roundTo(clamp(shares[order]!, 0, 1) * max, digits);
    });
    this.#selection.move(point);
  }

  readonly #onRelease = (event: PointerEvent): void => {
    if (event.pointerId === this.#pointer) this.release();
  };
}
