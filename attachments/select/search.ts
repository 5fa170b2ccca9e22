import { atom, type WritableAtom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import type { FieldList } from "../lists/field-keys.ts";
import type { Choice } from "./choice.ts";
import {
  filterItems,
  type Item,
  isOff,
  likeliestItem,
  makeItem,
  namedItem,
  readItems,
  tidy,
} from "./items.ts";
import type { SelectOptions, TextName } from "./options.ts";
import { createRemote, type Results } from "./remote.ts";
import { windowSize } from "./rows.ts";

/** What the list shows. */
export interface View {
  items: Item[];
  /** The item that the keys are on. */
  active?: Item;
  message?: TextName;
}

/** What the person is in the middle of. Its state is its own, and changes only by these actions. */
export interface Search extends FieldList {
  $open: WritableAtom<boolean>;
  /** The field's text since it was edited. Until then the field shows the choice. */
  typed(): string | undefined;
  /** Brings the search up to date with the text and the options, and gives what to show. */
  update(): View;
  /** Notes that the select's options have changed. */
  reread(): void;
  /** Notes whether the choice that the server printed is outdated, by a change of what the select depends on. */
  outdate(outdated: boolean): void;
  /** Takes in an edit of the text. */
  type(text: string): void;
  /** Chooses an item. Of a multiple select's, it drops one that is chosen if `toggle` is set. */
  pick(item: Item, toggle?: boolean): void;
  /** Asks the server for the next page. `unasked`: the person did not go to the end. */
  extend(unasked?: boolean): void;
  /** Chooses the item that the text names, if any, and ends the search. */
  finish(): void;
  /** Ends the search with no choice. */
  cancel(): void;
}

/** Makes the state of a select's search. Each action ends with `refresh`. */
export function createSearch(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  options: SelectOptions,
  choice: Choice,
  refresh: () => void,
): Search {
  const $open = atom(false);
  const remote = createRemote(ctx, select, options, takeAnswer);
  let text: string | undefined;
  /** The select's own items, read when they are first needed, and those of them that the text finds. */
  let own: Item[] | undefined;
  let found: Item[] | undefined;
  let foundBy = "";
  /** The server's side of the search, while the text is long enough to ask. */
  let results: Results | undefined;
  /** What the text finds, and the same after the row that `create` offers. */
  let matches: Item[] = [];
  let items = matches;
  let offer: Item | undefined;
  let active: Item | undefined;
  /** Whether the person put the keys on the active item. If not, it is only a guess. */
  let moved = false;
  /** Whether Enter has come before the server's answer. */
  let waiting = false;
  let outdated = false;

  const isCurrent = (item: Item) => !(outdated && item.defaultSelected && item.value && !item.selected);
  const ownItems = () => (own ??= readItems(select).filter(isCurrent));
  const isUnanswered = () => results?.pages === 0;

  function setText(next: string | undefined, open: boolean) {
    text = next;
    moved = waiting = false;
    // Either one renders.
    if (open === $open.get()) refresh();
    else $open.set(open);
  }

  function find(query: string): Item[] {
    // A further letter can only narrow what was found.
    if (!found || query !== foundBy)
      found = filterItems((query.startsWith(foundBy) && found) || ownItems(), query);
    foundBy = query;
    return found;
  }

  /** The row for text that names none of `listed`. The server does not know of an option that was created. */
  function offerFor(query: string, listed: Item[]): Item | undefined {
    if (!options.create || !query || isUnanswered() || namedItem(listed, query)) return;
    return namedItem(ownItems(), query) ?? (offer?.value === query ? offer : makeItem(query));
  }

  function guess(query: string): Item | undefined {
    // The results of an older text are no guess at this one.
    if (query) return isUnanswered() ? undefined : (likeliestItem(matches, query) ?? offer);
    if (select.multiple) return;
    return text === undefined ? items.find(choice.has) : namedItem(items, "");
  }

  function update(): View {
    const open = $open.get();
    const query = tidy(text);
    const asking = open && options.src && query.length >= (options.minLength ?? 1);
    const latest = remote.search(asking ? query : undefined);
    results = asking ? latest : undefined;
    if (!open) {
      active = undefined;
      moved = false;
      return { items: [] };
    }
    const listed = results?.items ?? find(query);
    const offered = offerFor(query, listed);
    if (listed !== matches || offered !== offer) {
      matches = listed;
      offer = offered;
      items = offer ? [offer, ...matches] : matches;
      if (moved && !items.includes(active!)) active = items.find(({ value }) => value === active?.value);
    }
    if (!moved) active = guess(query);
    const message =
      (choice.isFull() && "maxText") ||
      (results ? results.message : options.src && "searchText") ||
      (items.length > windowSize ? "moreText" : items[0] ? undefined : "noResultsText");
    return { items, active, message };
  }

  /** Shows what the server has sent, and carries out an Enter that was waiting for it, if the answer is clear. */
  function takeAnswer() {
    const wasWaiting = waiting;
    waiting = false;
    update();
    const named = namedItem(matches, tidy(text));
    const only = !results?.message && !matches[1] && (matches[0] ?? offer);
    const meant = wasWaiting && (named ?? only);
    if (meant) pick(meant);
    else refresh();
  }

  function pick(item: Item, toggle?: boolean) {
    const { multiple } = select;
    const has = choice.has(item);
    if (isOff(item) || (choice.isFull() && !has)) return refresh();
    if (multiple && !text) {
      active = item;
      moved = true;
    } else setText(undefined, multiple);
    choice.set([item], !(multiple && toggle && has));
    refresh();
  }

  function finish() {
    const query = tidy(text);
    const edited = text !== undefined;
    const named = edited && namedItem(ownItems().concat(results?.items ?? []), query);
    cancel();
    if (edited && !query && options.clearable && !select.multiple) choice.clear();
    // Of two options with the same label, the chosen one stays.
    else if (named && !choice.read().some(({ label }) => label === named.label)) choice.set([named], true);
    refresh();
  }

  const cancel = () => setText(undefined, false);

  function reread() {
    own = found = undefined;
  }

  return {
    $open,
    typed: () => text,
    update,
    reread,
    pick,
    finish,
    cancel,
    extend: remote.extend,
    type: (next) => setText(next, true),
    show: (open) => (open ? $open.set(true) : finish()),

    outdate(now) {
      outdated = now;
      reread();
      cancel();
    },

    move(step) {
      const opening = !$open.get();
      $open.set(true);
      update();
      const ordered = step < 0 ? items.toReversed() : items;
      const ahead = ordered.slice(ordered.indexOf(active!) + 1).filter((item) => !isOff(item));
      if (!(opening && active)) active = ahead[Math.abs(step) - 1] ?? ahead.at(-1) ?? active;
      moved = !!active;
      waiting = false;
      if (active === items.at(-1)) remote.extend();
      refresh();
    },

    enter() {
      const open = $open.get();
      if (active && !isOff(active)) pick(active, moved);
      else if (tidy(text)) waiting = isUnanswered();
      else if (open) finish();
      return open;
    },

    tab() {
      if (active && moved && !select.multiple) pick(active);
    },
  };
}
