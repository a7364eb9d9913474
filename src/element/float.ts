import { clamp } from '../color/numbers.js';
import type { ColorInput } from './color-input.js';
import { find } from './dom.js';

/** Pixels between a popover and the field, or the edge of the screen. */
const gap = 6;

/**
 * Shows a popover beside the field, on screen, until it is removed, and returns it if it was hidden
 * until now. With `mayCover` it covers the field rather than scroll.
 */
export function float(host: ColorInput, selector: string, mayCover?: boolean): HTMLElement | void {
  const popup = find(host, `${selector}:not(:popover-open)`);
  if (!popup?.isConnected) return;

  // No event tells of every move: a scroll in another shadow root, a transition, a new sibling.
  const place = (): void => {
    if (!popup.matches(':popover-open')) return;
    requestAnimationFrame(place);
    // Rectangles are in the viewport's pixels, and styles in those of a page that CSS may zoom.
    const set = (property: 'top' | 'left' | 'minWidth' | 'maxHeight', pixels: number): unknown =>
      (popup.style[property] = `${pixels / (popup.currentCSSZoom || 1)}px`);
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    const field = find(host, '#field')!.getBoundingClientRect();
    const above = field.top - offsetTop;
    const below = offsetTop + height - field.bottom;
    set('maxHeight', (mayCover ? height : Math.max(above, below)) - 2 * gap);
    if (!mayCover) set('minWidth', field.width);

    const own = popup.getBoundingClientRect();
    const flips = above > below && own.height + 2 * gap > below;
    const top = flips ? field.top - gap - own.height : field.bottom + gap;
    const left = host.matches(':dir(rtl)') ? field.right - own.width : field.left;
    set('top', clamp(top, offsetTop + gap, offsetTop + height - gap - own.height));
    set('left', clamp(left, offsetLeft + gap, offsetLeft + width - gap - own.width));
  };
  popup.showPopover();
  place();
  return popup;
}
