// `npm run size:reset`: sets every limit in limits.json a little above what the code takes now.
import { writeFileSync } from "node:fs";
import { install } from "../scripts/install.js";
import { measureBundles } from "./size-limit.js";
import { measureWire } from "./wire.js";

install(".", "test");
const { browser } = await import("./measure.js");
const fetched = await measureWire(browser).finally(() => browser.close());

/** Versions of zlib and brotli differ by a few bytes. */
const withRoom = (sizes) =>
  Object.fromEntries(sizes.map(([name, size]) => [name, Math.ceil((size * 1.005 + 10) / 10) * 10]));

const limits = {
  bundled: withRoom(Object.entries(measureBundles())),
  wire: withRoom(Object.entries(fetched).map(([name, { bytes }]) => [name, bytes])),
};
writeFileSync(new URL("limits.json", import.meta.url), `${JSON.stringify(limits, null, 2)}\n`);
