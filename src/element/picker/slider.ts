import { html, type TemplateResult } from 'lit';
import { clamp, roundTo } from '../../color/numbers.js';
import type { ValueController } from '../value-controller.js';
import { alpha, hue, stepsFor, type Axis } from './axes.js';
import { describe } from './describe.js';
import type { Point, Selection } from './selection.js';

/**
 * Gives the template of a slider: the area or a track. `moves` are the indexes in a `Point` that it
 * sets: across, and for the area also up.
 */
export function slider(
  state: ValueController,
  selection: Selection,
  part: string,
  moves: [across: number, up?: number],
): (thumbColor: string, content: unknown) => TemplateResult {
  const [across, up = across] = moves;
  const axis = (index: number): Axis => [selection.plane.x, selection.plane.y, hue, alpha][index]!;
  const mirrored = (event: Event): boolean => (event.target as Element).matches(':dir(rtl)');
  /** The pointer that is dragging. */
  let pointer: number | undefined;

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    const sideways = /Left|Right/.test(key);
    const steps = stepsFor(event) * (sideways && mirrored(event) ? -1 : 1);
    if (event.altKey || event.metaKey || !(steps || key === 'Home' || key === 'End')) return;
    event.preventDefault();

    const index = steps && !sideways ? up : across;
    const { max, step, digits } = axis(index);
    const from = selection.point[index]!;
    // A chroma that was typed may lie past the area's end, and a step must not pull it in.
    const to = steps ? clamp(from + steps * step, 0, Math.max(max, from)) : key === 'End' ? max : 0;
    selection.move(selection.point.with(index, roundTo(to, digits)) as Point);
    state.commit();
  }

  function onPress(event: PointerEvent): void {
    const target = event.currentTarget as HTMLElement;
    if (event.button || pointer !== undefined) return;
    target.focus();
    pointer = event.pointerId;
    // Taking hold of the thumb does not move it.
    if (!(event.target as Element).matches('.thumb')) onMove(event);
    if (event.isTrusted) target.setPointerCapture(pointer);
  }

  function onMove(event: PointerEvent): void {
    if (event.pointerId !== pointer) return;
    const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    const x = (event.clientX - left) / width;
    const shares = [mirrored(event) ? 1 - x : x, 1 - (event.clientY - top) / height];
    const point: Point = [...selection.point];
    moves.forEach((index, order) => {
      const { max, digits } = axis(index!);
      point[index!] = roundTo(clamp(shares[order]!, 0, 1) * max, digits);
    });
    selection.move(point);
  }

  function onRelease(event: PointerEvent): void {
    if (event.pointerId !== pointer) return;
    pointer = undefined;
    // A framework may have written an earlier value back since the last move.
    if (state.gesture) selection.move(selection.point);
    state.commit();
  }

  return (thumbColor, content) => {
    const { say } = state;
    const [x, y] = moves.map((index) => {
      const { label, max, digits, unit } = axis(index!);
      const value = roundTo(selection.point[index!]!, digits);
      return {
        name: say(label),
        max,
        value,
        text: value + unit,
        at: clamp(value / max, 0, 1) * 100,
      };
    });
    const spoken = y ? `${x!.name} ${x!.text}, ${y.name} ${y.text}` : x!.text;
    return html`<div
      part=${part}
      role="slider"
      tabindex="0"
      aria-label=${y ? say('area', { x: x!.name, y: y.name }) : x!.name}
      aria-valuemin="0"
      aria-valuemax=${Math.max(x!.max, x!.value)}
      aria-valuenow=${x!.value}
      aria-valuetext="${spoken}, ${describe(selection.color, say)}"
      @keydown=${onKey}
      @pointerdown=${onPress}
      @pointermove=${onMove}
      @pointerup=${onRelease}
      @lostpointercapture=${onRelease}
    >
      ${content}
      <span
        class="thumb"
        part="thumb"
        .style=${`left:${x!.at}%;top:${100 - (y?.at ?? 50)}%;background-color:${thumbColor}`}
      ></span>
    </div>`;
  };
}
