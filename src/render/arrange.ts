/** Turns the container's `current` rows into `rows` with the fewest moves, and keeps focus where it is. */
export function arrange(container: Element, current: Element[], rows: Element[]): void {
  const positions = new Map(current.map((row, position) => [row, position]));
  const end = current.at(-1)?.nextSibling as Node | null;
  const active = (container.getRootNode() as Document).activeElement;
  let focused = active;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;

  // The rows that stay are the longest chain that is in order already: a longest increasing subsequence.
  // `heads` has the first row of the best chain of each length, and `links` leads on from each row.
  const heads: Element[] = [];
  const links = new Map<Element, Element | undefined>();
  for (const row of rows.filter((each) => positions.has(each)).reverse()) {
    let low = 0;
    for (let high = heads.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (positions.get(row)! < positions.get(heads[middle]!)!) low = middle + 1;
      else high = middle;
    }
    heads[low] = row;
    links.set(row, heads[low - 1]);
  }

  // First to last, so that elements in new rows start in the order of the data.
  let staying = heads.at(-1);
  for (const row of rows) {
    const move = (positions.delete(row) && container.moveBefore) || container.insertBefore;
    if (row === staying) staying = links.get(row);
    else {
      move.call(container, row, staying ?? end);
      // Without moveBefore the row drops focus. With it, Firefox drops keys until the field is focused anew.
      if (document.contains.call(row, active)) (focused as HTMLElement).focus({ preventScroll: true });
    }
  }
  // Not `row.remove()`: in a form, a button named "remove" hides the method.
  for (const [row] of positions) container.removeChild(row);
}
