import { blame, quote } from "../loader/messages.ts";
import { end, listen, type Scope } from "../loader/scope.ts";
import { importModule } from "./modules.ts";
import { checkNonce } from "./nonce.ts";

const BLOCKED = "the page's policy blocks inline code; move the code to a file and name it in src";

const done = new WeakSet<Element>();
let signals = 0;

function createModule(text: string, nonce?: string) {
  try {
    return Object.assign(document.createElement("script"), { type: "module", async: false, nonce, text });
  } catch {
    // Trusted Types take no text for a script.
    throw new Error(BLOCKED);
  }
}

/** Runs inline code as a module. Only a `src` gives a `load` event, so a second script tells when it has run. */
async function runInline({ text, nonce }: HTMLScriptElement) {
  const signal = `island:script:${signals++}`;
  const code = createModule(text, nonce);
  const messenger = createModule(`dispatchEvent(new Event("${signal}"))`, nonce);
  const scope: Scope = { cleanups: [() => code.remove(), () => messenger.remove()] };
  await new Promise((resolve, reject) => {
    const onViolation = (event: Event) => {
      if ((event as SecurityPolicyViolationEvent).disposition !== "enforce") return;
      if (event.target === code) reject(new Error(BLOCKED));
      // A policy of hashes may allow the code and not the messenger.
      else if (event.target === messenger || event.target === document) resolve(event);
    };
    scope.cleanups.push(
      listen(window, signal, resolve),
      listen(window, "securitypolicyviolation", onViolation),
      listen(code, "error", () => reject(new Error("could not fetch one of its imports"))),
    );
    document.head.append(code, messenger);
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
