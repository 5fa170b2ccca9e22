import { atom } from "nanostores";
import { debounce, define } from "skerry";
import { attachTabs } from "skerry/attachments";
import type { Editor } from "./editor.ts";
import "./editor.ts";
import { type Code, type Line, sandboxPage } from "./sandbox.ts";
import { $dark } from "./theme.ts";

interface Library {
  imports: object;
  styles: string;
  examples: Record<string, Code>;
}

const keptLines = 200;

define("docs-playground")
  .withProps((p) => ({ assets: p.string() }))
  .withRefs((r) => ({
    example: r.one("select"),
    reset: r.one("button"),
    run: r.one("button"),
    tabs: r.one(),
    editors: r.many<InstanceType<typeof Editor>>("docs-editor"),
    frame: r.one("iframe"),
    log: r.one(),
  }))
  .setup((ctx) => {
    const { example, reset, run, tabs, editors, frame, log } = ctx.refs;
    const $library = atom<Library | undefined>();
    const typed = () => Object.fromEntries(editors.map(({ language, code }) => [language, code])) as Code;

    function print({ level, text }: Line): void {
      log.append(
        Object.assign(document.createElement("div"), {
          className: level === "error" ? level : "",
          textContent: text,
        }),
      );
      if (log.children.length > keptLines) log.firstElementChild!.remove();
      log.scrollTop = log.scrollHeight;
    }

    function execute(): void {
      const library = $library.get();
      if (!library) return;
      log.replaceChildren();
      // Out of the page, the frame takes its new document without adding a step to the Back button.
      frame.remove();
      frame.srcdoc = sandboxPage(typed(), library.imports, library.styles, $dark.get());
      log.before(frame);
    }

    /** The address names the example and holds the parts that differ from it, so a reload loses nothing. */
    function save(): void {
      const original = $library.get()?.examples[example.value];
      const edits = editors.filter(({ language, code }) => code !== original?.[language]);
      const fields = [["example", example.value], ...edits.map(({ language, code }) => [language, code])];
      history.replaceState(null, "", `#${new URLSearchParams(fields)}`);
      execute();
    }

    function load(fields: URLSearchParams): void {
      const examples = $library.get()?.examples ?? {};
      const name = fields.get("example");
      if (![...example.options].some(({ value }) => value === name) || !examples[name!]) return;
      example.value = name!;
      for (const editor of editors)
        editor.code = fields.get(editor.language) ?? examples[name!]![editor.language];
      execute();
    }

    const loadAddress = (): void => load(new URLSearchParams(location.hash.slice(1)));

    function startAgain(): void {
      load(new URLSearchParams({ example: example.value }));
      save();
    }

    attachTabs(ctx, tabs);
    ctx.on(editors, "input", debounce(ctx, save, 600));
    ctx.on(run, "click", save);
    ctx.on(reset, "click", startAgain);
    ctx.on(example, "change", startAgain);
    ctx.on(window, "hashchange", loadAddress);
    ctx.on(window, "message", ({ source, data }) => source === frame.contentWindow && print(data ?? {}));
    ctx.effect($library, loadAddress);
    ctx.effect([$library, $dark], execute);

    fetch(`${ctx.host.assets}playground.json`, { signal: ctx.signal })
      .then(async (response) => $library.set(await response.json()))
      .catch(() => print({ level: "error", text: "The library did not load. Reload the page to retry." }));
  });
