// What the ready-made tags import as `skerry/core` in a built folder, where each is in two files: its own and
// `elements.js`. The second file is no second definition, so it gets no warning. Another copy of Skerry still does.
import { createDefine } from "../../src/core/define.ts";
import { Instance } from "../../src/core/instance.ts";

export { debounce, throttle } from "../../src/core/timing.ts";

const defined = new Set();

/** Takes any step of a builder, and does nothing. */
const idle = new Proxy({}, { get: () => () => idle });

/** The `define` of `skerry/core`, for a tag's first file. */
export const define = (tag, setup) =>
  defined.has(tag) ? idle : defined.add(tag) && createDefine(Instance)(tag, setup);
