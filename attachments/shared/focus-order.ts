/** The focused element, inside shadow roots too. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) || active;
}

/** An element and those it is rendered in, innermost first, up to `<body>`. */
export function ancestry(element?: Element | null): Element[] {
  if (!element || element === document.documentElement) return [];
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return [element, ...ancestry(parent)];
}

/** What Tab may reach in an element, through shadow roots and slots. Some of it may refuse focus. */
export function tabStops(parent: Element): Element[] {
  const children = (parent as HTMLSlotElement).assignedElements?.() ?? (parent.shadowRoot ?? parent).children;
  return [...children].flatMap((child) =>
    (child as HTMLElement).tabIndex < 0 ? tabStops(child) : [child, ...tabStops(child)],
  );
}

/** Focuses the first of `elements` that takes it. The browser knows best what is hidden, disabled or inert. */
export function focusFirst(elements: Element[], preventScroll?: boolean): boolean {
  return elements.some((element) => {
    (element as HTMLElement).focus({ preventScroll });
    return focusedElement() === element;
  });
}

/**
 * Call during a press of Tab to make it wrap around in `container`, where the browser would go on to its
 * own toolbar. A guard element catches the focus, so only the browser decides which stop is the last:
 * it alone knows about the parts of a date field, radio groups and scrollers.
 */
export function wrapTab(container: Element, event: KeyboardEvent): void {
  const backwards = event.shiftKey;
  const guard = document.createElement("span");
  const wrap = () => {
    guard.remove();
    const stops = tabStops(container);
    focusFirst([...(backwards ? stops.reverse() : stops), container]);
  };
  // No guard inside the container can come before the container itself.
  if (backwards && event.target === container) {
    event.preventDefault();
    wrap();
    return;
  }
  guard.tabIndex = 0;
  guard.style.position = "fixed";
  guard.onfocus = wrap;
  container[backwards ? "prepend" : "append"](guard);
  requestAnimationFrame(() => guard.remove());
}
