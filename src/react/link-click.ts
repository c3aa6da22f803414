const LINK_IN_THIS_TAB = 'a[href]:not([href="#"],[download],[target=_blank])';

/** The link that an event is about to follow in this tab, if any. */
export function linkOf(event: Partial<MouseEvent> | undefined): HTMLAnchorElement | null | undefined {
  if (event?.type !== "click" || event.defaultPrevented) return undefined;
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return undefined;
  return (event.target as Partial<Element>).closest?.<HTMLAnchorElement>(LINK_IN_THIS_TAB);
}
