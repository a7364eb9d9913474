import { afterDispatch, listenWhileFocused } from './dom.js';
import type { Host } from './host.js';

/**
 * Makes the element known to focus traps that don't look into shadow roots. They find it by its
 * `tabindex`, which adds no tab stop, as the element hands focus on. Gives whether the attribute is
 * now the element's own doing.
 */
export function offerTabStop(host: HTMLElement, disabled: boolean, wasOwn: boolean): boolean {
  const text = host.getAttribute('tabindex');
  if (text === null && !disabled) host.tabIndex = 0;
  else if (text === '0' && disabled && wasOwn) host.removeAttribute('tabindex');
  return text === null || wasOwn;
}

/** WebKitGTK gives Shift+Tab no `key`. */
const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

/** Lets Tab go through the element's controls inside such a trap. */
export function tabController(host: Host): void {
  let leaving: Event | undefined;

  function leaves({ shiftKey }: KeyboardEvent, focused: Element): boolean {
    const side = shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    return !stops().some((stop) => focused.compareDocumentPosition(stop) & side);
  }
  const stops = (): HTMLElement[] => [
    ...host.renderRoot.querySelectorAll<HTMLElement>(
      '[tabindex="0"]:not(:disabled,[hidden],[inert] *)',
    ),
  ];

  function hideDuring(event: Event, hidden: HTMLElement[]): void {
    for (const stop of hidden) stop.tabIndex = -1;
    afterDispatch(host, event, () => hidden.forEach((stop) => (stop.tabIndex = 0)));
  }

  // A trap turns Tab around at its first and its last control. focus-trap knows those by the key's
  // innermost target, so a Tab that leaves comes from the element, as a native control's would.
  listenWhileFocused(host, ['keydown'], (event, focused) => {
    if (!isTab(event) || !leaves(event, focused)) return;
    const path = event.composedPath();
    event.composedPath = () => path.slice(Math.max(path.indexOf(host), 0));
    hideDuring(event, stops());
    leaving = event;
  });
  // Radix knows them by the focused element, which is this one even for a Tab that stays inside.
  host.addEventListener('keydown', (event) => {
    if (isTab(event) && event !== leaving && !host.tabIndex) hideDuring(event, [host]);
  });
}
