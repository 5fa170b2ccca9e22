// What the frameworks under test can do, which differs in the old versions of `npm run test:versions`.
import { isBefore, requirePeer } from "../support/peers.js";

const since = (name, version) => !isBefore(name, version);

/** Generated `ids`, a server's `prefix` for them, error `boundary`s, and `comments` around a suspended part. */
export const has = {
  preact: { ids: since("preact", "10.11"), comments: since("preact", "10.24") },
  vue: { ids: since("vue", "3.5"), prefix: since("vue", "3.5") },
  svelte: { ids: since("svelte", "5.20"), prefix: since("svelte", "5.22"), boundary: since("svelte", "5.3") },
};

/** The module with `renderToString` that needs nothing of Node's. */
export const reactServerEntry = since("react", "19") ? "react-dom/server.edge" : "react-dom/server.browser";

/** Svelte's compiler. */
export const { compile } = requirePeer("svelte/compiler");
