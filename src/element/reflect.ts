/**
 * Makes a property a view of an attribute, as a native input's are. Lit's own reflection waits for
 * the next render, but a form reads `name` and `disabled` from the attributes at once.
 */
export function reflect(attribute: string, kind?: BooleanConstructor | NumberConstructor) {
  return (prototype: HTMLElement, property: string): void => {
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        const text = this.getAttribute(attribute);
        if (kind === Boolean) return text !== null;
        return kind ? parseFloat(text!) || 0 : (text ?? '');
      },
      set(this: HTMLElement, value: unknown) {
        if (kind === Boolean) this.toggleAttribute(attribute, !!value);
        else writeAttribute(this, attribute, value);
      },
    });
  };
}

/** Frameworks take a prop away by setting it to `null` or `undefined`. */
export function writeAttribute(element: Element, attribute: string, value: unknown): void {
  if (value == null) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value as string);
}

/** Passes properties that were set before the upgrade to the accessors that they hide. */
export function upgradeProperties(element: HTMLElement): void {
  for (const [key, value] of Object.entries(element)) {
    if (key in Object.getPrototypeOf(element) && Reflect.deleteProperty(element, key)) {
      Reflect.set(element, key, value);
    }
  }
}
