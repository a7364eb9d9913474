/** The attributes that have a property. */
export const reflected: string[] = [];

/**
 * Makes a property a view of an attribute, as a native input's are. Lit's own reflection waits for
 * the next render, but a form reads `name` and `disabled` from the attributes at once.
 */
export function reflect(attribute: string, read: (text: string | null) => unknown = asText) {
  return (prototype: HTMLElement, property: string): void => {
    reflected.push(attribute);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        return read(this.getAttribute(attribute));
      },
      set(this: HTMLElement, value: unknown) {
        writeAttribute(this, attribute, read === asFlag ? (value ? '' : null) : value);
      },
    });
  };
}

/**
 * Gives each flag a second property that is spelled as its attribute is. Svelte and Vue set the
 * attribute where there is none, and `readonly="false"` would turn the flag on.
 */
export function aliasFlags(prototype: HTMLElement, attributes: string[]): void {
  for (const attribute of attributes) {
    Object.defineProperty(prototype, attribute, {
      configurable: true,
      get(this: HTMLElement) {
        return this.hasAttribute(attribute);
      },
      set(this: HTMLElement, value: unknown) {
        this.toggleAttribute(attribute, value === '' || !!value);
      },
    });
  }
}

const asText = (text: string | null): string => text ?? '';
export const asFlag = (text: string | null): boolean => text !== null;
export const asAppearance = (text: string | null): string =>
  /^(swatch|inline)$/.exec(`${text}`.toLowerCase())?.[0] ?? 'field';
export const asNumber = (text: string | null): number => parseFloat(text!) || 0;

/** Frameworks take a prop away by setting it to `null` or `undefined`. */
export function writeAttribute(element: Element, attribute: string, value: unknown): void {
  if (value == null) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value as string);
}

/** Passes properties that were set before the upgrade to the accessors that they hide. */
export function upgradeProperties(element: HTMLElement): void {
  const properties = element as unknown as Record<string, unknown>;
  const prototype = Object.getPrototypeOf(element);
  for (const key of Object.keys(element)) {
    if (!(key in prototype)) continue;
    const value = properties[key];
    delete properties[key];
    properties[key] = value;
  }
}
