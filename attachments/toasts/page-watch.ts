// One watch on the page for all containers, which runs only while one of them shows a message.
import { ancestry, focusedElement } from "../dom/focus.ts";
import { topModal } from "../layers/native.ts";

/** Hears which modal dialog is on top, if any. */
type Listener = (modal?: Element) => void;

const listeners = /* @__PURE__ */ new Set<Listener>();
let observer: MutationObserver | undefined;
let isDue = false;

/** The modal dialog on top. Finding it may make the browser lay the page out, so this first asks whether there is any. */
export function modalOnTop(): Element | undefined {
  const candidates = [...ancestry(focusedElement()), ...document.getElementsByTagName("dialog")];
  return candidates.some((element) => element.matches("dialog:modal")) ? topModal() : undefined;
}

function look() {
  isDue = false;
  const modal = modalOnTop();
  // The document's observer does not see into a shadow root.
  if (modal && listeners.size) watch(modal.getRootNode());
  for (const listener of [...listeners]) listener(modal);
}

function lookSoon() {
  if (!isDue) queueMicrotask(look);
  isDue = true;
}

function watch(root: Node) {
  observer ??= new MutationObserver(lookSoon);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ["open"] });
}

/** Starts or stops calling `listener` whenever the modal dialog on top may have changed. */
export function followModals(listener: Listener, follows: boolean): void {
  if (follows) {
    listeners.add(listener);
    watch(document);
    // This alone tells of a dialog that opens in a shadow root.
    addEventListener("focusin", lookSoon, true);
    lookSoon();
  } else if (listeners.delete(listener) && !listeners.size) {
    observer?.disconnect();
    removeEventListener("focusin", lookSoon, true);
  }
}
