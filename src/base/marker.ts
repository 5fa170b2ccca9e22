/**
 * The same key in every copy of Skerry. It marks Skerry elements, where it holds their `Instance`.
 * On the global object, `skerry/live` puts its `Watcher` there.
 */
export const marker: unique symbol = Symbol.for("skerry");

/**
 * `skerry/live` puts this attribute on each running component. The server's markup lacks it, so every morph takes
 * it off, and does so before it visits the children.
 */
export const liveAttribute = "data-live";
