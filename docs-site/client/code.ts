import { debounce, define } from "skerry";
import { announce } from "skerry/attachments";

define("docs-code")
  .withRefs((r) => ({ button: r.one("button"), code: r.one("code") }))
  .setup((ctx) => {
    const { button, code } = ctx.refs;
    const restoreLabel = debounce(ctx, () => button.replaceChildren("Copy"), 2000);

    ctx.on(button, "click", async () => {
      try {
        await navigator.clipboard.writeText(code.textContent);
        button.textContent = "Copied";
      } catch {
        // A page served over plain HTTP has no clipboard, but the reader's own keys still copy.
        getSelection()?.selectAllChildren(code);
        button.textContent = "Selected";
      }
      announce(button.textContent);
      restoreLabel();
    });
  });
