/**
 * The text that `node` lends to a name or a description, by the main steps of Accessible Name 1.2:
 * what is hidden is left out, unless `node` itself is hidden. `named` is the element being named.
 */
export function accessibleText(node: Element, named: Element): string {
  let rootIsHidden: boolean | undefined;
  const isHidden = ({ display, visibility }: CSSStyleDeclaration): boolean =>
    display === 'none' || visibility !== 'visible';

  function childText(child: Node): string {
    if (child.nodeType !== Node.ELEMENT_NODE)
      return child.nodeType === Node.TEXT_NODE ? child.nodeValue! : '';
    const element = child as Element;
    if (element === named || element.matches('[aria-hidden=true],script,style')) return '';
    const style = getComputedStyle(element);
    rootIsHidden ??= isHidden(getComputedStyle(node));
    // A label is often hidden only for now, with the dialog that it is in.
    const keepsHidden = rootIsHidden && node.localName !== 'label';
    if (!keepsHidden && (rootIsHidden ? style.display === 'none' : isHidden(style))) return '';
    const gap = /^(inline|contents)$/.test(style.display) && element.localName !== 'br' ? '' : ' ';
    return gap + textOf(element) + gap;
  }

  function textOf(element: Element): string {
    const children = (element as HTMLSlotElement).assignedNodes?.({ flatten: true });
    return (
      element.getAttribute('aria-label') ??
      element.getAttribute('alt') ??
      [...(children ?? element.childNodes)].map(childText).join('')
    );
  }

  return textOf(node).replace(/\s+/g, ' ').trim();
}
