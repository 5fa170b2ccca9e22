interface Chain {
  row: Element;
  position: number;
  rest: Chain | undefined;
}

/** The most rows that are in the right order already (a longest increasing subsequence), last first. */
function rowsInOrder(rows: Element[], positions: Map<Element, number>): Element[] {
  // Of the chains of each length, the one that ends earliest.
  const chains: Chain[] = [];
  for (const row of rows) {
    const position = positions.get(row);
    if (position === undefined) continue;
    let low = 0;
    for (let high = chains.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (chains[middle]!.position < position) low = middle + 1;
      else high = middle;
    }
    chains[low] = { row, position, rest: chains[low - 1] };
  }
  const inOrder = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) inOrder.push(chain.row);
  return inOrder;
}

/** Turns the container's `current` rows into `rows` with the fewest moves, and keeps focus where it is. */
export function arrange(container: Element, current: Element[], rows: Element[]): void {
  const positions = new Map(current.map((row, position) => [row, position]));
  const anchors = rowsInOrder(rows, positions);
  const end = current.at(-1)?.nextSibling ?? null;
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;

  // First to last, so that elements in new rows start in the order of the data.
  for (const row of rows) {
    const next = anchors.at(-1) ?? end;
    const isOld = positions.delete(row);
    if (row === next) anchors.pop();
    else if (isOld && container.moveBefore) container.moveBefore(row, next);
    else container.insertBefore(row, next);
  }
  for (const row of positions.keys()) row.remove();

  // Without moveBefore, a moved row leaves the page for a moment and drops focus.
  if (focused !== document.body && document.activeElement === document.body) {
    (focused as HTMLElement).focus({ preventScroll: true });
  }
}
