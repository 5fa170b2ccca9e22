import { attachSelect, createScope } from "skerry/attachments";
import { define } from "skerry/core";
import { expected } from "./wiring/parts.ts";

type Report = (error: Error, host: Element) => void;

/** A searchable select. Its child is a `<select>`, which stays the control that the form posts. */
const Select = define("sk-select")
  .withProps((p) => ({
    /** Where to ask for the options that match what is typed. */
    src: p.string(),
    /** The query parameter that carries the text. */
    param: p.string("q"),
    /** How many characters must be typed before `src` is asked. */
    minLength: p.number(1),
    /** What the empty field shows. By default the text of the empty first option. */
    placeholder: p.string(),
    /** Whether text that names no option can become one. */
    create: p.boolean(),
    /** The names of the fields whose values go to `src`, and whose change clears the choice. */
    dependsOn: p.string(),
    /** Whether a button empties the choice. */
    clearable: p.boolean(),
    /** The most choices of a multiple select. With 0 there is no limit. */
    max: p.number(),
    /** Said when nothing matches. */
    noResultsText: p.string(),
    /** Said while `src` is being asked. */
    loadingText: p.string(),
    /** Said when `src` fails. */
    errorText: p.string(),
    /** Said when there are more options than the list shows. */
    moreText: p.string(),
    /** Said while the text is shorter than `min-length`. */
    searchText: p.string(),
    /** The name of a remove button. The choice's text takes the place of `{label}`, or else follows. */
    removeText: p.string(),
    /** The row that creates an option. The typed text takes the place of `{label}`, or else follows. */
    createText: p.string(),
    /** The name of the button that empties the choice. */
    clearText: p.string(),
    /** Said when `max` is reached. The number takes the place of `{max}`. */
    maxText: p.string(),
    /** Said to a screen reader when a multiple select gains a choice, which takes the place of `{label}`. */
    addedText: p.string(),
    /** Said to a screen reader when a choice is taken away, which takes the place of `{label}`. */
    removedText: p.string(),
  }))
  .setup((ctx) => {
    const { host } = ctx;
    /** Each prop is the option of the same name. */
    const options: Record<string, unknown> = {};
    let select: HTMLSelectElement | null | undefined;
    let scope: ReturnType<typeof createScope> | undefined;
    let refresh: (() => void) | undefined;

    // The attachment survives morphs by itself. All that is left of `skerry/live`'s job is a select that is replaced.
    function attach() {
      const found =
        host.querySelector<HTMLSelectElement>("select[data-ref=select]") ?? host.querySelector("select");
      if (found === select) return;
      select = found;
      scope?.end();
      // Browsers ignore the second argument. `skerry check` reads it, to find the tag in the page's source.
      if (!select) return (reportError as Report)(expected(host, "a <select> inside it"), host);
      scope = createScope();
      ({ refresh } = attachSelect(scope.ctx, select, options));
    }

    const observer = new MutationObserver(attach);
    observer.observe(host, { childList: true, subtree: true });
    ctx.onCleanup(() => {
      observer.disconnect();
      scope?.end();
    });
    ctx.effect(Object.values(ctx.props), () => {
      for (const [name, $prop] of Object.entries(ctx.props)) options[name.slice(1)] = $prop.get();
      refresh?.();
    });
    attach();
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-select": InstanceType<typeof Select>;
  }
}
