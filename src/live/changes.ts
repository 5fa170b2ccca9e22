import { respell } from "../base/hosts.ts";
import { addWithAncestors, type Instance, subtree } from "./components.ts";
import { hideId, hideIds, restoreIds } from "./ids.ts";
import { trustChanges, trustLaterTask } from "./loops.ts";
import { disarm, keepMarked, mark } from "./marks.ts";
import { ownElements, rewire } from "./rewire.ts";

/** The nodes with a change, or a morph, in them since the last flush. */
let changed = new Set<Node>();
let morphed = new Set<Node>();

/** The components that have lost their mark since then, and whether their effects are to run again. */
let stripped = new Map<Node, boolean>();

/**
 * The components whose setup, effect or listener is running. One may have set off another. One that has morphed
 * its own tag leaves a gap, since the new markup is not its work.
 */
let writers: (Instance | undefined)[] = [];

let observer: MutationObserver;
let flushing = false;

/**
 * A change of this node leads to a flush. Observers are called in the order in which they were made, so that comes
 * before those of the attachments can find their markup half undone. A microtask might come after them.
 */
let bell: Text;

/** Has the components around `node` checked, once the script that is running has ended. */
export function markChanged(node: Node): void {
  if (!changed.size) queueMicrotask(flush);
  addWithAncestors(changed, node);
}

/** Takes in the DOM changes so far, as the work of `authors`. */
export function collect(authors: typeof writers = [], records = observer.takeRecords()): void {
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    for (const node of attributeName ? [target] : [...addedNodes, ...removedNodes]) {
      if (!(node instanceof Element)) continue;
      markChanged(target);
      for (const author of authors) {
        if (!author) continue;
        const own = ownElements.get(author) ?? new WeakMap();
        ownElements.set(author, own);
        for (const element of subtree(node)) own.set(element, author.host.contains(element));
      }
    }
  }
}

/** Notes that a morph has reset `node`, which may have undone the work of the components around it. */
export function markMorphed(node: Node): void {
  // An effect that morphs must not have itself run again without end.
  if (flushing) return;
  trustChanges();
  markChanged(node);
  if (!morphed.size) bell.data = "";
  addWithAncestors(morphed, node);
}

/** Notes that a morph has taken the mark off a component, and will now go on to its children. */
function markStripped(event: Event): void {
  const host = event.target as Element;
  if (!disarm(host)) return;
  const isOwn = writers.some((writer) => writer?.host === host);
  collect(writers);
  writers = writers.map((writer) => (writer?.host === host ? undefined : writer));
  hideIds(host);
  markChanged(host);
  trustLaterTask();
  if (!stripped.size) bell.data = "";
  // Those around it have marks of their own, which the morph has taken if it reached them.
  stripped.set(host, !(flushing && isOwn));
}

/** Rewires the components that have changed. Called from a component's own code, it leaves that for later. */
export function flush(): void {
  if (writers.length || flushing) return;
  const [nodes, reset, hosts] = [changed, morphed, stripped];
  changed = new Set();
  morphed = new Set();
  stripped = new Map();
  flushing = true;
  respell();
  restoreIds();
  for (const host of hosts.keys()) mark(host as Element);
  // Outermost first: what an outer component writes may wipe or replace an inner one.
  for (const node of nodes) rewire(node, reset.has(node) || !!hosts.get(node));
  flushing = false;
}

/** Follows the elements that come and go under `root`, and the morphs of the components there. */
function observe(root: Node): void {
  root.addEventListener("skerry:morph", markStripped, true);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ["data-ref"] });
}

/** Begins to follow the page. */
export function followPage(): void {
  observer = new MutationObserver((records) => collect([], records));
  observe(document);
  bell = new Text();
  new MutationObserver(flush).observe(bell, { characterData: true });
}

/** Runs a component's own code, so that what it does to the DOM is not taken for a swap. */
export function runAsOwn<Result>(instance: Instance, action: () => Result): Result {
  const { host } = instance;
  const root = host.getRootNode();
  if (root instanceof ShadowRoot) observe(root);
  // A morph that changes a prop sets off effects on its way, and those need the ids.
  const restored = restoreIds(host);
  collect(writers);
  const isOutermost = !writers.includes(instance);
  writers.push(instance);
  try {
    const result = action();
    // Not sooner: a setup that fails leaves the server's HTML as it is.
    if (isOutermost) keepMarked(instance);
    return result;
  } finally {
    collect(writers);
    writers.pop();
    restored.forEach(hideId);
    if (!writers.length && stripped.has(host)) hideIds(host);
  }
}
