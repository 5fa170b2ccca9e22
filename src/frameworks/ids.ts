// Each framework numbers the ids of an app from the start, so two islands would share them.
import { state } from "../loader/page/state.ts";
import type { Framework } from "./app.ts";

const NAMES_AN_ID = /^(id|for|form|list|name|headers|popovertarget|commandfor|aria-.*)$/;

function hasSharedId(island: Element, plainIds: RegExp) {
  const root = island.getRootNode() as ParentNode;
  return [...island.querySelectorAll("[id]")].some((element) => {
    const id = element.getAttribute("id")!;
    return plainIds.test(id) && root.querySelectorAll(`#${CSS.escape(id)}`).length > 1;
  });
}

function renameIds(parent: Node, rename: (text: string) => string) {
  for (const node of parent.childNodes) {
    // Svelte hands an id over in a comment, which starts with `#` up to version 5.39.0 and with `$` since.
    if (node instanceof Comment && /^[#$]/.test(node.data)) node.data = rename(node.data);
    if (!(node instanceof Element) || node.localName === "is-land") continue;
    for (const attribute of node.attributes) {
      const { name, value } = attribute;
      const renamed = NAMES_AN_ID.test(name) || /^(url\()?#/.test(value) ? rename(value) : value;
      if (renamed !== value) attribute.value = renamed;
    }
    renameIds(node, rename);
  }
}

/**
 * The prefix for an island's generated ids. Hydration has to arrive at the server's ids, so those stay as they
 * are, unless the page has one of them twice: a label in this island would then work another's field.
 */
export function idPrefixFor(island: Element, hydrate: boolean, framework: Framework): string | undefined {
  const given = island.getAttribute("id-prefix");
  if (given) return given;
  const { plainIds } = framework;
  const hasPlainIds = hydrate && plainIds.test(island.innerHTML);
  if (hasPlainIds && !hasSharedId(island, plainIds)) return;
  state.idPrefixes = (state.idPrefixes ?? 0) + 1;
  // Svelte 5.20 and 5.21 read only an id that starts with an "s".
  const prefix = `sk${state.idPrefixes}`;
  if (hasPlainIds) {
    renameIds(island, (text) => text.replace(new RegExp(plainIds, "g"), framework.prefixedIds(prefix)));
  }
  return prefix;
}
