import { marker } from "../base/marker.ts";
import type { Component } from "../core/element.ts";
import type { Instance } from "../core/instance.ts";

export type { Component, Instance };

/** The latest run of a component. Any other node has none. */
export const instanceOf = (node: Node): Instance | undefined =>
  (node as unknown as Record<symbol, Instance | undefined>)[marker];

/** An element, or a document, with all the elements in it. */
export const subtree = (root: ParentNode): Node[] => [root, ...root.querySelectorAll("*")];

/** Adds a node to a set that holds each member's ancestors, and holds them before that member. */
export function addWithAncestors(nodes: Set<Node>, node: Node | null): void {
  if (!node || nodes.has(node)) return;
  addWithAncestors(nodes, node.parentNode);
  nodes.add(node);
}
