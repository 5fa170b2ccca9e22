import { atom } from "nanostores";
import { define } from "skerry";
import { attachDialog, attachRovingFocus } from "skerry/attachments";
import { renderList } from "skerry/render";
import { excerpt, rank, type Section, wordsOf } from "./ranking.ts";

const shown = 20;

function summary(found: number, query: string): string {
  if (!query.trim()) return "Try a name, an attribute or an error message.";
  if (found > shown) return `The best ${shown} of ${found} results`;
  return found ? `${found} ${found > 1 ? "results" : "result"}` : `Nothing found for “${query}”`;
}

define("docs-search")
  .withProps((p) => ({ base: p.string() }))
  .withRefs((r) => ({
    trigger: r.one("button"),
    close: r.one("button"),
    dialog: r.one("dialog"),
    form: r.one("form"),
    field: r.one("input"),
    status: r.one(),
    list: r.one("ul"),
    row: r.one("template"),
  }))
  .setup((ctx) => {
    const { trigger, close, dialog, form, field, status, list, row } = ctx.refs;
    const { base } = ctx.host;
    const $query = atom("");
    const $sections = atom<Section[] | undefined>();
    const { $open } = attachDialog(ctx, dialog, { trigger });
    const firstResult = () => list.querySelector("a");

    ctx.bind($query, field);
    attachRovingFocus(ctx, dialog, "input, a", { orientation: "vertical" });

    ctx.effect($open, async (open) => {
      if (!open || $sections.get()) return;
      try {
        const response = await fetch(`${base}assets/search.json`, { signal: ctx.signal });
        $sections.set(await response.json());
      } catch {
        status.textContent = "The index did not load. Open the search again to retry.";
      }
    });

    ctx.effect([$sections, $query], (sections, query) => {
      if (!sections) return;
      const words = wordsOf(query);
      const found = rank(sections, words);
      status.textContent = summary(found.length, query);
      renderList(list, row, {
        data: found.slice(0, shown),
        key: ({ url }) => url,
        update(item, { url, trail, heading, text }) {
          item.querySelector("a")!.href = base + url;
          item.querySelector("small")!.textContent = trail;
          item.querySelector("strong")!.textContent = heading;
          item.querySelector("span")!.replaceChildren(...excerpt(text, words));
        },
      });
    });

    ctx.on(form, "submit", (event) => {
      event.preventDefault();
      firstResult()?.click();
    });
    // A result on this page only scrolls, so nothing else would close the dialog.
    ctx.delegate("a", "click", () => $open.set(false));
    ctx.on(close, "click", () => $open.set(false));
    ctx.on(document, "keydown", (event) => {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      $open.set(true);
    });
  });
