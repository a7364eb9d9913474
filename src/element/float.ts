const gap = 6;
const margin = 8;

function place(popup: HTMLElement, anchor: Element, mayCover?: boolean): void {
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  const [minLeft, minTop] = [offsetLeft + margin, offsetTop + margin];
  const field = anchor.getBoundingClientRect();
  const above = field.top - gap - minTop;
  const below = offsetTop + height - margin - field.bottom - gap;
  // Rectangles are in the viewport's pixels, and styles in those of a page that CSS may zoom.
  const zoom = popup.currentCSSZoom || 1;
  const set = (property: string, pixels: number): void =>
    popup.style.setProperty(property, `${pixels / zoom}px`);

  set('--field-width', field.width);
  set('max-height', mayCover ? height - 2 * margin : Math.max(above, below));
  const own = { width: popup.offsetWidth * zoom, height: popup.offsetHeight * zoom };
  const left = getComputedStyle(anchor).direction === 'rtl' ? field.right - own.width : field.left;
  const top =
    own.height <= below || below >= above ? field.bottom + gap : field.top - gap - own.height;
  set('left', Math.max(minLeft, Math.min(left, offsetLeft + width - margin - own.width)));
  set('top', Math.max(minTop, Math.min(top, offsetTop + height - margin - own.height)));
}

/**
 * Shows a popover beside `anchor`, on screen, until it is removed. Returns whether it was hidden
 * before. With `mayCover` it covers the anchor rather than scroll.
 */
export function float(popup: HTMLElement | null, anchor: Element, mayCover?: boolean): boolean {
  if (!popup?.isConnected || popup.matches(':popover-open')) return false;
  // No event tells of every move: a scroll in another shadow root, a transition, a new sibling.
  const follow = (): void => {
    if (!popup.matches(':popover-open')) return;
    place(popup, anchor, mayCover);
    requestAnimationFrame(follow);
  };
  popup.showPopover();
  follow();
  return true;
}
