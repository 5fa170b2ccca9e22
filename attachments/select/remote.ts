import type { AttachmentContext } from "../dom/context.ts";
import { createTimer } from "../dom/timer.ts";
import { fetchPage } from "./answer.ts";
import { fieldsNamed, namesIn, valuesOf } from "./dependencies.ts";
import type { Item } from "./items.ts";
import type { SelectOptions, TextName } from "./options.ts";

/** The pause in typing after which the server is asked, and the time it has to answer, in milliseconds. */
const debounce = 200;
const patience = 20_000;

/** How many pages are asked for only to fill the list. A server may say "more" for ever, and send nothing. */
const maxUnasked = 30;

/** How the search on the server stands. */
export interface Results {
  /** The latest results. They stay while the next are on their way. */
  readonly items: Item[];
  /** How many pages of the present search have come. */
  readonly pages: number;
  readonly message?: TextName;
}

/** The search on the server. */
export interface Remote {
  /** Searches for `query`, unless that is being done, and says how it stands. With none, it ends the search. */
  search(query?: string): Results;
  /** Asks for the next page, if the server has said that there is one. `unasked`: the person did not go there. */
  extend(unasked?: boolean): void;
}

/** Makes the search of `options.src`. It calls `changed` when a page is asked for, comes or fails. */
export function createRemote(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  options: SelectOptions,
  changed: () => void,
): Remote {
  const later = createTimer(ctx);
  let results: Results = { items: [], pages: 0 };
  let request: AbortController | undefined;
  let query: string | undefined;
  let src: string | undefined;
  let nextUrl: URL | undefined;

  const warn = (cause: unknown) =>
    console.warn(`attachSelect: <select name="${select.name}"> src="${src}": ${cause}`);

  function firstUrl(): URL {
    const url = new URL(src!, document.baseURI);
    const { searchParams } = url;
    searchParams.set(options.param || "q", query!);
    // Django's admin reads only `term`, and its URL is known by the field that it names.
    if (searchParams.has("field_name")) searchParams.set("term", query!);
    for (const name of namesIn(options)) {
      const fields = fieldsNamed(select, name);
      if (!fields[0]) warn(`depends on "${name}", found no such field`);
      searchParams.delete(name);
      for (const value of fields.flatMap(valuesOf)) searchParams.append(name, value);
    }
    return url;
  }

  /** The address of the page after the one at `url`, of which there are now `pages`. */
  function urlAfter(url: URL, next: unknown, pages: number): URL | undefined {
    const isAddress = typeof next === "string" && /[/?]/.test(next);
    const after = new URL(isAddress ? next : url, url);
    if (!isAddress) after.searchParams.set("page", `${pages + 1}`);
    if (after.origin === url.origin) return after;
    warn(`the next page, ${next}, is on another origin`);
  }

  async function ask() {
    const own = new AbortController();
    request = own;
    later(() => own.abort("timed out"), patience);
    const pages = results.pages + 1;
    let items = results.pages ? results.items : [];
    let message: TextName | undefined;
    try {
      const url = nextUrl ?? firstUrl();
      const page = await fetchPage(url, own.signal);
      if (own !== request) return;
      items = items.concat(page.items);
      nextUrl = page.next ? urlAfter(url, page.next, pages) : undefined;
      if (page.next) message = "moreText";
    } catch (error) {
      // Stops the rest of an answer that was too long.
      own.abort();
      if (own !== request) return;
      warn(error);
      message = "errorText";
    }
    later();
    results = { items, pages, message };
    changed();
  }

  function search(next?: string) {
    if (next !== query || src !== options.src) {
      const items = next === undefined || src !== options.src ? [] : results.items;
      results = { items, pages: 0, message: "loadingText" };
      query = next;
      src = options.src;
      request?.abort();
      request = nextUrl = undefined;
      later(next === undefined ? undefined : ask, debounce);
    }
    return results;
  }
  ctx.onCleanup(() => search());

  return {
    search,
    extend(unasked) {
      if (!nextUrl || results.message !== "moreText" || (unasked && results.pages >= maxUnasked)) return;
      results = { ...results, message: "loadingText" };
      ask();
      changed();
    },
  };
}
