import { type Item, type ItemData, makeItem } from "./items.ts";
import { create } from "./parts.ts";

/** The longest answer that is read, in characters. */
const maxLength = 1e7;

/** One result: ours has `value` and `label`, Select2's `id` and `text`, and Tom Select's `value` and `text`. */
type Result = Record<string, unknown>;

/** One answer of the server's. */
export interface Page {
  items: Item[];
  /** The address of the next page, or `true` if that is only known to exist. */
  next?: unknown;
}

const isPlain = (value: unknown): boolean => /string|number|boolean/.test(typeof value);

function toItems(results: unknown, wrapped: boolean, group?: Element): Item[] {
  // What is no list is reported as one bad result.
  return (Array.isArray(results) ? results : [{}]).flatMap((given) => {
    const result: Result = isPlain(given) ? { id: given, text: given } : { ...given };
    const has = (name: string) => isPlain(result[name]);
    // In Select2's format, which is wrapped in `results`, `value` and `label` are the application's own.
    const isSelect2 = has("id") && has("text") && (wrapped || !(has("value") && has("label")));
    const {
      [isSelect2 || !has("value") ? "id" : "value"]: value,
      [isSelect2 || !has("label") ? "text" : "label"]: label,
      disabled,
      ...others
    } = result;
    const off = !!disabled || !!group?.matches(":disabled");
    if (Array.isArray(others.children))
      return toItems(others.children, wrapped, create({ label, disabled: off }, [], "optgroup"));
    if (!isPlain(value) || !isPlain(label)) throw new Error("expected a list of values and labels");

    const data: ItemData = { fetched: "" };
    for (const [key, member] of Object.entries(others)) {
      const name = key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      // Not every name can be an attribute's, and htmx would run `data-hx-on`.
      if (isPlain(member) && /^(?!hx[A-Z]|Hx)\w+$/.test(name)) data[name] = `${member}`;
    }
    const item = makeItem(`${value}`, `${label}`, data);
    item.disabled = off;
    group?.append(item);
    return item;
  });
}

async function readText(response: Response): Promise<string> {
  if (!response.ok) throw new Error(`status ${response.status}`);
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    if (text.length > maxLength) throw new Error("the answer is too long");
  }
  return text;
}

/** Asks the server for a page of results. It throws for a bad answer. */
export async function fetchPage(url: URL, signal: AbortSignal): Promise<Page> {
  const headers: Record<string, string> = { accept: "application/json" };
  // Laravel's `ajax()` and Rails' `xhr?` look for it. Another origin would have to allow it in a preflight.
  if (url.origin === location.origin) headers["x-requested-with"] = "XMLHttpRequest";
  const response = await fetch(url, { signal, headers });
  try {
    const answer = JSON.parse(await readText(response));
    return {
      items: toItems(answer.results ?? answer, !!answer.results),
      // Django REST framework, Symfony UX, Select2 and django-select2.
      next: answer.next || answer.next_page || answer.pagination?.more || answer.more,
    };
  } catch (error) {
    // Most often to the login page, as the session has expired.
    throw response.redirected ? new Error(`the search was redirected to ${response.url}`) : error;
  }
}
