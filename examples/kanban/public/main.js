import "skerry/live";
import "skerry/island";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachDialog } from "skerry/attachments";
import { $problem, OFFLINE } from "./stores.js";

// The server sends an editor for each edit, and takes it away when the card is saved.
define("k-editor")
  .withRefs((r) => ({ dialog: r.one("dialog"), cancel: r.one("button") }))
  .setup((ctx) => {
    const $open = atom(true);
    attachDialog(ctx, ctx.refs.dialog, { $open });
    ctx.on(ctx.refs.cancel, "click", () => $open.set(false));
  });

define("k-problem", (ctx) => {
  ctx.effect($problem, (problem) => {
    ctx.host.textContent = problem;
  });
});

document.addEventListener("htmx:before:request", () => $problem.set(""));
document.addEventListener("htmx:response:error", ({ detail }) => $problem.set(detail.ctx.text));
document.addEventListener("htmx:error", () => $problem.set(OFFLINE));
