import { blame, quote } from "../loader/messages.ts";
import { end, listen, type Scope } from "../loader/scope.ts";
import { importModule } from "./modules.ts";
import { checkNonce } from "./nonce.ts";

const done = new WeakSet<Element>();
let signals = 0;

/** Runs inline code as a module. Only a `src` gives a `load` event, so a second script tells when it has run. */
async function runInline({ text, nonce }: HTMLScriptElement) {
  const signal = `island:script:${signals++}`;
  const scripts = [text, `dispatchEvent(new Event("${signal}"))`].map((text) =>
    Object.assign(document.createElement("script"), { type: "module", async: false, nonce, text }),
  );
  const scope: Scope = { cleanups: scripts.map((script) => () => script.remove()) };
  await new Promise((resolve, reject) => {
    scope.cleanups.push(
      listen(window, signal, resolve),
      listen(window, "securitypolicyviolation", resolve),
      listen(scripts[0]!, "error", () => reject(new Error("it was blocked, or an import of it failed"))),
    );
    document.head.append(...scripts);
  }).finally(() => end(scope));
}

/** Runs an island's `<script type="module/island">`, unless it has run before. */
export async function runScript(island: Element, script: HTMLScriptElement, scope: Scope): Promise<void> {
  if (done.has(script) || scope.ended) return;
  checkNonce(island, script);
  const src = script.getAttribute("src");
  await blame<unknown>(island, src ? `<script ${quote(script, "src")}>` : "<script>", () => {
    if (script.integrity) throw new Error("integrity is not checked here; give it in the import map");
    return src ? importModule(src, scope) : runInline(script);
  });
  done.add(script);
}
