import type { AttachmentContext } from "../dom/context.ts";
import type { Choice } from "./choice.ts";
import { groupOf, type Item, isCreated, isOff, textOf } from "./items.ts";
import { type SelectOptions, wording } from "./options.ts";
import { create, type Parts, writeAttributes } from "./parts.ts";

/** How many options are in the page at a time, and how many of them a scroll to its edge exchanges. */
export const windowSize = 30;
const stride = 6;

/** Laying out a text of megabytes would hang the page. */
const cut = (text: string) => text.slice(0, 500);

/** The part of the list that is in the page. */
export interface Rows {
  /** Shows `items`, and scrolls to the active one if it is new. `more`: they may not be all. */
  render(items: Item[], active: Item | undefined, more: boolean): void;
  /** The item that an event happened on. */
  itemAt(event: Event): Item | undefined;
}

/** Fills a listbox with a window of the items, which slides as the person scrolls. `atEnd` may bring more. */
export function createRows(
  ctx: AttachmentContext,
  options: SelectOptions,
  { listbox, input }: Parts,
  choice: Choice,
  atEnd: (unasked?: boolean) => void,
): Rows {
  let items: Item[] = [];
  let active: Item | undefined;
  let start = 0;
  let rows = new Map<Item, HTMLElement>();
  /** Whether the list may have left its top. To ask the listbox would lay the page out once more for each key. */
  let scrolled = false;
  /** The row that a screen reader was last pointed to, and how it read then. */
  let lastRow: HTMLElement | undefined;
  let lastReading: string | undefined;

  const isOffer = (item: Item) => !item.parentNode && isCreated(item);

  function contentOf(item: Item): Node | string {
    const label = cut(textOf(item)) || "—";
    const { description } = item.dataset;
    if (isOffer(item)) return wording(options, "createText", label);
    return description
      ? create({}, [label, create({ "data-description": "" }, [cut(description)], "small")])
      : label;
  }

  /** Writes the labels into the rows that are there, which spares the browser styling new ones. */
  function build(shown: Item[]) {
    const spare = [...rows.values()];
    let parent = listbox;
    let group: string | undefined;
    rows = new Map();
    for (const old of listbox.querySelectorAll("[role=group]")) old.remove();
    for (const item of shown) {
      const itsGroup = groupOf(item);
      if (itsGroup !== group) {
        group = itsGroup;
        const label = create({ "data-group-label": "", "aria-hidden": true }, [group!]);
        parent = group
          ? listbox.appendChild(create({ role: "group", "aria-label": group }, [label]))
          : listbox;
      }
      const row = spare.shift() ?? create({ role: "option" });
      row.replaceChildren(contentOf(item));
      if (parent.children[rows.size] !== row) parent.append(row);
      rows.set(item, row);
    }
    for (const row of spare) row.remove();
  }

  /** Shows the window that begins at an index, or as near to that as fills it. */
  function show(from: number, changed?: boolean) {
    const before = start;
    start = Math.max(Math.min(from, items.length - windowSize), 0);
    const shown = items.slice(start, start + windowSize);
    if (changed || start !== before) build(shown);
    const isFull = choice.isFull();
    shown.forEach((item, offset) => {
      const isChosen = choice.has(item);
      writeAttributes(rows.get(item)!, {
        id: `${listbox.id}-${start + offset}`,
        "aria-posinset": start + offset + 1,
        "aria-setsize": items.length,
        "aria-disabled": isOff(item) || (isFull && !isChosen),
        "aria-selected": `${isChosen}`,
        "data-create": isOffer(item) && "",
        class: item.className || null,
        title: item.title || item.dataset.title,
        "data-active": item === active && "",
      });
    });
    pointAtActive();
  }

  /**
   * A screen reader says nothing when the active row is given another label, and Orca answers a change of its
   * `aria-selected` by reading the list's first choice. A new element is read as it is, but would lose a click.
   */
  function pointAtActive() {
    const row = rows.get(active!);
    const reading = row && `${row.ariaSelected} ${row.textContent}`;
    if (row && row === lastRow && reading !== lastReading && !row.matches(":hover")) {
      rows.set(active!, row.cloneNode(true) as HTMLElement);
      row.replaceWith(rows.get(active!)!);
    }
    lastRow = rows.get(active!);
    lastReading = reading;
    writeAttributes(input, { "aria-activedescendant": lastRow?.id });
  }

  function slide() {
    const { scrollTop, scrollHeight, clientHeight } = listbox;
    const progress = scrollTop / (scrollHeight - clientHeight);
    const nearEnd = progress > 0.75;
    scrolled = true;
    if (nearEnd && start + windowSize >= items.length) return atEnd();
    if (!nearEnd && !(start && progress < 0.25)) return;
    // What is in view stays where it is. The middle row is in both windows.
    const middle = items[start + windowSize / 2]!;
    const place = rows.get(middle)!.offsetTop - scrollTop;
    show(start + (nearEnd ? stride : -stride));
    listbox.scrollTop = rows.get(middle)!.offsetTop - place;
  }
  ctx.on(listbox, "scroll", slide);

  return {
    render(nextItems, nextActive, more) {
      if (!nextItems[0] && !items[0] && !more) return;
      // A further page from the server adds to the list, which stays as it is scrolled.
      const fresh = nextItems[0] !== items[0] || nextItems[items.length - 1] !== items.at(-1);
      const moved = nextActive && (fresh || nextActive !== active);
      const index = nextItems.indexOf(nextActive!);
      const grown = !fresh && nextItems.length > items.length;
      const changed = nextItems !== items;
      items = nextItems;
      active = nextActive;
      const scrollTop = scrolled && !fresh ? listbox.scrollTop : 0;
      show(fresh || (moved && !rows.has(active!)) ? index - windowSize / 2 : start, changed);
      if (scrolled) listbox.scrollTop = scrollTop;
      if (moved && (index || scrollTop)) {
        rows.get(active!)!.scrollIntoView({ block: "nearest" });
        scrolled = true;
      } else scrolled = scrollTop > 0;
      // At the very end, no scroll event would come to bring the new items in.
      if (grown && scrolled) slide();
      // Nor would one come from a list that is too short to scroll.
      if (more && items.length <= windowSize && listbox.scrollHeight <= listbox.clientHeight) atEnd(true);
    },
    itemAt: (event) => [...rows].find(([, row]) => row.contains(event.target as Node))?.[0],
  };
}
